import { css, html, nothing } from 'lit';
import type { TextField } from '../../core/internal.js';
import {
  framed,
  inputExtras,
  inputHints,
  isShownInvalid,
  liveText,
  type Theme,
  type View,
} from '../../element/index.js';
import { inside } from '../shared/inner-control.js';
import { textInside } from '../shared/text-attributes.js';
import { hasRestingLabel } from './label.js';

/** Material hides the button that opens a date's picker. */
const styles = css`
  .input:is([type^='date'], [type='time'])::-webkit-calendar-picker-indicator {
    position: absolute;
    inset-inline-end: 1rem;
    display: block;
  }
`;

function textField(field: TextField, view: View, type: string): unknown {
  const extras = inputExtras(field, view);
  const { attributes, ...rest } = textInside(field);
  // Material rewrites `step` on each edit, which wipes a half-filled time.
  const inner = { ...rest, attributes: { ...attributes, step: undefined }, styles };
  const control = html`<md-filled-text-field
    part=${field.part}
    id=${field.id}
    class="filled"
    type=${type}
    rows=${inputHints(field).rows}
    ?data-resting=${hasRestingLabel(field, !field.text)}
    ?disabled=${field.disabled}
    ?readonly=${field.readonly}
    ?error=${isShownInvalid(field)}
    .value=${liveText(field)}
    ${inside(inner)}
    >${extras === nothing ? extras : html`<span slot="trailing-icon">${extras}</span>`}</md-filled-text-field
  >`;
  return framed(field, view, control);
}

export const input: Theme['input'] = (field, _context, view) =>
  textField(field, view, inputHints(field).type);
export const textarea: Theme['textarea'] = (field, _context, view) => textField(field, view, 'textarea');
