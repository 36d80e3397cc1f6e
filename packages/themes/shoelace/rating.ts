import SlRating from '@shoelace-style/shoelace/dist/components/rating/rating.component.js';
import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { framed, type Theme } from '../../element/index.js';
import { fitted, rate, slicesOf, starsOf, symbolOf } from '../shared/rating.js';
import { numberIn } from '../shared/slider.js';
import { adapt } from './adapt.js';
import { defineComponent } from './components.js';

defineComponent('rating', SlRating);

/** Shoelace clips part of a symbol with a `style` attribute, which a strict CSP blocks. So each slice is a symbol. */
const symbols = (path: string, slices: number) =>
  function (this: Element, position: number): string {
    const index = (position - 1) % slices;
    const width = 20 / slices;
    const left = (this.matches(':dir(rtl)') ? slices - 1 - index : index) * width - 2;
    return `<svg width="${width / 16}em" height="1em" viewBox="${left} 0 ${width} 16" fill="currentColor" stroke="var(--symbol-color-active)" stroke-linejoin="round" aria-hidden="true"><path d="${path}"/></svg>`;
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
    @sl-change=${(event: Event) => rate(field, numberIn(event) / slices)}
  ></sl-rating>`;
  return framed(field, view, fitted(field, control));
};
