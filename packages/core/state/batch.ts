import { cached, isArray, isObject, type Key } from '../json/value.js';
import { withChildren, withMeta } from './tracked.js';
import { editAt } from './edit.js';
import { pruned } from './emptying.js';
import type { Filler } from './fill.js';
import { BY_PERSON, type TrackedValue } from './meta.js';
import type { BoundValue } from './bound-value.js';
import { changeFor, type Edit } from './reduce.js';
import { settle } from './settle.js';
import { withTags } from './tags.js';

function editChildren(
  start: BoundValue,
  groups: ReadonlyMap<Key, Edit[]>,
  filler: Filler,
  depth: number,
): BoundValue {
  const inside = (child: BoundValue, edits: Edit[]): TrackedValue => editAll(child, edits, filler, depth + 1);
  // An absent object and a tuple change their form with each value, and are small.
  if (!isObject(start.value) && (!isArray(start.value) || start.shape.positions)) {
    return [...groups].reduce(
      (bound, [key, edits]) => bound.with(editAt(bound, [key], (child) => inside(child, edits), filler)),
      start,
    );
  }
  const bound = start.pinned();
  const changes = new Map([...groups].map(([key, edits]) => [key, inside(bound.child(key), edits)]));
  const changed = bound.with(withMeta(withChildren(bound, changes), BY_PERSON));
  if (changed.value === bound.value) return changed;
  const tagged = withTags(changed, [...changes.keys()]);
  return tagged.with(pruned(tagged.with(settle(filler, bound, tagged)), filler));
}

/**
 * Applies edits that were all made to the same state, as those of a posted form are. The deeper ones go
 * first, so that every path still leads where it did, and each container is copied and settled once.
 */
export function editAll(start: BoundValue, edits: readonly Edit[], filler: Filler, depth = 0): BoundValue {
  const groups = new Map<Key, Edit[]>();
  const here: Edit[] = [];
  for (const edit of edits) {
    const key = edit.path[depth];
    (key === undefined ? here : cached(groups, key, () => [])).push(edit);
  }
  return here.reduce(
    (bound, edit) => bound.with(editAt(bound, [], changeFor(edit), filler)),
    groups.size ? editChildren(start, groups, filler, depth) : start,
  );
}
