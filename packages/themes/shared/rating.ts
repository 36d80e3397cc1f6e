import { html } from 'lit';
import { cssProperties, type NumberField } from '../../element/index.js';

export const starsOf = ({ ui, constraints }: NumberField): number =>
  Math.min(ui.stars ?? constraints.maximum ?? 5, 20);

/** Into how many slices, up to 10, a star can be cut so that each ends on a multiple of the step. */
export const slicesOf = ({ constraints: { step = 1 } }: NumberField): number =>
  [10, 8, 5, 4, 2].find((slices) => Number.isInteger(+(1 / step / slices).toPrecision(12))) ?? 1;

/** The outline of a rating's symbol, on a 16 by 16 grid. */
export const symbolOf = ({ ui }: NumberField): string =>
  ui.shape === 'heart'
    ? 'M8 14L2.2 8.3a3.7 3.7 0 015.8-4.6 3.7 3.7 0 015.8 4.6z'
    : 'M8 1l2.1 4.5 4.9.6-3.6 3.4.9 4.9L8 12l-4.3 2.4.9-4.9L1 6.1l4.9-.6z';

/** No star is no value, unless 0 is allowed. */
export const rate = ({ set, constraints: { minimum = 0 } }: NumberField, stars: number): void =>
  set(stars || (minimum > 0 ? undefined : 0));

/** A rating component reads its value from the pointer's place in one line, so its stars shrink and do not wrap. */
export const fitted = (field: NumberField, rating: unknown): unknown =>
  html`<div class="fitted" style=${cssProperties({ '--_stars': Math.max(1, starsOf(field)) })}>
    ${rating}
  </div>`;
