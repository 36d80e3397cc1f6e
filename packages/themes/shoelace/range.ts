import SlRange from '@shoelace-style/shoelace/dist/components/range/range.component.js';
import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { sliderOf, type Theme } from '../../element/index.js';
import { chooseStart, numberIn } from '../shared/slider.js';
import { adapt } from './adapt.js';
import { defineComponent } from './components.js';

defineComponent('range', SlRange);

export const range: Theme['range'] = (field, _context, view) => {
  const { min, max, step, position } = sliderOf(field);
  return html`<sl-range
    part="control"
    id=${field.id}
    tooltip="none"
    min=${min}
    max=${max}
    step=${step}
    ?disabled=${field.disabled}
    .value=${live(position)}
    ${adapt(field)}
    @sl-input=${(event: Event) => field.set(numberIn(event))}
    @click=${chooseStart(field)}
    @keyup=${chooseStart(field)}
  >
    <span slot="label"
      >${view.label(field)} <span class="readout" aria-hidden="true">${field.text || '–'}</span></span
    >
    ${view.notes(field, 'help-text')}
  </sl-range>`;
};
