import { fromPointer } from '../json/pointer.js';
import { isFormWritten } from '../state/meta.js';
import type { BoundValue } from '../state/bound-value.js';
import type { FormError } from '../validation/types.js';

/** Whether the error is about a `readOnly` value that nobody has given: the person could not enter it. */
export function lacksReadOnly({ pointer }: FormError, root: BoundValue): boolean {
  let bound = root;
  let isLocked = false;
  for (const segment of fromPointer(pointer)) {
    bound = bound.child(bound.keyFor(segment));
    isLocked ||= bound.shape.keyword('readOnly') === true;
  }
  return isLocked && (bound.value === undefined || (isFormWritten(bound.meta) && !!bound.meta.placeholder));
}
