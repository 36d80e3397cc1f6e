import { isArray, isObject, keysOf, type Key } from '../json/value.js';
import type { Slot } from '../shape/model.js';
import { childCell, sameCell, withChildren, withMeta } from './cell.js';
import type { Filler } from './fill.js';
import { EMPTY_CELL, type Cell, type Stashed } from './meta.js';
import { Place } from './place.js';

export const ownerOf = (slot: Slot): string => slot.nodes[0]?.pointer ?? '';

export const stashWith = (stash: readonly Stashed[] = [], entry: Stashed): Stashed[] => [
  ...stash.filter(({ key, owner }) => key !== entry.key || owner !== entry.owner),
  { ...entry, cell: { value: entry.cell.value, meta: entry.cell.meta } },
];

/** Whether only the parts that have gone spoke of this key. A key that nothing declared is left alone. */
function wasOnlyDeclaredBy(before: Place, after: Place, key: string): boolean {
  if (after.shape.members.named.has(key)) return false;
  const [old, next] = [before.shape.child(key), after.shape.child(key)];
  if (before.shape.members.named.has(key)) return old !== next || !before.shape.alsoRequired.includes(key);
  const declares = (slot: Slot): boolean => slot.nodes.some(({ raw }) => isObject(raw));
  return declares(old) && old !== next && !(declares(next) && next.accepts(childCell(after, key).value));
}

/** One round: follows the change from the fields of `before` to those of `after`. */
function settleProperties(filler: Filler, before: Place, after: Place, edited?: Key): Cell {
  const changes = new Map<string, Cell>();
  let { stash } = after.meta;
  const { named } = after.shape.members;
  const stashedKeys = stash?.flatMap(({ key }) => key ?? []) ?? [];

  for (const key of new Set([
    ...named,
    ...before.shape.members.named,
    ...keysOf(after.value),
    ...stashedKeys,
  ])) {
    const old = new Place(before.shape.child(key), childCell(after, key), before.roleOf(key));
    const child = after.child(key);
    if (old.slot === child.slot && old.role === child.role) continue;

    if (key !== edited && wasOnlyDeclaredBy(before, after, key)) {
      if (!sameCell(old, EMPTY_CELL)) stash = stashWith(stash, { key, owner: ownerOf(old.slot), cell: old });
      changes.set(key, EMPTY_CELL);
    } else if (child.value === undefined) {
      if (key === edited || child.meta.cleared) continue;
      const candidates = stash?.filter((entry) => entry.key === key) ?? [];
      const kept =
        candidates.find(({ owner }) => owner === ownerOf(child.slot)) ??
        candidates.findLast(
          ({ cell }) => named.has(key) && cell.value !== undefined && child.slot.accepts(cell.value),
        );
      if (kept && !child.slot.isForbidden) {
        stash = stash?.filter((entry) => entry !== kept);
        changes.set(key, kept.cell.value === undefined ? filler.fill(child.with(kept.cell)) : kept.cell);
      } else if (named.has(key)) changes.set(key, filler.fillChild(after, key));
    } else if (child.meta.placeholder && old.role === 'required' && child.role === 'optional') {
      changes.set(key, filler.fill(child.with(EMPTY_CELL)));
    } else if (child.meta.placeholder && child.shape.constant && child.kind !== 'boolean') {
      changes.set(key, filler.start(child.with(EMPTY_CELL)));
    } else changes.set(key, settle(filler, old, child));
  }
  const cell = withChildren(after, changes);
  return stash === after.meta.stash ? cell : withMeta(cell, { stash });
}

function settleItems(filler: Filler, before: Place, after: Place, items: readonly unknown[]): Cell {
  const changes = new Map<number, Cell>();
  items.forEach((_, index) => {
    const item = after.child(index);
    const oldSlot = before.shape.child(index);
    if (oldSlot !== item.slot) changes.set(index, settle(filler, new Place(oldSlot, item, 'row'), item));
  });
  return withChildren(after, changes);
}

/**
 * Brings the data in line after a change made other fields apply: values of fields that went are stashed,
 * fields that came get theirs back or their defaults. That can change conditions again, hence the rounds.
 */
export function settle(filler: Filler, start: Place, changed: Place, edited?: Key): Cell {
  let [before, after] = [start, changed];
  const seen = new Set<unknown>();
  while (before.shape !== after.shape && !seen.has(after.shape)) {
    seen.add(after.shape);
    const { value, kind } = after;
    let cell: Cell = after;
    if (isArray(value) && kind === 'array') cell = settleItems(filler, before, after, value);
    else if (isObject(value) && kind === 'object') cell = settleProperties(filler, before, after, edited);
    [before, after] = [after, after.with(cell)];
  }
  return after;
}
