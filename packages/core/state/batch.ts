import { cached, isArray, isObject, type Key } from '../json/value.js';
import { withChildren, withMeta } from './cell.js';
import { editAt } from './edit.js';
import { pruned } from './emptying.js';
import type { Filler } from './fill.js';
import { BY_PERSON, type Cell } from './meta.js';
import type { Place } from './place.js';
import { changeFor, type Edit } from './reduce.js';
import { settle } from './settle.js';
import { withTags } from './tags.js';

function editChildren(start: Place, groups: ReadonlyMap<Key, Edit[]>, filler: Filler, depth: number): Place {
  const inside = (child: Place, edits: Edit[]): Cell => editAll(child, edits, filler, depth + 1);
  // An absent object and a tuple change their form with each value, and are small.
  if (!isObject(start.value) && (!isArray(start.value) || start.shape.positions)) {
    return [...groups].reduce(
      (place, [key, edits]) => place.with(editAt(place, [key], (child) => inside(child, edits), filler)),
      start,
    );
  }
  const place = start.pinned();
  const changes = new Map([...groups].map(([key, edits]) => [key, inside(place.child(key), edits)]));
  const changed = place.with(withMeta(withChildren(place, changes), BY_PERSON));
  if (changed.value === place.value) return changed;
  const tagged = withTags(changed, [...changes.keys()]);
  return tagged.with(pruned(tagged.with(settle(filler, place, tagged)), filler));
}

/**
 * Applies edits that were all made to the same state, as those of a posted form are. The deeper ones go
 * first, so that every path still leads where it did, and each container is copied and settled once.
 */
export function editAll(start: Place, edits: readonly Edit[], filler: Filler, depth = 0): Place {
  const groups = new Map<Key, Edit[]>();
  const here: Edit[] = [];
  for (const edit of edits) {
    const key = edit.path[depth];
    (key === undefined ? here : cached(groups, key, () => [])).push(edit);
  }
  return here.reduce(
    (place, edit) => place.with(editAt(place, [], changeFor(edit), filler)),
    groups.size ? editChildren(start, groups, filler, depth) : start,
  );
}
