import { html } from 'lit';
import type { MultiChoiceField } from '../../core/internal.js';
import { type BooleanField, type View } from '../../element/index.js';
import type { Inside } from './inner-control.js';

export const isChecked = ({ target }: Event): boolean => (target as HTMLInputElement).checked;

/** Handles the change of one checkbox of a multi-choice. */
export const toggleOption =
  ({ selected, pick }: MultiChoiceField, index: number) =>
  (event: Event): void =>
    pick(isChecked(event) ? [...selected, index] : selected.filter((other) => other !== index));

/** The state of a checkbox or switch. */
export function toggleInside(field: BooleanField): Inside {
  const indeterminate = field.undecided && field.widget !== 'switch';
  return {
    field,
    attributes: { 'aria-required': field.required && 'true' },
    properties: { checked: field.value === true, indeterminate },
  };
}

/** A checkbox or switch with its label beside it. */
export const toggleRow = (field: BooleanField, view: View, control: unknown): unknown =>
  html`<div class="toggle">
    <label class="option" ?data-locked=${field.disabled}>${control}${view.label(field)}</label
    >${view.notes(field)}
  </div>`;
