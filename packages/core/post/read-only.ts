import { deepEqual, isArray, isContainer, keysOf, own, typeOf, type Key } from '../json/value.js';
import { rememberedKeys, rowId, withChildren } from '../state/cell.js';
import { Filler, type DefaultsMode } from '../state/fill.js';
import { EMPTY_CELL, NO_META, type Cell } from '../state/meta.js';
import type { Place } from '../state/place.js';

const isReadOnly = ({ shape }: Place): boolean =>
  shape.parts.some((part) => part.keyword('readOnly') === true);

/** For each row, the original row that it is: rows may have been moved, added and removed. */
function itemOrigins({ value, meta, shape }: Place, original: Place): [Key, Key | undefined][] {
  const free = new Map(
    isArray(original.value) ? original.value.map((_, index) => [rowId(NO_META, index), index]) : [],
  );
  return (isArray(value) ? value : []).map((_, index) => {
    // A tuple's positions never move, whatever the post says.
    const id = rowId(index < shape.positions ? NO_META : meta, index);
    const origin = free.get(id);
    free.delete(id);
    return [index, origin];
  });
}

/** For each key, the original key that it is: a renamed entry keeps its position. */
function keyOrigins(place: Place, original: Place): [Key, Key | undefined][] {
  const { named } = place.shape.members;
  const originals = keysOf(original.value);
  const present = rememberedKeys(place).flatMap((key, position): [Key, Key][] => {
    if (key === undefined || own(place.value, key) === undefined) return [];
    const was = originals[position];
    const isRenamed =
      was !== undefined &&
      !named.has(key) &&
      own(original.value, key) === undefined &&
      own(place.value, was) === undefined &&
      original.roleOf(was) === 'row';
    return [[key, isRenamed ? was : key]];
  });
  const missing = originals.filter((key) => named.has(key) && own(place.value, key) === undefined);
  return [...present, ...missing.map((key): [Key, Key] => [key, key])];
}

/**
 * Puts the original back wherever the schema says `readOnly`. A value that has no original, as in a new
 * row, gets what the form would start it with. Whole rows and entries can still be removed.
 */
function keepReadOnly(place: Place, original: Place | undefined, filler: Filler): Cell {
  // The original decides, since a post could otherwise pick the branch or condition that suits it.
  const judge = original?.slot.nodes.length ? original : place;
  // What was absent may be set neither where it was locked nor where it is locked now.
  if (isReadOnly(judge) || (original?.value === undefined && isReadOnly(place))) {
    const empty = place.with(EMPTY_CELL);
    const start = (): Cell => (!original && place.role === 'row' ? filler.newRow(empty) : filler.fill(empty));
    const { value } = original?.value === undefined ? start() : original;
    return deepEqual(value, place.value) ? place : { value, meta: NO_META };
  }
  if (!original || !isReplaced(place, original))
    return isContainer(place.value) ? keepInside(place, original, filler) : place;
  const hollow = original.with({ value: isArray(original.value) ? [] : {}, meta: NO_META });
  const kept = keepInside(hollow, original, filler);
  return kept === hollow ? place : kept;
}

/** Whether a container has gone or changed its type, though no chooser offered another. */
const isReplaced = ({ value, kind }: Place, original: Place): boolean =>
  isContainer(original.value) &&
  typeOf(value) !== typeOf(original.value) &&
  (!original.resolved.choices.length || (value == null && kind === original.kind));

/** A tuple that was cut short gets its positions back, as far as the last that holds something `readOnly`. */
function lostPositions(place: Place, original: Place, filler: Filler): [Key, Cell][] {
  if (!isArray(place.value) || !isArray(original.value)) return [];
  const { length } = place.value;
  const lost = original.value
    .slice(length, original.shape.positions)
    .map((_, step) => original.child(length + step));
  const last = lost.findLastIndex(
    (item) => keepReadOnly(item.with(EMPTY_CELL), item, filler).value !== undefined,
  );
  return lost.slice(0, last + 1).map((item, step) => [length + step, item]);
}

function keepInside(place: Place, original: Place | undefined, filler: Filler): Cell {
  const before = original ?? place.with(EMPTY_CELL);
  const origins = isArray(place.value) ? itemOrigins(place, before) : keyOrigins(place, before);
  const changes = new Map(lostPositions(place, before, filler));
  for (const [key, origin] of origins) {
    const child = place.child(key);
    // A declared value that was absent has an original too: the conditions that it stood under.
    const known =
      origin !== undefined &&
      (own(before.value, origin) !== undefined || (!!original && before.roleOf(origin) !== 'row'));
    const kept = keepReadOnly(child, known ? before.child(origin) : undefined, filler);
    if (kept.value !== child.value) changes.set(key, kept);
  }
  return changes.size ? withChildren(place, changes) : place;
}

export const withReadOnlyOf = (original: Place, posted: Cell, defaults: DefaultsMode): Cell =>
  keepReadOnly(original.with(posted), original, new Filler(defaults));
