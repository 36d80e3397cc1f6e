import { html } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { framed, inputHints, liveText, sliderOf, type Theme } from '../../element/index.js';
import { withReadout } from '../shared/slider.js';
import { textInside } from '../shared/text-attributes.js';
import { withExtras } from '../shared/text.js';
import { sketched } from './sketched.js';

export const input: Theme['input'] = (field, _context, view) => {
  const { type } = inputHints(field);
  // Wired passes the value on at once and the type later, so a date input would drop text that is no date.
  const retype = (component?: Element): void => {
    const inner = component?.shadowRoot?.querySelector('input');
    if (inner && inner.type !== type && /date|time/.test(inner.type)) inner.type = type;
  };
  const control = html`<wired-input
    part=${field.part}
    id=${field.id}
    type=${type}
    ${ref(retype)}
    ?disabled=${field.disabled}
    ?readonly=${field.readonly}
    .value=${liveText(field)}
    ${sketched(textInside(field))}
  ></wired-input>`;
  return framed(field, view, withExtras(field, view, control));
};

export const textarea: Theme['textarea'] = (field, _context, view) => {
  const control = html`<wired-textarea
    part="control"
    id=${field.id}
    rows=${inputHints(field).rows}
    ?disabled=${field.disabled}
    ?readonly=${field.readonly}
    .value=${liveText(field)}
    ${sketched(textInside(field))}
  ></wired-textarea>`;
  return framed(field, view, control);
};

export const range: Theme['range'] = (field, _context, view) => {
  const { min, max, step, position } = sliderOf(field);
  // The knob only moves from left to right. A value that is set before the ends would be cut to the old ones.
  const control = html`<wired-slider
    part="control"
    id=${field.id}
    dir="ltr"
    min=${min}
    max=${max}
    step=${step}
    ?disabled=${field.disabled}
    ${sketched({ field, after: (slider) => Object.assign(slider, { value: position }) })}
    @change=${({ detail }: CustomEvent<{ value: number }>) => field.set(detail.value)}
  ></wired-slider>`;
  return framed(field, view, withReadout(field, control));
};
