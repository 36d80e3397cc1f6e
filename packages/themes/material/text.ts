import { css, html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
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

/** Material hides the button that opens a date's picker, and on a right-to-left page writes `https://` as `//:https`. */
const styles = css`
  .input:is([type^='date'], [type='time'])::-webkit-calendar-picker-indicator {
    position: absolute;
    inset-inline-end: 1rem;
    display: block;
  }
  .prefix,
  .suffix {
    unicode-bidi: plaintext;
  }
`;

function textField(field: TextField, view: View, type: string): unknown {
  // Material draws a prefix and a suffix itself.
  const { prefix, suffix, ...ui } = field.ui;
  const extras = inputExtras({ ...field, ui }, view);
  const { attributes, ...rest } = textInside(field);
  // Material rewrites `step` on each edit, which wipes a half-filled time.
  const inner = { ...rest, attributes: { ...attributes, step: undefined }, styles };
  const control = html`<md-filled-text-field
    part=${field.part}
    id=${field.id}
    class="filled"
    type=${type}
    rows=${inputHints(field).rows}
    prefix-text=${prefix ?? ''}
    suffix-text=${suffix ?? ''}
    ?data-resting=${hasRestingLabel(field, !field.text && !prefix && !suffix)}
    ?disabled=${field.disabled}
    ?readonly=${field.readonly}
    ?error=${isShownInvalid(field)}
    .value=${liveText(field)}
    ${inside(inner)}
    >${extras === nothing ? extras : html`<span slot="trailing-icon">${extras}</span>`}</md-filled-text-field
  >`;
  // Material keeps the control that it validates with, and throws on giving a textarea a type.
  return framed(field, view, keyed(type === 'textarea', control));
}

export const input: Theme['input'] = (field, _context, view) =>
  textField(field, view, inputHints(field).type);
export const textarea: Theme['textarea'] = (field, _context, view) => textField(field, view, 'textarea');
