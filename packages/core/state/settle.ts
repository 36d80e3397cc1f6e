import { copyOf } from '../json/mirror.js';
import { cached, deepEqual, isArray, isObject, keysOf, own, type Path } from '../json/value.js';
import type { Slot } from '../shape/model.js';
import { trackedChild, isSameTracked, withChildren, withMeta } from './tracked.js';
import { pruned } from './emptying.js';
import { defaultOf, type Filler } from './fill.js';
import { ABSENT, isFormWritten, lasting, type TrackedValue, type Stashed } from './meta.js';
import { BoundValue } from './bound-value.js';
import { canHold, heldPart, ownerOf, stashed, stashWith } from './stash.js';
import { tagValue } from './tags.js';

/** Whether only the parts that have gone spoke of this key. A key that nothing declared is left alone. */
function wasOnlyDeclaredBy(before: BoundValue, after: BoundValue, key: string): boolean {
  const { named, fleeting } = after.shape.members;
  if (named.has(key))
    return fleeting.has(key) && before.shape.members.named.has(key) && !before.shape.members.waiting.has(key);
  const [old, next] = [before.shape.child(key), after.shape.child(key)];
  if (before.shape.members.named.has(key)) return old !== next || !before.shape.alsoRequired.includes(key);
  const declares = (slot: Slot): boolean => slot.nodes.some(({ raw }) => isObject(raw));
  return declares(old) && old !== next && !(declares(next) && next.accepts(trackedChild(after, key).value));
}

/** Where a container began as its default, what the person has not touched in it follows a new one. */
function followPreset(tracked: TrackedValue, old: unknown, next: unknown): TrackedValue {
  if (!isObject(tracked.value) || !isObject(next)) return tracked;
  const changes = new Map<string, TrackedValue>();
  for (const key of new Set([...keysOf(old), ...keysOf(next)])) {
    const child = trackedChild(tracked, key);
    const [was, wanted] = [own(old, key), own(next, key)];
    if (child.meta.edited) changes.set(key, followPreset(child, was, wanted));
    else if (deepEqual(child.value, was) && !deepEqual(was, wanted))
      changes.set(key, { value: copyOf(wanted), meta: {} });
  }
  return withChildren(tracked, changes);
}

/** Follows one property from the subschemas that it had to those that it has now. */
class PropertySettler {
  /** By key, since a wide branch puts away as many values as it has. */
  readonly #stash = new Map<string | undefined, Stashed[]>();
  #isChanged = false;

  constructor(
    readonly filler: Filler,
    readonly before: BoundValue,
    readonly after: BoundValue,
  ) {
    for (const entry of after.meta.stash ?? []) cached(this.#stash, entry.key, () => []).push(entry);
  }

  get stash(): readonly Stashed[] | undefined {
    return this.#isChanged ? [...this.#stash.values()].flat() : this.after.meta.stash;
  }

  settle(key: string, old: BoundValue, now: BoundValue): TrackedValue {
    const { filler, before, after } = this;
    const isByForm = now.value !== undefined && now.role !== 'row' && isFormWritten(now.meta);
    const tag = tagValue(after, key);
    if (tag && deepEqual(tag[0], now.value)) return now;
    const returning = this.#stash.get(key)?.find(({ owner }) => owner === ownerOf(now.slot));
    if (wasOnlyDeclaredBy(before, after, key)) {
      if (!isFormWritten(now.meta)) this.#putAway(key, old);
      return returning && now.role === 'row' && !now.slot.isForbidden
        ? this.#takenOut(returning, now)
        : ABSENT;
    }

    const givesWay = !!returning && now.meta.standIn;
    const kept = isByForm
      ? { value: undefined, meta: lasting(now.meta) }
      : givesWay
        ? ABSENT
        : heldPart(old, now);
    if (kept === now && now.value !== undefined) return this.#carriedOver(old, now);
    if (kept === now && (now.meta.cleared || now.meta.draft)) return now;
    if (kept !== now && !isByForm) this.#putAway(key, old);

    const isNamed = after.shape.members.named.has(key);
    const fits = ({ tracked, owner }: Stashed): boolean =>
      owner !== ownerOf(old.slot) && tracked.value !== undefined && canHold(now.slot, tracked.value);
    const back =
      returning ?? (isNamed && kept.value === undefined ? this.#stash.get(key)?.findLast(fits) : undefined);
    if (back && !now.slot.isForbidden && !after.shape.members.waiting.has(key))
      return this.#takenOut(back, now);
    if (kept.value !== undefined) return withMeta(kept, { standIn: true });
    const filled = isNamed ? filler.fillChild(after, key, kept) : kept;
    // The same value again keeps its identity, and so its field.
    return isByForm && deepEqual(filled.value, now.value) ? { value: now.value, meta: filled.meta } : filled;
  }

  #carriedOver(old: BoundValue, now: BoundValue): TrackedValue {
    const { filler } = this;
    const presetOf = (bound: BoundValue): unknown => defaultOf(bound.with(ABSENT));
    const followed = now.meta.preset ? now.with(followPreset(now, presetOf(old), presetOf(now))) : now;
    const settled = now.with(settle(filler, old, followed));
    // What was only there because it was required goes, even if the person has been in it.
    return old.role === 'required' && now.role === 'optional' ? pruned(settled, filler) : settled;
  }

  #putAway(key: string, old: BoundValue): void {
    if (!isSameTracked(old, ABSENT)) this.#keep(key, stashWith(this.#stash.get(key), stashed(key, old)));
  }

