import { html } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { live } from 'lit/directives/live.js';
import {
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
  const { ui } = field;
  return html`<sl-input
    part=${field.part}
    id=${field.id}
    name=${field.part === 'control' ? String(field.path.at(-1) ?? '') : ''}
    type=${hints.type}
    placeholder=${field.placeholder}
    inputmode=${ifDefined(hints.inputmode)}
    maxlength=${ifDefined(hints.maxlength)}
    step=${ifDefined(hints.step)}
    autocomplete=${ifDefined(ui.autocomplete)}
    autocapitalize=${ifDefined(ui.autocapitalize)}
    spellcheck=${hints.spellcheck}
    ?required=${isNativelyRequired(field)}
    ?disabled=${field.disabled}
    ?readonly=${field.readonly}
    .value=${liveText(field)}
    ${adapt(field)}
    @sl-input=${on.input}
    @sl-change=${on.change}
    @keydown=${on.keydown}
    @keyup=${on.keyup}
    >${labelAndNotes(field, view, 'help-text')}${inputExtras(field, view, 'suffix')}</sl-input
  >`;
};

export const textarea: Theme['textarea'] = (field, _context, view) => {
  const hints = inputHints(field);

  return html`<sl-textarea
    part="control"
    id=${field.id}
    rows=${hints.rows}
    placeholder=${field.placeholder}
    maxlength=${ifDefined(hints.maxlength)}
    autocomplete=${ifDefined(field.ui.autocomplete)}
    autocapitalize=${ifDefined(field.ui.autocapitalize)}
    spellcheck=${hints.spellcheck}
    ?required=${isNativelyRequired(field)}
    ?disabled=${field.disabled}
    ?readonly=${field.readonly}
    .value=${live(field.text)}
    ${adapt(field)}
    @sl-input=${inputBehaviour(field).input}
    >${labelAndNotes(field, view, 'help-text')}</sl-textarea
  >`;
};
