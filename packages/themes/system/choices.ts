import { html, nothing } from 'lit';
import type { BooleanField } from '../../core/internal.js';
import {
  describedBy,
  framed,
  icon,
  isLocked,
  isNativelyRequired,
  isShownInvalid,
  nativeValidity,
  type Theme,
  type View,
} from '../../element/index.js';
import type { ChoiceField } from '../shared/choices.js';
import { inGroups } from '../shared/groups.js';
import { readOnly } from '../shared/read-only.js';
import { isChecked } from '../shared/toggling.js';
import { posting, sync, tokenOf } from './control.js';

function toggle(field: BooleanField, view: View, role?: 'switch'): unknown {
  const checked = field.value === true;
  return html`<div class="toggle">
    <label class="option"
      ><input
        type="checkbox"
        part="control"
        id=${field.id}
        role=${role ?? nothing}
        name=${posting(field).name ?? nothing}
        value="true"
        aria-describedby=${describedBy(field)}
        aria-invalid=${isShownInvalid(field)}
        aria-readonly=${field.readonly || nothing}
        ?required=${field.required}
        ?disabled=${field.disabled}
        ${readOnly(field)}
        ?autofocus=${posting(field).autofocus}
        ?checked=${checked}
        ${sync({ checked, indeterminate: field.undecided && !role })}
        ${nativeValidity(field)}
        @change=${(event: Event) => field.set(isChecked(event))}
      />${view.label(field)}</label
    >${view.notes(field)}
  </div>`;
}

export const checkbox: Theme['checkbox'] = (field, _context, view) => toggle(field, view);
export const toggleSwitch: Theme['switch'] = (field, _context, view) => toggle(field, view, 'switch');

const optgroup = (label: string, options: unknown): unknown =>
  html`<optgroup label=${label}>${options}</optgroup>`;

function selectOf(field: ChoiceField, _context: unknown, view: View): unknown {
  const isMany = field.kind === 'multi';
  const selected = new Set([field.selected].flat());
  const onChange = ({ currentTarget }: Event): void => {
    const picked = [...(currentTarget as HTMLSelectElement).selectedOptions].map(({ value, dataset }) =>
      Number(dataset.index ?? (value || -1)),
    );
    if (field.kind === 'multi') field.pick(picked);
    else field.pick(picked[0] ?? -1);
  };
  // Autofill goes by an option's value, and would take the index 3 for March.
  const { autocomplete } = field.ui;
  const showsValues = autocomplete && !posting(field).tokens;
  const option = (index: number, label: string, title?: string, disabled?: boolean): unknown =>
    html`<option
      value=${index < 0 ? '' : showsValues ? String(field.options[index]?.value) : tokenOf(field, index)}
      data-index=${showsValues ? index : nothing}
      title=${title ?? nothing}
      ?disabled=${disabled}
      ?selected=${selected.has(index)}
      ${sync({ selected: selected.has(index) })}
    >
      ${label}
    </option>`;
  const control = html`<div class="combobox">
    <select
      part=${field.part}
      id=${field.id}
      class="native"
      name=${posting(field).name ?? nothing}
      aria-describedby=${describedBy(field)}
      autocomplete=${autocomplete ?? nothing}
      aria-required=${field.required || nothing}
      aria-invalid=${isShownInvalid(field)}
      ?multiple=${isMany}
      ?required=${!isMany && isNativelyRequired(field)}
      ?disabled=${isLocked(field)}
      ?autofocus=${posting(field).autofocus}
      ${nativeValidity(field)}
      @change=${onChange}
    >
      ${!isMany && (field.selected < 0 || field.clearable) ? option(-1, field.placeholder) : nothing}
      ${inGroups(field.options, ({ label, description, disabled }, index) => option(index, label, description, disabled), optgroup)}
    </select>
    ${isMany ? nothing : icon('expand')}
  </div>`;
  return framed(field, view, control);
}

export const select: Theme['select'] = selectOf;
export const multiselect: Theme['multiselect'] = selectOf;
