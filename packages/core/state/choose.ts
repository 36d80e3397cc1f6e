import { deepEqual, isObject, own } from '../json/value.js';
import type { Choice } from '../shape/choice.js';
import { fitsType } from '../shape/types.js';
import { allows } from '../shape/union.js';
import { withChild, withMeta } from './tracked.js';
import type { Change } from './edit.js';
import { isHollow } from './emptying.js';
import type { Filler } from './fill.js';
import { lasting, type TrackedValue } from './meta.js';
import type { BoundValue } from './bound-value.js';
import { settle } from './settle.js';
import { stashed, stashWith } from './stash.js';
import { tagOf } from './tags.js';

/** Makes the tags of an object agree with the alternative that was chosen for it. */
function retag(start: BoundValue, before: BoundValue, { union, selected, sharedTags }: Choice): BoundValue {
  let bound = start;
  const alternative = union?.alternatives[selected];
  for (const [key, options] of alternative?.tags ?? []) {
    const old = own(bound.value, key);
    if (old !== undefined && allows(options, old)) continue;
    const isShared = !!sharedTags?.includes(key);
    const value = alternative && tagOf(alternative, key)?.[0];
    // A list that the branch merely narrows is followed like any other field.
    if (value === undefined && !isShared) continue;
    const tracked =
      old === undefined || isShared
        ? bound
        : withMeta(bound, { stash: stashWith(bound.meta.stash, stashed(key, before.child(key))) });
    // A shared tag's default must not come back and undo the choice.
    bound = bound.with(
      withChild(tracked, key, { value, meta: { cleared: isShared && value === undefined } }),
    );
  }
  return bound;
}

/** Retags for the choice that was made, then for each choice that it brought with it. */
function retagAll(start: BoundValue, before: BoundValue, made: Choice): BoundValue {
  let bound = retag(start, before, made);
  const old = new Set(before.resolved.choices.map(({ id }) => id));
  for (const choice of bound.resolved.choices) if (!old.has(choice.id)) bound = retag(bound, before, choice);
  return bound.pinned();
}

/** Whether the branch in force allows one value only. */
export const hasOneValue = ({ kind, shape }: BoundValue): boolean =>
  kind === 'null' || (kind === 'enum' && shape.options?.length === 1);

function suits(bound: BoundValue, value: unknown): boolean {
  const { kind, shape, slot } = bound;
  if (kind === 'json') return true;
  const fits = kind === 'enum' || fitsType(value, kind);
  return fits && shape.steady.every((part) => slot.model.evaluator.accepts(part, value));
}

function startValue(bound: BoundValue, before: BoundValue, made: Choice, filler: Filler): TrackedValue {
  const tracked = filler.fill(bound);
  // Choosing a constant or `null` is all that the person can do to get it.
  if (hasOneValue(bound)) return { value: bound.shape.options?.[0]?.value ?? null, meta: bound.meta };
  if (bound.kind !== 'object' || (tracked.value !== undefined && !tracked.meta.placeholder)) return tracked;
  const tagged = retagAll(bound.with({ value: {}, meta: bound.meta }), before, made);
  const object = filler.fillObject(tagged);
  if (bound.role !== 'optional') return object;
  return isHollow(bound.with(object), { countsDefaults: true })
    ? bound
    : withMeta(object, { implicit: true });
}

/** For alternatives that share no structure, the value goes as a whole, and comes back as a whole. */
function swapValue(before: BoundValue, old: Choice, made: Choice, filler: Filler): TrackedValue {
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
    const tracked = withMeta(before, { stash: stash.filter(({ key }) => key !== undefined) });
    rest = stashWith(rest, { owner: `${old.id}/${old.selected}`, tracked });
  }
  if (!returning) {
    return withMeta(
      startValue(before.with({ value: undefined, meta: { choices: chosen } }), before, made, filler),
      { stash: rest },
    );
  }
  const kept = returning.tracked.meta;
  return withMeta(returning.tracked, {
    choices: new Map([...chosen, ...(kept.choices ?? [])]).set(made.id, made.selected),
    stash: [...rest, ...(kept.stash ?? [])],
  });
}

/** Switches to another alternative of a union or of a list of types. */
export const choose =
  (id: string, selected: number): Change =>
  (bound, filler) => {
    const { choices, otherKinds } = bound.resolved;
    const old = [...choices, otherKinds].find((choice) => choice?.id === id);
    if (!old || !(old.union?.alternatives ?? old.kinds)?.[selected]) return bound;
    if (old.selected === selected) {
      if (!hasOneValue(bound)) return bound;
      const tracked = startValue(
        bound.with({ value: undefined, meta: lasting(bound.meta) }),
        bound,
        old,
        filler,
      );
      return deepEqual(tracked.value, bound.value) ? bound : tracked;
    }
    const made = { ...old, selected };
    if (isObject(bound.value) && bound.kind === 'object') {
      const switched = bound.with(
        withMeta(bound, { choices: new Map(bound.meta.choices).set(id, selected) }),
      );
      const tagged = retagAll(switched, bound, made);
      if (tagged.kind === 'object') return settle(filler, bound, tagged);
    }
    return swapValue(bound, old, made, filler);
  };
