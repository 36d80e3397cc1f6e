import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import type { BooleanField, EnumField } from '../../core/internal.js';
import { isNativelyRequired, type Theme, type Widget } from '../../element/index.js';
import { pickByValue } from '../shared/select.js';
import { labelAndNotes, optionText } from '../shared/slots.js';
import { isChecked, toggleOption } from '../shared/toggling.js';
import { adapt } from './adapt.js';

export const checkbox: Theme['checkbox'] = (field, _context, view) =>
  html`<wa-checkbox
    part="control"
    id=${field.id}
    ?disabled=${field.disabled}
    .checked=${live(field.value === true)}
    .indeterminate=${live(field.undecided)}
    ${adapt(field)}
    @change=${(event: Event) => field.set(isChecked(event))}
    >${view.label(field)}${view.notes(field, 'hint')}</wa-checkbox
  >`;

export const toggleSwitch: Theme['switch'] = (field, _context, view) =>
  html`<wa-switch
    part="control"
    id=${field.id}
    ?disabled=${field.disabled}
    .checked=${live(field.value === true)}
    ${adapt(field)}
    @change=${(event: Event) => field.set(isChecked(event))}
    >${view.label(field)}${view.notes(field, 'hint')}</wa-switch
  >`;

const orientation = (isInline?: boolean): string => (isInline ? 'horizontal' : 'vertical');

const radioGroup =
  (appearance: 'default' | 'button'): Widget<EnumField | BooleanField> =>
  (field, _context, view) =>
    html`<wa-radio-group
      part=${field.part}
      id=${field.id}
      orientation=${orientation(appearance === 'button' || field.ui.inline)}
      ?required=${isNativelyRequired(field)}
      ?disabled=${field.disabled}
      .value=${live(field.selected < 0 ? null : String(field.selected))}
      ${adapt(field)}
      @change=${pickByValue(field)}
      >${labelAndNotes(field, view, 'hint')}${field.options.map(
        (option, index) =>
          html`<wa-radio
            value=${index}
            appearance=${appearance}
            .checked=${index === field.selected}
            ?disabled=${field.disabled || option.disabled}
            >${optionText(option)}</wa-radio
          >`,
      )}</wa-radio-group
    >`;

export const radio = radioGroup('default');
export const buttons = radioGroup('button');

export const checkboxes: Theme['checkboxes'] = (field, _context, view) => {
  // A group has no validity of its own, so its boxes carry it; none of them is required by itself.
  const asBox = { ...field, required: false };
  return html`<wa-checkbox-group part="control" id=${field.id} orientation=${orientation(field.ui.inline)}
    >${labelAndNotes(field, view, 'hint')}${field.options.map(
      (option, index) =>
        html`<wa-checkbox
          ?disabled=${field.disabled || option.disabled}
          .checked=${live(field.selected.includes(index))}
          ${adapt(asBox)}
          @change=${toggleOption(field, index)}
          >${optionText(option)}</wa-checkbox
        >`,
    )}</wa-checkbox-group
  >`;
};
