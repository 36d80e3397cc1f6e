import type { MultiChoiceField } from '../../core/internal.js';

export const isChecked = ({ target }: Event): boolean => (target as HTMLInputElement).checked;

/** Handles the change of one checkbox of a multi-choice. */
export const toggleOption =
  ({ selected, pick }: MultiChoiceField, index: number) =>
  (event: Event): void =>
    pick(isChecked(event) ? [...selected, index] : selected.filter((other) => other !== index));
