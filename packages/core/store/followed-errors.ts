import { fromPointer, toPointer } from '../json/pointer.js';
import { anchorAt, locate } from '../state/anchor.js';
import type { BoundValue } from '../state/bound-value.js';
import type { FormError } from '../validation/types.js';

/** An error that was found in one state, at the place where its value is in another. Nothing, if that has gone. */
export function followed(error: FormError, from: BoundValue, to: BoundValue): FormError | undefined {
  if (from.value === to.value) return error;
  const path = locate(to, anchorAt(from, fromPointer(error.pointer)));
  const pointer = path && toPointer(path);
  return pointer === undefined ? undefined : pointer === error.pointer ? error : { ...error, pointer };
}
