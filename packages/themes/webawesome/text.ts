import { html, nothing } from 'lit';
import {
  autofillName,
  inputBehaviour,
  inputExtras,
  inputHints,
  isNativelyRequired,
  labelAndNotes,
  liveText,
  type Theme,
} from '../../element/internal.js';
import { adapt } from './adapt.js';

export const input: Theme['input'] = (field, _context, view) => {
  const hints = inputHints(field);
  const on = inputBehaviour(field);
  return html`<wa-input
    part=${field.part}
    id=${field.id}
    name=${autofillName(field) ?? nothing}
    type=${hints.type}
    placeholder=${field.placeholder}
    inputmode=${hints.inputmode ?? nothing}
    maxlength=${hints.maxlength ?? nothing}
    step=${hints.step ?? nothing}
    autocomplete=${field.ui.autocomplete ?? nothing}
    autocapitalize=${field.ui.autocapitalize ?? nothing}
    spellcheck=${hints.spellcheck}
    ?required=${isNativelyRequired(field)}
    ?disabled=${field.disabled}
    ?readonly=${field.readonly}
    .value=${liveText(field)}
    ${adapt(field)}
    @input=${on.input}
    @change=${on.change}
    @keydown=${on.keydown}
    @keyup=${on.keyup}
    >${labelAndNotes(field, view, 'hint')}${inputExtras(field, view, 'end')}</wa-input
  >`;
};

export const textarea: Theme['textarea'] = (field, _context, view) => {
  const hints = inputHints(field);
  return html`<wa-textarea
    part="control"
    id=${field.id}
    rows=${hints.rows}
    placeholder=${field.placeholder}
    maxlength=${hints.maxlength ?? nothing}
    autocomplete=${field.ui.autocomplete ?? nothing}
    autocapitalize=${field.ui.autocapitalize ?? nothing}
    spellcheck=${hints.spellcheck}
    ?required=${isNativelyRequired(field)}
    ?disabled=${field.disabled}
    ?readonly=${field.readonly}
    .value=${liveText(field)}
    ${adapt(field)}
    @input=${inputBehaviour(field).input}
    >${labelAndNotes(field, view, 'hint')}</wa-textarea
  >`;
};
