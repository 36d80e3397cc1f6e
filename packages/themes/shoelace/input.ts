import SlInput from '@shoelace-style/shoelace/dist/components/input/input.component.js';
import { html } from 'lit';
import { inputBehaviour, inputExtras, inputHints, liveText, type Theme } from '../../element/index.js';
import { labelAndNotes } from '../shared/slots.js';
import { textHost } from '../shared/text-attributes.js';
import { adapt } from './adapt.js';
import { defineComponent } from './components.js';

defineComponent('input', SlInput);

/** Also for a colour: Shoelace's picker is large, and breaks a strict CSP. */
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
