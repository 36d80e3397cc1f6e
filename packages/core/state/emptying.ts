import { isArray, isContainer, isObject, keysOf } from '../json/value.js';
import type { Filler } from './fill.js';
import { isFormWritten, type TrackedValue, type Meta } from './meta.js';
import type { BoundValue } from './bound-value.js';
import { tagValue } from './tags.js';

/** What a container has to remember if this edit makes it exist. */
export const birthOf = ({ value, meta }: BoundValue): Meta =>
  isContainer(value)
    ? { implicit: meta.implicit, wasNull: meta.wasNull }
    : { implicit: true, wasNull: value === null, preset: false };

/** Whether an object holds nothing that the person or the stored data gave it. */
export const isHollow = (bound: BoundValue, { countsDefaults = !!bound.meta.preset } = {}): boolean =>
  keysOf(bound.value).every((key) => {
    const child = bound.child(key);
    const { meta, value } = child;
    if (child.role === 'row' && !tagValue(bound, key)) return false;
    if ((meta.undone && !isObject(value)) || meta.placeholder || (isFormWritten(meta) && !countsDefaults))
      return true;
    return isObject(value) && meta.implicit && isHollow(child);
  });

/** The value taken out, as far as its role allows. */
export function emptied(bound: BoundValue, filler: Filler, meta: Meta): TrackedValue {
  if (bound.role === 'row') return { value: filler.blank(bound).value, meta };
  const writesNull = bound.role === 'required' || filler.empty === 'null';
  return { value: writesNull && bound.shape.isNullable ? null : undefined, meta };
}

/**
 * A container that was not loaded goes again: an object with the last value that the person gave it, a list with
 * its last item if it may not be empty. It remembers what was cleared.
 */
export function pruned(bound: BoundValue, filler: Filler): TrackedValue {
  const { value, meta, role, shape, slot } = bound;
  if (!meta.implicit || role === 'row' || (role === 'required' && !shape.isNullable)) return bound;
  if (isArray(value) ? value.length || slot.accepts(value) : !isObject(value) || !isHollow(bound))
    return bound;
  const rest = { ...meta, cleared: true, undone: true };
  if (meta.preset) return emptied(bound, filler, rest);
  return { value: role === 'required' || meta.wasNull ? null : undefined, meta: rest };
}