  #keep(key: string | undefined, entries: Stashed[] = []): void {
    this.#stash.set(key, entries);
    this.#isChanged = true;
  }

  #takenOut(entry: Stashed, now: BoundValue): TrackedValue {
    this.#keep(
      entry.key,
      this.#stash.get(entry.key)?.filter((other) => other !== entry),
    );
    const back = now.with(entry.tracked);
    if (back.value === undefined) return this.filler.fill(back);
    const tracked = entry.slot
      ? settle(this.filler, new BoundValue(entry.slot, back, back.role), back)
      : back;
    return withMeta(tracked, { standIn: true });
  }
}

/** One round: follows the change from the fields of `before` to those of `after`. */
function settleProperties(filler: Filler, before: BoundValue, after: BoundValue, edited: Path): TrackedValue {
  const changes = new Map<string, TrackedValue>();
  const settler = new PropertySettler(filler, before, after);
  const [was, is] = [before.shape.members, after.shape.members];
  const stashedKeys = after.meta.stash?.flatMap(({ key }) => key ?? []) ?? [];

  for (const key of new Set([...is.named, ...was.named, ...keysOf(after.value), ...stashedKeys])) {
    const old = new BoundValue(before.shape.child(key), trackedChild(after, key), before.roleOf(key));
    const now = after.child(key);
    if (old.slot === now.slot && old.role === now.role && was.waiting.has(key) === is.waiting.has(key))
      continue;
    const isEdited = edited.length > 0 && key === String(edited[0]);
    changes.set(key, isEdited ? settle(filler, old, now, edited.slice(1)) : settler.settle(key, old, now));
  }
  const tracked = withChildren(after, changes);
  const { stash } = settler;
  return stash === after.meta.stash ? tracked : withMeta(tracked, { stash });
}

function settleItems(filler: Filler, before: BoundValue, after: BoundValue, edited: Path): TrackedValue {
  const changes = new Map<number, TrackedValue>();
  (after.value as readonly unknown[]).forEach((_, index) => {
    const item = after.child(index);
    const oldSlot = before.shape.child(index);
    if (oldSlot === item.slot) return;
    const inner = String(index) === String(edited[0]) ? edited.slice(1) : [];
    const isByForm = isFormWritten(item.meta) && !!item.meta.defaulted;
    changes.set(
      index,
      isByForm ? filler.newRow(item) : settle(filler, new BoundValue(oldSlot, item, 'row'), item, inner),
    );
  });
  return filler.fillPositions(after.with(withChildren(after, changes)));
}

/**
 * Brings the data in line after a change made other fields apply: values of fields that went are stashed, fields
 * that came get theirs back or their defaults, and what the form wrote is written anew. That can change conditions
 * again, hence the rounds. The value at `edited` is what the person has just given, and stays.
 */
export function settle(
  filler: Filler,
  start: BoundValue,
  changed: BoundValue,
  edited: Path = [],
): TrackedValue {
  let [before, after] = [start, changed];
  const seen = new Set<unknown>();
  while (before.shape !== after.shape && !seen.has(after.shape)) {
    seen.add(after.shape);
    const { value, kind } = after;
    let tracked: TrackedValue = after;
    if (isArray(value) && kind === 'array') tracked = settleItems(filler, before, after, edited);
    else if (isObject(value) && kind === 'object') tracked = settleProperties(filler, before, after, edited);
    [before, after] = [after, after.with(tracked)];
  }
  return after;
}
