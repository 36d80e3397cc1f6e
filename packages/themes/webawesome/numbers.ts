import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { describedBy, framed, sliderOf, type Theme } from '../../element/index.js';
import { fitted, rate, slicesOf, starsOf, symbolOf } from '../shared/rating.js';
import { chooseStart, numberIn } from '../shared/slider.js';
import { nativeControls } from '../system/controls.js';
import { adapt } from './adapt.js';

export const range: Theme['range'] = (field, context, view) => {
  const { min, max, step, position } = sliderOf(field);
  // It counts the decimals in the step's text, and rounds `1e-7` to none.
  if (step < 1e-6) return nativeControls.range(field, context, view);
  return html`<wa-slider
    part="control"
    id=${field.id}
    min=${min}
    max=${max}
    step=${step}
    ?disabled=${field.disabled}
    .value=${live(position)}
    ${adapt(field)}
    @input=${(event: Event) => field.set(numberIn(event))}
    @click=${chooseStart(field)}
    @keyup=${chooseStart(field)}
  >
    <span slot="label"
      >${view.label(field)} <span class="readout" aria-hidden="true">${field.text || '–'}</span></span
    >
    ${view.notes(field, 'hint')}
  </wa-slider>`;
};

/** Web Awesome's own star is an icon that it fetches. */
const symbol = (path: string) => (_position: number, isFilled: boolean) =>
  `<svg width="1.25em" height="1.25em" viewBox="0 0 16 16" fill="${isFilled ? 'currentColor' : 'none'}" stroke="currentColor" stroke-linejoin="round" aria-hidden="true"><path d="${path}"/></svg>`;

export const rating: Theme['rating'] = (field, _context, view) => {
  const slices = slicesOf(field);
  const onChange = (event: Event): void => {
    // It adds up its steps, and three tenths are not 0.3.
    if (!field.readonly) rate(field, Math.round(numberIn(event) * slices) / slices);
  };
  const control = html`<wa-rating
    part="control"
    id=${field.id}
    label=${field.label}
    max=${Math.max(1, Math.floor(starsOf(field)))}
    precision=${1 / slices}
    aria-describedby=${describedBy(field)}
    ?disabled=${field.disabled}
    ?readonly=${field.readonly}
    .getSymbol=${symbol(symbolOf(field))}
    .value=${live(typeof field.value === 'number' ? field.value : 0)}
    ${adapt(field)}
    @change=${onChange}
  ></wa-rating>`;
  return framed(field, view, fitted(field, control));
};
