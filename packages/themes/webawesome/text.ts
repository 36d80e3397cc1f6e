import { html, nothing } from 'lit';
import { inputBehaviour, inputExtras, inputHints, liveText, type Theme } from '../../element/index.js';
import { labelAndNotes } from '../shared/slots.js';
import { textHost } from '../shared/text-attributes.js';
import { autofillName } from '../shared/text.js';
import { adapt } from './adapt.js';
import { colorPicker } from './color.js';

/**
 * Also for numbers, dates and times. Web Awesome has no calendar, its time input reports a half-filled time as empty,
 * and its number input hides half-typed text.
 */
export const input: Theme['input'] = (field, _context, view) => {
  const on = inputBehaviour(field);
  const hasPicker = field.widget === 'color' && customElements.get('wa-color-picker');
  return html`<wa-input
    part=${field.part}
    id=${field.id}
    name=${autofillName(field) ?? nothing}
    type=${inputHints(field).type}
    ${textHost(field)}
    .value=${liveText(field)}
    ${adapt(field)}
    @input=${on.input}
    @change=${on.change}
    @keydown=${on.keydown}
    @keyup=${on.keyup}
    >${labelAndNotes(field, view, 'hint')}${hasPicker ? colorPicker(field, view) : inputExtras(field, view, 'end')}</wa-input
  >`;
};

export const textarea: Theme['textarea'] = (field, _context, view) =>
  html`<wa-textarea
    part="control"
    id=${field.id}
    rows=${inputHints(field).rows}
    ${textHost(field)}
    .value=${liveText(field)}
    ${adapt(field)}
    @input=${inputBehaviour(field).input}
    >${labelAndNotes(field, view, 'hint')}</wa-textarea
  >`;
