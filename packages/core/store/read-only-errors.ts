import { fromPointer } from '../json/pointer.js';
import { isFormWritten } from '../state/meta.js';
import type { Place } from '../state/place.js';
import type { FormError } from '../validation/types.js';

/** Whether the error is about a `readOnly` value that nobody has given: the person could not enter it. */
export function lacksReadOnly({ pointer }: FormError, root: Place): boolean {
  let place = root;
  let isLocked = false;
  for (const segment of fromPointer(pointer)) {
    place = place.child(place.keyFor(segment));
    isLocked ||= place.shape.keyword('readOnly') === true;
  }
  return isLocked && (place.value === undefined || (isFormWritten(place.meta) && !!place.meta.placeholder));
}
