import type { ChoiceField } from './choices.js';

export const selectedOf = ({ selected }: ChoiceField): number[] =>
  [selected].flat().filter((index) => index >= 0);

/** Handles the change of a select component whose option values are indexes. */
export const pickByValue =
  (field: ChoiceField) =>
  ({ currentTarget }: Event): void => {
    const { value } = currentTarget as HTMLElement & { value: string | string[] | null };
    const indexes = [value].flat().filter(Boolean).map(Number);
    const [index = -1] = indexes;
    if (field.kind === 'multi') field.pick(indexes);
    else if (index !== field.selected) field.pick(index);
  };

/** A dialog of the same design system around the form would take a select's events for its own. */
export const keepInside = (event: Event): void => event.stopPropagation();

/** Opening resets the current option, so the list must be open before the select looks for a typed letter. */
export const openOnLetter = {
  capture: true,
  handleEvent({ key, ctrlKey, metaKey, altKey, currentTarget }: KeyboardEvent): void {
    if (/^\S$/.test(key) && !(ctrlKey || metaKey || altKey))
      Object.assign(currentTarget ?? {}, { open: true });
  },
};
