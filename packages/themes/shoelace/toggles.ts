import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { BooleanField, EnumField } from '../../core/internal.js';
import {
  describedBy,
  isChecked,
  isLocked,
  isNativelyRequired,
  labelAndNotes,
  optionText,
  toggleOption,
  type Theme,
  type View,
} from '../../element/internal.js';
import { adapt } from './adapt.js';

export const checkbox: Theme['checkbox'] = (field, _context, view) =>
  html`<sl-checkbox
    part="control"
    id=${field.id}
    ?required=${field.required}
    ?disabled=${isLocked(field)}
    .checked=${live(field.value === true)}
    .indeterminate=${live(field.undecided)}
    ${adapt(field)}
    @sl-change=${(event: Event) => field.set(isChecked(event))}
    >${view.label(field)}${view.notes(field, 'help-text')}</sl-checkbox
  >`;

export const toggleSwitch: Theme['switch'] = (field, _context, view) =>
  html`<sl-switch
    part="control"
    id=${field.id}
    ?required=${field.required}
    ?disabled=${isLocked(field)}
    .checked=${live(field.value === true)}
    ${adapt(field)}
    @sl-change=${(event: Event) => field.set(isChecked(event))}
    >${view.label(field)}${view.notes(field, 'help-text')}</sl-switch
  >`;

/** With no option to choose, Shoelace's key handler throws. */
const withholdKeys = {
  capture: true,
  handleEvent: (event: KeyboardEvent) => /^(Arrow| $)/.test(event.key) && event.stopPropagation(),
};

function radioGroup(field: EnumField | BooleanField, view: View, options: unknown): unknown {
  const hasChoice = !isLocked(field) && field.options.some(({ disabled }) => !disabled);
  return html`<sl-radio-group
    part=${field.part}
    id=${field.id}
    tabindex=${field.disabled ? -1 : nothing}
    ?required=${isNativelyRequired(field)}
    .value=${live(field.selected < 0 ? '' : String(field.selected))}
    ${adapt(field)}
    @keydown=${hasChoice ? nothing : withholdKeys}
    @sl-change=${({ currentTarget }: Event) => field.pick(Number((currentTarget as HTMLInputElement).value))}
    >${labelAndNotes(field, view, 'help-text')}${options}</sl-radio-group
  >`;
}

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
            ?disabled=${isLocked(field) || option.disabled}
            ${adapt()}
            >${optionText(option)}</sl-radio
          >`,
      )}
    </div>`,
  );

export const buttons: Theme['buttons'] = (field, _context, view) =>
  radioGroup(
    field,
    view,
    field.options.map(
      (option, index) =>
        html`<sl-radio-button
          value=${index}
          .checked=${index === field.selected}
          ?disabled=${isLocked(field) || option.disabled}
          >${optionText(option)}</sl-radio-button
        >`,
    ),
  );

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
            ?disabled=${isLocked(field) || option.disabled}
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
