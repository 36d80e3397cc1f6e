import { isArray, isContainer, type Key, type Path } from '../json/value.js';
import { trackedChild, rowsOf, isSameTracked, withChild, withChildren, withMeta } from './tracked.js';
import { birthOf, pruned } from './emptying.js';
import type { Filler } from './fill.js';
import { BY_PERSON, type TrackedValue, type Meta } from './meta.js';
import type { BoundValue } from './bound-value.js';
import { settle } from './settle.js';
import { withTags } from './tags.js';

/** What an action does at its own place. */
export type Change = (bound: BoundValue, filler: Filler) => TrackedValue;

function putItem(filler: Filler, array: BoundValue, index: number, item: TrackedValue): TrackedValue {
  const count = isArray(array.value) ? array.value.length : 0;
  if (index < count) return withChild(array, index, item);
  // A tuple's later position can be filled in first.
  const changes = new Map<number, TrackedValue>([[index, item]]);
  for (let gap = count; gap < index; gap++) changes.set(gap, filler.newRow(array.child(gap)));
  const longer = withChildren({ value: array.value ?? [], meta: array.meta }, changes);
  return filler.fillPositions(array.with(longer));
}

/** A cleared last position of a tuple is dropped, where that is allowed, instead of becoming `null`. */
function dropsOffTuple(array: BoundValue, index: number, item: BoundValue): boolean {
  const isLast = isArray(array.value) && index >= array.value.length - 1;
  const isOptional = index < array.shape.positions && index >= (array.shape.limit('minItems') ?? 0);
  return isLast && isOptional && item.value === null && !!item.meta.cleared;
}

function putChild(filler: Filler, parent: BoundValue, key: Key, child: BoundValue): TrackedValue {
  if (typeof key === 'number') {
    if (child.value !== undefined && !dropsOffTuple(parent, key, child))
      return putItem(filler, parent, key, child);
    const rows = rowsOf(parent);
    const rest =
      key < rows.length ? { ...parent, value: rows.slice(0, key).map(({ value }) => value) } : parent;
    const draft = child.meta.draft && { ...child.meta.draft, value: undefined };
    return withChild(rest, key, { value: undefined, meta: { ...child.meta, draft } });
  }
  const tracked = withChild(parent, key, child);
  if (isContainer(parent.value) || tracked.value === parent.value) return tracked;
  // The first edit inside an absent object makes it exist, and only now do its other defaults apply.
  const others = filler.fillObject(parent.with(withChild({ value: {}, meta: parent.meta }, key, child)));
  return withMeta(withChild(others, key, child), { ...birthOf(parent), cleared: false });
}

/** Applies a change at `path` and lets each container on the way out react to it. */
export function editAt(unpinned: BoundValue, path: Path, change: Change, filler: Filler): TrackedValue {
  const bound = unpinned.pinned();
  const [segment, ...rest] = path;
  if (segment === undefined) {
    const tracked = change(bound, filler);
    return isSameTracked(tracked, bound) ? unpinned : withMeta(tracked, { edited: true });
  }
  const key = bound.keyFor(segment);
  const old = bound.child(key);
  const child = old.with(editAt(old, rest, change, filler));
  if (child === old) return unpinned;

  const changed = bound.with(withMeta(putChild(filler, bound, key, child), BY_PERSON));
  if (changed.value === bound.value) return changed;
  const tagged = withTags(changed, [key]);
  return pruned(
    tagged.with(settle(filler, isContainer(bound.value) ? bound : changed, tagged, path)),
    filler,
  );
}

/** Changes what is remembered at `path`, and no data. */
export function noteAt(
  tracked: TrackedValue,
  [key, ...rest]: Path,
  note: (meta: Meta) => Meta,
): TrackedValue {
  if (key === undefined) return { value: tracked.value, meta: note(tracked.meta) };
  return withChild(tracked, key, noteAt(trackedChild(tracked, key), rest, note));
}
