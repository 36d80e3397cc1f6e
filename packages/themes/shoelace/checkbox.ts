import SlCheckbox from '@shoelace-style/shoelace/dist/components/checkbox/checkbox.component.js';
import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { describedBy, type Theme } from '../../element/index.js';
import { optionText } from '../shared/slots.js';
import { isChecked, toggleOption } from '../shared/toggling.js';
import { adapt } from './adapt.js';
import { defineComponent } from './components.js';

defineComponent('checkbox', SlCheckbox);

export const checkbox: Theme['checkbox'] = (field, _context, view) =>
  html`<sl-checkbox
    part="control"
    id=${field.id}
    ?required=${field.required}
    ?disabled=${field.disabled}
    .checked=${live(field.value === true)}
    .indeterminate=${live(field.undecided)}
    ${adapt(field)}
    @sl-change=${(event: Event) => field.set(isChecked(event))}
    >${view.label(field)}${view.notes(field, 'help-text')}</sl-checkbox
  >`;

export const checkboxes: Theme['checkboxes'] = (field, _context, view) => {
  const { selected } = field;
  // A group has no validity of its own, so its boxes carry it; none of them is required by itself.
  const asBox = { ...field, required: false };
  return html`<fieldset part="control" aria-describedby=${describedBy(field)}>
    <legend>${view.label(field)}</legend>
    <div class="choices ${field.ui.inline ? 'inline' : ''}">
      ${field.options.map(
        (option, index) =>
          html`<sl-checkbox
            ?disabled=${field.disabled || option.disabled}
            .checked=${live(selected.includes(index))}
            ${adapt(asBox)}
            @sl-change=${toggleOption(field, index)}
            >${optionText(option)}</sl-checkbox
          >`,
      )}
    </div>
    ${view.notes(field)}
  </fieldset>`;
};
