import { isArray, isContainer, isObject, keysOf } from '../json/value.js';
import type { Filler } from './fill.js';
import { isFormWritten, type Cell, type Meta } from './meta.js';
import type { Place } from './place.js';
import { tagValue } from './tags.js';

/** What a container has to remember if this edit makes it exist. */
export const birthOf = ({ value, meta }: Place): Meta =>
  isContainer(value)
    ? { implicit: meta.implicit, wasNull: meta.wasNull }
    : { implicit: true, wasNull: value === null, preset: false };

/** Whether an object holds nothing that the person or the stored data gave it. */
export const isHollow = (place: Place, { countsDefaults = !!place.meta.preset } = {}): boolean =>
  keysOf(place.value).every((key) => {
    const child = place.child(key);
    const { meta, value } = child;
    if (child.role === 'row' && !tagValue(place, key)) return false;
    if ((meta.undone && !isObject(value)) || meta.placeholder || (isFormWritten(meta) && !countsDefaults))
      return true;
    return isObject(value) && meta.implicit && isHollow(child);
  });

/** The place with its value taken out, as far as its role allows. */
export function emptied(place: Place, filler: Filler, meta: Meta): Cell {
  if (place.role === 'row') return { value: filler.blank(place).value, meta };
  const writesNull = place.role === 'required' || filler.empty === 'null';
  return { value: writesNull && place.shape.isNullable ? null : undefined, meta };
}

/**
 * A container that was not loaded goes again: an object with the last value that the person gave it, a list with
 * its last item if it may not be empty. It remembers what was cleared.
 */
export function pruned(place: Place, filler: Filler): Cell {
  const { value, meta, role, shape, slot } = place;
  if (!meta.implicit || role === 'row' || (role === 'required' && !shape.isNullable)) return place;
  if (isArray(value) ? value.length || slot.accepts(value) : !isObject(value) || !isHollow(place))
    return place;
  const rest = { ...meta, cleared: true, undone: true };
  if (meta.preset) return emptied(place, filler, rest);
  return { value: role === 'required' || meta.wasNull ? null : undefined, meta: rest };
}
