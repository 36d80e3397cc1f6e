import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import {
  framed,
  isLocked,
  rate,
  sliderOf,
  slicesOf,
  starsOf,
  symbolOf,
  chooseStart,
  type Theme,
} from '../../element/internal.js';
import { adapt } from './adapt.js';

const valueOf = ({ target }: Event): number => (target as HTMLElement & { value: number }).value;

export const range: Theme['range'] = (field, _context, view) => {
  const { min, max, step, position } = sliderOf(field);
  return html`<sl-range
    part="control"
    id=${field.id}
    tooltip="none"
    min=${min}
    max=${max}
    step=${step}
    ?disabled=${isLocked(field)}
    .value=${live(position)}
    ${adapt(field)}
    @sl-input=${(event: Event) => field.set(valueOf(event))}
    @click=${chooseStart(field)}
    @keyup=${chooseStart(field)}
  >
    <span slot="label"
      >${view.label(field)} <span class="readout" aria-hidden="true">${field.text || '–'}</span></span
    >
    ${view.notes(field, 'help-text')}
  </sl-range>`;
};

/** Shoelace clips part of a symbol with a `style` attribute, which a strict CSP blocks. So each slice is a symbol. */
const symbols = (path: string, slices: number) =>
  function (this: Element, position: number): string {
    const index = (position - 1) % slices;
    const width = 20 / slices;
    const left = (this.matches(':dir(rtl)') ? slices - 1 - index : index) * width - 2;
    return `<svg width="${width / 16}em" height="1em" viewBox="${left} 0 ${width} 16" fill="currentColor" aria-hidden="true"><path d="${path}"/></svg>`;
  };

export const rating: Theme['rating'] = (field, _context, view) => {
  const slices = slicesOf(field);
  const control = html`<sl-rating
    part="control"
    id=${field.id}
    label=${field.label}
    max=${Math.max(1, Math.floor(starsOf(field) * slices))}
    ?disabled=${field.disabled}
    ?readonly=${field.readonly}
    .getSymbol=${symbols(symbolOf(field), slices)}
    .value=${live(typeof field.value === 'number' ? Math.floor(field.value * slices) : 0)}
    ${adapt(field)}
    @sl-change=${(event: Event) => rate(field, valueOf(event) / slices)}
  ></sl-rating>`;
  return framed(field, view, control);
};
