import { html, render } from 'lit';

/** The least that a flat form can cost: its controls, drawn once, with no schema logic and no validation. */
export const mountFloor = (controls) => (container, schema, loaded, onData) => {
  const data = { ...loaded };
  const field = ([key, { type, title, enum: options }]) => {
    const set = (value) => onData(Object.assign(data, { [key]: value }));
    const control = controls[options ? 'select' : type === 'boolean' ? 'checkbox' : 'input'];
    return html`<div style="margin-block: 1rem">${control(title, data[key], set, options)}</div>`;
  };
  render(html`<form>${Object.entries(schema.properties).map(field)}</form>`, container);
};
