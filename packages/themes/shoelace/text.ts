import { html } from 'lit';
import {
  inputBehaviour,
  inputExtras,
  inputHints,
  labelAndNotes,
  liveText,
  textHost,
  type Theme,
} from '../../element/internal.js';
import { adapt } from './adapt.js';

export const input: Theme['input'] = (field, _context, view) => {
  const on = inputBehaviour(field);
  return html`<sl-input
    part=${field.part}
    id=${field.id}
    name=${field.part === 'control' ? String(field.path.at(-1) ?? '') : ''}
    type=${inputHints(field).type}
    ${textHost(field)}
    .value=${liveText(field)}
    ${adapt(field)}
    @sl-input=${on.input}
    @sl-change=${on.change}
    @keydown=${on.keydown}
    @keyup=${on.keyup}
    >${labelAndNotes(field, view, 'help-text')}${inputExtras(field, view, 'suffix')}</sl-input
  >`;
};

export const textarea: Theme['textarea'] = (field, _context, view) =>
  html`<sl-textarea
    part="control"
    id=${field.id}
    rows=${inputHints(field).rows}
    ${textHost(field)}
    .value=${liveText(field)}
    ${adapt(field)}
    @sl-input=${inputBehaviour(field).input}
    >${labelAndNotes(field, view, 'help-text')}</sl-textarea
  >`;
