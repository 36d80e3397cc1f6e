import SlRadio from '@shoelace-style/shoelace/dist/components/radio/radio.component.js';
import { html } from 'lit';
import { type Theme } from '../../element/index.js';
import { optionText } from '../shared/slots.js';
import { adapt } from './adapt.js';
import { defineComponent } from './components.js';
import { radioGroup } from './radio-group.js';

defineComponent('radio', SlRadio);

export const radio: Theme['radio'] = (field, _context, view) =>
  radioGroup(
    field,
    view,
    html`<div class="choices ${field.ui.inline ? 'inline' : ''}">
      ${field.options.map(
        (option, index) =>
          html`<sl-radio
            value=${index}
            .checked=${index === field.selected}
            ?disabled=${field.disabled || option.disabled}
            ${adapt()}
            >${optionText(option)}</sl-radio
          >`,
      )}
    </div>`,
  );
