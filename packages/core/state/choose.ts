import { deepEqual, isObject, own } from '../json/value.js';
import type { Choice } from '../shape/choice.js';
import { fitsType } from '../shape/types.js';
import { allows } from '../shape/union.js';
import { withChild, withMeta } from './cell.js';
import type { Change } from './edit.js';
import { isHollow } from './emptying.js';
import type { Filler } from './fill.js';
import { lasting, type Cell } from './meta.js';
import type { Place } from './place.js';
import { settle } from './settle.js';
import { stashed, stashWith } from './stash.js';
import { tagOf } from './tags.js';

/** Makes the tags of an object agree with the alternative that was chosen for it. */
function retag(start: Place, before: Place, { union, selected, sharedTags }: Choice): Place {
  let place = start;
  const alternative = union?.alternatives[selected];
  for (const [key, options] of alternative?.tags ?? []) {
    const old = own(place.value, key);
    if (old !== undefined && allows(options, old)) continue;
    const isShared = !!sharedTags?.includes(key);
    const value = alternative && tagOf(alternative, key)?.[0];
    // A list that the branch merely narrows is followed like any other field.
    if (value === undefined && !isShared) continue;
    const cell =
      old === undefined || isShared
        ? place
        : withMeta(place, { stash: stashWith(place.meta.stash, stashed(key, before.child(key))) });
    // A shared tag's default must not come back and undo the choice.
    place = place.with(withChild(cell, key, { value, meta: { cleared: isShared && value === undefined } }));
  }
  return place;
}

/** Retags for the choice that was made, then for each choice that it brought with it. */
function retagAll(start: Place, before: Place, made: Choice): Place {
  let place = retag(start, before, made);
  const isNew = ({ id }: Choice): boolean => !before.resolved.choices.some((old) => old.id === id);
  for (const choice of place.resolved.choices.filter(isNew)) place = retag(place, before, choice);
  return place.pinned();
}

/** Whether the branch in force allows one value only. */
export const hasOneValue = ({ kind, shape }: Place): boolean =>
  kind === 'null' || (kind === 'enum' && shape.options?.length === 1);

function suits(place: Place, value: unknown): boolean {
  const { kind, shape, slot } = place;
  if (kind === 'json') return true;
  const fits = kind === 'enum' || fitsType(value, kind);
  return fits && shape.steady.every((part) => slot.model.evaluator.accepts(part, value));
}

function startValue(place: Place, before: Place, made: Choice, filler: Filler): Cell {
  const cell = filler.fill(place);
  // Choosing a constant or `null` is all that the person can do to get it.
  if (hasOneValue(place)) return { value: place.shape.options?.[0]?.value ?? null, meta: place.meta };
  if (place.kind !== 'object' || (cell.value !== undefined && !cell.meta.placeholder)) return cell;
  const tagged = retagAll(place.with({ value: {}, meta: place.meta }), before, made);
  const object = filler.fillObject(tagged);
  if (place.role !== 'optional') return object;
  return isHollow(place.with(object), { countsDefaults: true })
    ? place
    : withMeta(object, { implicit: true });
}

/** For alternatives that share no structure, the value goes as a whole, and comes back as a whole. */
function swapValue(before: Place, old: Choice, made: Choice, filler: Filler): Cell {
  const { value, meta } = before;
  const { choices, stash = [] } = meta;
  const chosen = new Map(choices).set(made.id, made.selected);
  const returning = stash.find(
    ({ key, owner }) => key === undefined && owner === `${made.id}/${made.selected}`,
  );
  const carried = before.with({ value, meta: { choices: chosen, stash } });
  const isEmptyInput = value === null && before.kind !== 'null' && before.shape.constant?.[0] !== null;
  const isWorthKeeping = value !== undefined && !meta.placeholder && !meta.defaulted && !isEmptyInput;
  // One empty input gives way to another, and `null` stays.
  const staysEmpty =
    isEmptyInput && carried.shape.isNullable && carried.kind !== 'object' && !hasOneValue(carried);
  if (staysEmpty && !returning) return withMeta(carried, { cleared: meta.cleared });
  if (isWorthKeeping && !returning && suits(carried, value)) return carried;

  let rest = stash.filter((entry) => entry !== returning && entry.key === undefined);
  if (isWorthKeeping || meta.draft || meta.cleared || stash.some(({ key }) => key !== undefined)) {
    const cell = withMeta(before, { stash: stash.filter(({ key }) => key !== undefined) });
    rest = stashWith(rest, { owner: `${old.id}/${old.selected}`, cell });
  }
  if (!returning) {
    return withMeta(
      startValue(before.with({ value: undefined, meta: { choices: chosen } }), before, made, filler),
      { stash: rest },
    );
  }
  const kept = returning.cell.meta;
  return withMeta(returning.cell, {
    choices: new Map([...chosen, ...(kept.choices ?? [])]).set(made.id, made.selected),
    stash: [...rest, ...(kept.stash ?? [])],
  });
}

/** Switches to another alternative of a union or of a list of types. */
export const choose =
  (id: string, selected: number): Change =>
  (place, filler) => {
    const { choices, otherKinds } = place.resolved;
    const old = [...choices, otherKinds].find((choice) => choice?.id === id);
    if (!old || !(old.union?.alternatives ?? old.kinds)?.[selected]) return place;
    if (old.selected === selected) {
      if (!hasOneValue(place)) return place;
      const cell = startValue(
        place.with({ value: undefined, meta: lasting(place.meta) }),
        place,
        old,
        filler,
      );
      return deepEqual(cell.value, place.value) ? place : cell;
    }
    const made = { ...old, selected };
    if (isObject(place.value) && place.kind === 'object') {
      const switched = place.with(
        withMeta(place, { choices: new Map(place.meta.choices).set(id, selected) }),
      );
      const tagged = retagAll(switched, place, made);
      if (tagged.kind === 'object') return settle(filler, place, tagged);
    }
    return swapValue(place, old, made, filler);
  };
