import { nothing } from 'lit';
import type { Field } from '../../core/internal.js';

// For the many controls that have no read-only state.
export { isLocked } from '../../core/internal.js';

/** HTML calls `""` missing and JSON Schema does not, so `required` is only set where they agree. */
export const isNativelyRequired = ({ required, value }: Field): boolean =>
  required && value !== '' && value !== null;

export const isShownInvalid = ({ messages, part, errors }: Field): boolean =>
  messages.length > 0 || (part === 'key' && errors.length > 0);

/** Whether the control holds text that is no value yet. */
export const isUnfinished = ({ errors }: Field): boolean => errors.some(({ keyword }) => keyword === 'input');

export const hasNotes = ({ messages, description, help, hint }: Field): boolean =>
  !!(messages.length || description || help || hint);

/** For a control's `aria-describedby`. */
export const describedBy = (field: Field): string | typeof nothing =>
  hasNotes(field) ? `${field.id}-notes` : nothing;
