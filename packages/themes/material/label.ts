import type { Field } from '../../core/internal.js';

const LONGEST_RESTING_LABEL = 24;

/** Whether the label stands in the place of the value. A long one would change the field's height on focus. */
export const hasRestingLabel = ({ label, placeholder, widget }: Field, isEmpty: boolean): boolean =>
  isEmpty && !placeholder && label.length <= LONGEST_RESTING_LABEL && !/date|time/.test(widget);
