// Each of these is a property of the form.
import { html } from 'lit';
import type { JsonSchemaFormElement, StringField, Widget } from '../../packages/element/index.js';

const swatches: Widget<StringField> = (field) =>
  html`<div role="group" aria-label=${field.label}>
    ${['tomato', 'gold', 'seagreen', 'royalblue'].map(
      (colour) =>
        html`<button
          type="button"
          class="swatch"
          style="background: ${colour}"
          aria-label=${colour}
          aria-pressed=${field.value === colour}
          @click=${() => field.set(colour)}
        ></button>`,
    )}
  </div>`;

export default {
  widgets: { swatches },
  styleSheets: [
    `.swatch { width: 2rem; height: 2rem; margin: 0.3rem; border: 3px solid #0000; border-radius: 50% }
     .swatch[aria-pressed=true] { border-color: CanvasText }`,
  ],
  validateOn: 'input',
  defaults: 'hint',
  messages: { submit: 'Found the team' },
  // It could ask a server: a submit waits for the answer.
  customValidate: async (data) =>
    Object(data).name === 'Otters' ? [{ pointer: '/name', message: 'That name is taken' }] : [],
} satisfies Partial<JsonSchemaFormElement>;
