import { deepEqual, isArray, isContainer, keysOf, own, typeOf, type Key } from '../json/value.js';
import { rememberedKeys, rowId, withChildren } from '../state/tracked.js';
import { Filler, type DefaultsMode } from '../state/fill.js';
import { ABSENT, NO_META, type TrackedValue } from '../state/meta.js';
import type { BoundValue } from '../state/bound-value.js';
import { unknownKeysOf } from './unknown-keys.js';

const isReadOnly = ({ shape }: BoundValue): boolean =>
  shape.parts.some((part) => part.keyword('readOnly') === true);

/** For each row, the original row that it is: rows may have been moved, added and removed. */
function itemOrigins({ value, meta, shape }: BoundValue, original: BoundValue): [Key, Key | undefined][] {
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
function keyOrigins(bound: BoundValue, original: BoundValue): [Key, Key | undefined][] {
  const { named } = bound.shape.members;
  const originals = keysOf(original.value);
  const present = rememberedKeys(bound).flatMap((key, position): [Key, Key][] => {
    if (key === undefined || own(bound.value, key) === undefined) return [];
    const was = originals[position];
    const isRenamed =
      was !== undefined &&
      !named.has(key) &&
      own(original.value, key) === undefined &&
      own(bound.value, was) === undefined &&
      original.roleOf(was) === 'row';
    return [[key, isRenamed ? was : key]];
  });
  const missing = originals.filter((key) => named.has(key) && own(bound.value, key) === undefined);
  return [...present, ...missing.map((key): [Key, Key] => [key, key])];
}

/**
 * Puts the original back wherever the schema says `readOnly`. A value that has no original, as in a new
 * row, gets what the form would start it with. Whole rows and entries can still be removed.
 */
function keepReadOnly(bound: BoundValue, original: BoundValue | undefined, filler: Filler): TrackedValue {
  // The original decides, since a post could otherwise pick the branch or condition that suits it.
  const judge = original?.slot.nodes.length ? original : bound;
  // What was absent may be set neither where it was locked nor where it is locked now.
  if (isReadOnly(judge) || (original?.value === undefined && isReadOnly(bound))) {
    const empty = bound.with(ABSENT);
    const start = (): TrackedValue =>
      !original && bound.role === 'row' ? filler.newRow(empty) : filler.fill(empty);
    const { value } = original?.value === undefined ? start() : original;
    return deepEqual(value, bound.value) ? bound : { value, meta: NO_META };
  }
  if (!original || !isReplaced(bound, original))
    return isContainer(bound.value) ? keepInside(bound, original, filler) : bound;
  const hollow = original.with({ value: isArray(original.value) ? [] : {}, meta: NO_META });
  const kept = keepInside(hollow, original, filler);
  return kept === hollow ? bound : kept;
}

/** Whether a container has gone or changed its type, though no chooser offered another. */
const isReplaced = ({ value, kind }: BoundValue, original: BoundValue): boolean =>
  isContainer(original.value) &&
  typeOf(value) !== typeOf(original.value) &&
  (!original.resolved.choices.length || (value == null && kind === original.kind));

/** A tuple that was cut short gets its positions back, as far as the last that holds something `readOnly`. */
function lostPositions(bound: BoundValue, original: BoundValue, filler: Filler): [Key, TrackedValue][] {
  if (!isArray(bound.value) || !isArray(original.value)) return [];
  const { length } = bound.value;
  const lost = original.value
    .slice(length, original.shape.positions)
    .map((_, step) => original.child(length + step));
  const last = lost.findLastIndex(
    (item) => keepReadOnly(item.with(ABSENT), item, filler).value !== undefined,
  );
  return lost.slice(0, last + 1).map((item, step) => [length + step, item]);
}

function keepInside(bound: BoundValue, original: BoundValue | undefined, filler: Filler): TrackedValue {
  const before = original ?? bound.with(ABSENT);
  const origins = isArray(bound.value) ? itemOrigins(bound, before) : keyOrigins(bound, before);
  const changes = new Map(lostPositions(bound, before, filler));
  for (const [key, origin] of origins) {
    const child = bound.child(key);
    // A declared value that was absent has an original too: the conditions that it stood under.
    const known =
      origin !== undefined &&
      (own(before.value, origin) !== undefined || (!!original && before.roleOf(origin) !== 'row'));
    const kept = keepReadOnly(child, known ? before.child(origin) : undefined, filler);
    if (kept.value !== child.value) changes.set(key, kept);
  }
  for (const [key, kept] of unknownKeysOf(bound, before)) changes.set(key, kept);
  return changes.size ? withChildren(bound, changes) : bound;
}

export const withReadOnlyOf = (
  original: BoundValue,
  posted: TrackedValue,
  defaults: DefaultsMode,
): TrackedValue => keepReadOnly(original.with(posted), original, new Filler(defaults));
