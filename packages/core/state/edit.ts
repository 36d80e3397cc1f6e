import { isArray, isContainer, type Key, type Path } from '../json/value.js';
import { childCell, rowsOf, sameCell, withChild, withChildren, withMeta } from './cell.js';
import { birthOf, pruned } from './emptying.js';
import type { Filler } from './fill.js';
import { BY_PERSON, type Cell, type Meta } from './meta.js';
import type { Place } from './place.js';
import { settle } from './settle.js';
import { withTags } from './tags.js';

/** What an action does at its own place. */
export type Change = (place: Place, filler: Filler) => Cell;

function putItem(filler: Filler, array: Place, index: number, item: Cell): Cell {
  const count = isArray(array.value) ? array.value.length : 0;
  if (index < count) return withChild(array, index, item);
  // A tuple's later position can be filled in first.
  const changes = new Map<number, Cell>([[index, item]]);
  for (let gap = count; gap < index; gap++) changes.set(gap, filler.newRow(array.child(gap)));
  const longer = withChildren({ value: array.value ?? [], meta: array.meta }, changes);
  return filler.fillPositions(array.with(longer));
}

/** A cleared last position of a tuple is dropped, where that is allowed, instead of becoming `null`. */
function dropsOffTuple(array: Place, index: number, item: Place): boolean {
  const isLast = isArray(array.value) && index >= array.value.length - 1;
  const isOptional = index < array.shape.positions && index >= (array.shape.limit('minItems') ?? 0);
  return isLast && isOptional && item.value === null && !!item.meta.cleared;
}

function putChild(filler: Filler, parent: Place, key: Key, child: Place): Cell {
  if (typeof key === 'number') {
    if (child.value !== undefined && !dropsOffTuple(parent, key, child))
      return putItem(filler, parent, key, child);
    const rows = rowsOf(parent);
    const rest =
      key < rows.length ? { ...parent, value: rows.slice(0, key).map(({ value }) => value) } : parent;
    const draft = child.meta.draft && { ...child.meta.draft, value: undefined };
    return withChild(rest, key, { value: undefined, meta: { ...child.meta, draft } });
  }
  const cell = withChild(parent, key, child);
  if (isContainer(parent.value) || cell.value === parent.value) return cell;
  // The first edit inside an absent object makes it exist, and only now do its other defaults apply.
  const others = filler.fillObject(parent.with(withChild({ value: {}, meta: parent.meta }, key, child)));
  return withMeta(withChild(others, key, child), { ...birthOf(parent), cleared: false });
}

/** Applies a change at `path` and lets each container on the way out react to it. */
export function editAt(unpinned: Place, path: Path, change: Change, filler: Filler): Cell {
  const place = unpinned.pinned();
  const [segment, ...rest] = path;
  if (segment === undefined) {
    const cell = change(place, filler);
    return sameCell(cell, place) ? unpinned : withMeta(cell, { edited: true });
  }
  const key = place.keyFor(segment);
  const old = place.child(key);
  const child = old.with(editAt(old, rest, change, filler));
  if (child === old) return unpinned;

  const changed = place.with(withMeta(putChild(filler, place, key, child), BY_PERSON));
  if (changed.value === place.value) return changed;
  const tagged = withTags(changed, [key]);
  return pruned(
    tagged.with(settle(filler, isContainer(place.value) ? place : changed, tagged, path)),
    filler,
  );
}

/** Changes what is remembered at `path`, and no data. */
export function noteAt(cell: Cell, [key, ...rest]: Path, note: (meta: Meta) => Meta): Cell {
  if (key === undefined) return { value: cell.value, meta: note(cell.meta) };
  return withChild(cell, key, noteAt(childCell(cell, key), rest, note));
}
