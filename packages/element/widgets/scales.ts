import type { NumberField } from '../../core/internal.js';

/** A slider needs both ends and a step, whatever the schema leaves out. */
export function sliderOf({
  constraints,
  value,
}: NumberField): Record<'min' | 'max' | 'step' | 'position', number> {
  const min = constraints.minimum ?? Math.min(0, (constraints.maximum ?? 100) - 100);
  const max = constraints.maximum ?? min + 100;
  const step = constraints.step ?? (max - min > 10 ? 1 : max - min > 1 ? 0.1 : 0.01);
  return { min, max, step, position: typeof value === 'number' ? value : min };
}

export const starsOf = ({ ui, constraints }: NumberField): number =>
  Math.min(ui.stars ?? constraints.maximum ?? 5, 20);

/** Into how many slices, up to 10, a star can be cut so that each ends on a multiple of the step. */
export const slicesOf = ({ constraints: { step = 1 } }: NumberField): number =>
  [10, 8, 5, 4, 2].find((slices) => Number.isInteger(+(1 / step / slices).toPrecision(12))) ?? 1;
