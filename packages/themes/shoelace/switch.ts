import SlSwitch from '@shoelace-style/shoelace/dist/components/switch/switch.component.js';
import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { type Theme } from '../../element/index.js';
import { isChecked } from '../shared/toggling.js';
import { adapt } from './adapt.js';
import { defineComponent } from './components.js';

defineComponent('switch', SlSwitch);

export const toggleSwitch: Theme['switch'] = (field, _context, view) =>
  html`<sl-switch
    part="control"
    id=${field.id}
    ?required=${field.required}
    ?disabled=${field.disabled}
    .checked=${live(field.value === true)}
    ${adapt(field)}
    @sl-change=${(event: Event) => field.set(isChecked(event))}
    >${view.label(field)}${view.notes(field, 'help-text')}</sl-switch
  >`;
