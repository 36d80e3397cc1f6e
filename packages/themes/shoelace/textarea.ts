import SlTextarea from '@shoelace-style/shoelace/dist/components/textarea/textarea.component.js';
import { html } from 'lit';
import { inputBehaviour, inputHints, liveText, type Theme } from '../../element/index.js';
import { labelAndNotes } from '../shared/slots.js';
import { textHost } from '../shared/text-attributes.js';
import { adapt } from './adapt.js';
import { defineComponent } from './components.js';

defineComponent('textarea', SlTextarea);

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
