import type { Field } from '../../core/internal.js';

// For the many controls that have no read-only state. A theme may import only types from the core.
export { isLocked } from '../../core/internal.js';

/** HTML calls `""` missing and JSON Schema does not, so `required` is only set where they agree. */
export const isNativelyRequired = ({ required, value }: Field): boolean =>
  required && value !== '' && value !== null;

export const isShownInvalid = ({ messages, part, errors }: Field): boolean =>
  messages.length > 0 || (part === 'key' && errors.length > 0);

/** Whether the control holds text that is no value yet. */
export const isUnfinished = ({ errors }: Field): boolean => errors.some(({ keyword }) => keyword === 'input');
