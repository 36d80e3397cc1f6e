import '@shoelace-style/shoelace/dist/components/checkbox/checkbox.js';
import '@shoelace-style/shoelace/dist/components/input/input.js';
import '@shoelace-style/shoelace/dist/components/option/option.js';
import '@shoelace-style/shoelace/dist/components/select/select.js';
import '@shoelace-style/shoelace/dist/themes/light.css';
import { html } from 'lit';
import { mountFloor } from './floor.js';

window.mount = mountFloor({
  input: (label, value, set) =>
    html`<sl-input label=${label} .value=${value} @sl-input=${({ target }) => set(target.value)}></sl-input>`,
  checkbox: (label, value, set) =>
    html`<sl-checkbox .checked=${value} @sl-change=${({ target }) => set(target.checked)}
      >${label}</sl-checkbox
    >`,
  select: (label, value, set, options) =>
    html`<sl-select label=${label} .value=${value} @sl-change=${({ target }) => set(target.value)}
      >${options.map((option) => html`<sl-option value=${option}>${option}</sl-option>`)}</sl-select
    >`,
});
