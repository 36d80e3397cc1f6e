import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { framed, isLocked, sliderOf, starsOf, type Theme } from '../../element/internal.js';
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
  >
    <span slot="label"
      >${view.label(field)} <span class="readout" aria-hidden="true">${field.text || '–'}</span></span
    >
    ${view.notes(field, 'help-text')}
  </sl-range>`;
};

const symbol = (path: string) => (): string =>
  `<svg width="1em" height="1em" viewBox="0 0 16 16" fill="currentColor" aria-hidden="true"><path d="${path}"/></svg>`;
const star = symbol('M8 1l2.1 4.5 4.9.6-3.6 3.4.9 4.9L8 12l-4.3 2.4.9-4.9L1 6.1l4.9-.6z');
const heart = symbol('M8 14L2.2 8.3a3.7 3.7 0 015.8-4.6 3.7 3.7 0 015.8 4.6z');

export const rating: Theme['rating'] = (field, _context, view) => {
  const { minimum = 0, step = 1 } = field.constraints;
  const precision = Math.min(step, 1);
  const shown = typeof field.value === 'number' ? Math.floor(field.value / precision) * precision : 0;
  const control = html`<sl-rating
    part="control"
    id=${field.id}
    label=${field.label}
    max=${starsOf(field)}
    precision=${precision}
    ?disabled=${field.disabled}
    ?readonly=${field.readonly}
    .getSymbol=${field.ui.shape === 'heart' ? heart : star}
    .value=${live(shown)}
    ${adapt(field)}
    @sl-change=${(event: Event) => field.set(valueOf(event) || (minimum > 0 ? undefined : 0))}
  ></sl-rating>`;
  return framed(field, view, control);
};
