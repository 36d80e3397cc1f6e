import { isArray } from '../json/value.js';
import type { Slot } from '../shape/model.js';
import { resolve } from '../shape/resolve.js';
import { fitsType } from '../shape/types.js';
import { allows } from '../shape/union.js';
import { rowsOf, withRows } from './tracked.js';
import { ABSENT, type TrackedValue, type Stashed } from './meta.js';
import type { BoundValue } from './bound-value.js';

export const ownerOf = (slot: Slot): string => slot.nodes.map(({ pointer }) => pointer).join(' ');

export const stashed = (key: string, bound: BoundValue): Stashed => ({
  key,
  owner: ownerOf(bound.slot),
  slot: bound.slot,
  tracked: bound,
});

export const stashWith = (stash: readonly Stashed[] = [], entry: Stashed): Stashed[] => [
  ...stash.filter(({ key, owner }) => key !== entry.key || owner !== entry.owner),
  { ...entry, tracked: { value: entry.tracked.value, meta: entry.tracked.meta } },
];

/** Whether the slot's field can show the value as its own, valid or not: of its type, or among its options. */
export function canHold(slot: Slot, value: unknown): boolean {
  if (value === null) return slot.accepts(null);
  const { kind, shape } = resolve(slot, value);
  // An unticked box that has to be ticked is an error, not another kind of value.
  if (shape.options) return allows(shape.options, value) || (kind === 'boolean' && value === false);
  if (kind === 'json') return true;
  return (
    fitsType(value, kind) &&
    (!isArray(value) || value.every((item, index) => holdsItem(shape.child(index), item)))
  );
}

const holdsItem = (slot: Slot, item: unknown): boolean => !slot.isForbidden && canHold(slot, item);

/**
 * As much of a value as the subschemas that have just come can hold: all, some of its items, or nothing.
 * Those that applied before have no say, so a loaded misfit stays through changes that are not about it.
 */
export function heldPart(old: BoundValue, now: BoundValue): TrackedValue {
  const { value } = now;
  if (value === undefined) return old.kind === now.kind ? now : ABSENT;
  const newcomers = now.slot.model.slot(now.slot.nodes.filter((node) => !old.slot.nodes.includes(node)));
  if (canHold(newcomers, value)) return now;
  const { shape, kind } = resolve(newcomers, value);
  if (kind !== 'array' || shape.positions) return ABSENT;
  const item = shape.child(0);
  // A row that is still blank has no value that could be wrong.
  const isBlank = ({ meta }: TrackedValue): unknown =>
    meta.placeholder && resolve(item, undefined).kind === old.child(0).with(ABSENT).kind;
  const rows = rowsOf(now).filter((row) => holdsItem(item, row.value) || isBlank(row));
  if (!rows.length) return ABSENT;
  return rows.length === rowsOf(now).length ? now : withRows(now, rows);
}
