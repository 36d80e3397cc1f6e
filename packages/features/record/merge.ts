import {
  keysOf,
  overwritten,
  rowId,
  rowsOf,
  trackedChild,
  withChildren,
  withRows,
  type Key,
  type TrackedValue,
} from '../../core/extension.js';
import { deepEqual, isArray, isObject, own } from '../../core/internal.js';

/** How many values differ. */
export function distance(a: unknown, b: unknown): number {
  if (a === b) return 0;
  const keys =
    isArray(a) && isArray(b)
      ? [...(a.length > b.length ? a : b).keys()]
      : isObject(a) && isObject(b)
        ? [...new Set([...keysOf(a), ...keysOf(b)])]
        : undefined;
  return keys
    ? (keys as Key[]).reduce<number>((sum, key) => sum + distance(own(a, key), own(b, key)), 0)
    : Number(!deepEqual(a, b));
}

/**
 * Makes in `mine` the changes that lead from `base` to `theirs`. Where both have changed a value, what the person
 * typed stays, unless `insists`.
 */
export function merged(
  base: TrackedValue,
  mine: TrackedValue,
  theirs: unknown,
  insists: boolean,
): TrackedValue {
  if (deepEqual(base.value, theirs) || deepEqual(mine.value, theirs)) return mine;
  if (isObject(theirs) && isObject(mine.value)) {
    const keys = new Set([...keysOf(theirs), ...keysOf(base.value)]);
    const inner = (key: string): TrackedValue =>
      merged(trackedChild(base, key), trackedChild(mine, key), own(theirs, key), insists);
    return withChildren(mine, new Map([...keys].map((key) => [key, inner(key)])));
  }
  if (isArray(theirs) && isArray(mine.value) && isArray(base.value))
    return mergedRows(base, mine, theirs, insists);
  if (!insists && mine.meta.edited && !deepEqual(mine.value, base.value)) return mine;
  return { value: theirs, meta: { ...overwritten(mine.meta, mine.value, theirs), edited: false } };
}

/** The page's rows have no identities: one that it left alone is known by its value, and the others by their order. */
function mergedRows(
  base: TrackedValue,
  mine: TrackedValue,
  theirs: readonly unknown[],
  insists: boolean,
): TrackedValue {
  const old = base.value as readonly unknown[];
  const free = new Set(old.keys());
  const take = (index: number | undefined): number | undefined =>
    index !== undefined && free.delete(index) ? index : undefined;
  const origins = theirs
    .map((row, index) => (deepEqual(row, old[index]) ? take(index) : undefined))
    .map((origin, index) => origin ?? take([...free].find((other) => deepEqual(theirs[index], old[other]))))
    .map((origin) => origin ?? take([...free][0]));

  const present = rowsOf(mine);
  const byId = new Map(present.map((row) => [row.id, row]));
  const rows = theirs.flatMap((value, index) => {
    const origin = origins[index];
    if (origin === undefined) return { value, meta: {}, id: undefined };
    const row = byId.get(rowId(base.meta, origin));
    return row ? { ...merged(trackedChild(base, origin), row, value, insists), id: row.id } : [];
  });
  const known = new Set(old.map((_, index) => rowId(base.meta, index)));
  if (origins.length !== old.length || origins.some((origin, index) => origin !== index))
    return withRows(mine, [...rows, ...present.filter(({ id }) => !known.has(id ?? ''))]);
  // The page has moved no row, so the person's order stands.
  const changed = new Map(rows.map((row) => [row.id, row]));
  return withChildren(mine, new Map(present.map((row, index) => [index, changed.get(row.id) ?? row])));
}
