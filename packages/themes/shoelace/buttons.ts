import SlRadioButton from '@shoelace-style/shoelace/dist/components/radio-button/radio-button.component.js';
import { html } from 'lit';
import { type Theme } from '../../element/index.js';
import { optionText } from '../shared/slots.js';
import { defineComponent } from './components.js';
import { radioGroup } from './radio-group.js';

defineComponent('radio-button', SlRadioButton);

export const buttons: Theme['buttons'] = (field, _context, view) =>
  radioGroup(
    field,
    view,
    field.options.map(
      (option, index) =>
        html`<sl-radio-button
          value=${index}
          .checked=${index === field.selected}
          ?disabled=${field.disabled || option.disabled}
          >${optionText(option)}</sl-radio-button
        >`,
    ),
  );
