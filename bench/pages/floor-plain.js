import { html } from 'lit';
import { mountFloor } from './floor.js';

window.mount = mountFloor({
  input: (label, value, set) =>
    html`<label>${label} <input .value=${value} @input=${({ target }) => set(target.value)} /></label>`,
  checkbox: (label, value, set) =>
    html`<label
      ><input type="checkbox" .checked=${value} @change=${({ target }) => set(target.checked)} />
      ${label}</label
    >`,
  select: (label, value, set, options) =>
    html`<label
      >${label}
      <select @change=${({ target }) => set(target.value)}>
        ${options.map((option) => html`<option ?selected=${option === value}>${option}</option>`)}
      </select></label
    >`,
});
