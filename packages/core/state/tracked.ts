import { isArray, isObject, isString, keysOf, own, withValues, type Key } from '../json/value.js';
import { NO_META, type TrackedValue, type Meta } from './meta.js';

export const trackedChild = ({ value, meta }: TrackedValue, key: Key): TrackedValue => ({
  value: own(value, key),
  meta: meta.children?.get(String(key)) ?? NO_META,
});

export const withMeta = ({ value, meta }: TrackedValue, changes: Meta): TrackedValue => ({
  value,
  meta: { ...meta, ...changes },
});

export const isSameTracked = (a: TrackedValue, b: TrackedValue): boolean =>
  Object.is(a.value, b.value) && a.meta === b.meta;

/** The keys that the object has or had, in the order of its rows. */
export function rememberedKeys({ value, meta }: TrackedValue): readonly (string | undefined)[] {
  if (!meta.keys) return keysOf(value);
  const known = new Set(meta.keys);
  return [...meta.keys, ...keysOf(value).filter((key) => !known.has(key))];
}

export const rowId = ({ rows, generation = 0 }: Meta, index: number): string =>
  rows?.[index] ?? `${generation}.${index}`;

/** Replaces children, sharing all else. A key that comes back takes its old place in the key order. */
export function withChildren(tracked: TrackedValue, changes: ReadonlyMap<Key, TrackedValue>): TrackedValue {
  let children: Map<string, Meta> | undefined;
  const changed = new Map<Key, unknown>();
  for (const [key, { value, meta }] of changes) {
    const old = trackedChild(tracked, key);
    if (meta !== old.meta) (children ??= new Map(tracked.meta.children)).set(String(key), meta);
    if (!Object.is(value, old.value)) changed.set(key, value);
  }
  const meta = children ? { ...tracked.meta, children } : tracked.meta;
  if (!changed.size) return { value: tracked.value, meta };
  if (isArray(tracked.value)) {
    const items = [...tracked.value];
    for (const [index, item] of changed) items[Number(index)] = item;
    return { value: items, meta };
  }
  return withProperties({ value: tracked.value, meta }, changed);
}

function withProperties(tracked: TrackedValue, changed: ReadonlyMap<Key, unknown>): TrackedValue {
  const old = isObject(tracked.value) ? tracked.value : {};
  const keepsKeys = [...changed].every(
    ([key, value]) => isString(key) && value !== undefined && own(old, key) !== undefined,
  );
  if (keepsKeys)
    return { value: withValues(old, changed as ReadonlyMap<string, unknown>), meta: tracked.meta };
  const reorders = [...changed].some(
    ([key, value]) =>
      value === undefined || (own(old, key) === undefined && tracked.meta.keys?.includes(String(key))),
  );
  if (!reorders) return { value: { ...old, ...Object.fromEntries(changed) }, meta: tracked.meta };
  const keys = rememberedKeys(tracked);
  const entries = [...new Set([...keys, ...changed.keys()])].flatMap((key) => {
    const value = key === undefined ? undefined : changed.has(key) ? changed.get(key) : own(old, key);
    return value === undefined ? [] : [[key, value]];
  });
  return { value: Object.fromEntries(entries), meta: { ...tracked.meta, keys } };
}

export const withChild = (tracked: TrackedValue, key: Key, child: TrackedValue): TrackedValue =>
  withChildren(tracked, new Map([[key, child]]));

/** One row of an array, as it is carried through a move. A row without an id is new. */
export interface Row extends TrackedValue {
  readonly id?: string;
  /** The id of the row that a new one is a copy of. */
  readonly model?: string;
}

export const rowsOf = (tracked: TrackedValue): Row[] =>
  isArray(tracked.value)
    ? tracked.value.map((_, index) => ({ ...trackedChild(tracked, index), id: rowId(tracked.meta, index) }))
    : [];

export function withRows({ meta }: TrackedValue, rows: readonly Row[]): TrackedValue {
  const generation = (meta.generation ?? 0) + 1;
  const children = new Map<string, Meta>();
  rows.forEach((row, index) => row.meta !== NO_META && children.set(String(index), row.meta));
  return {
    value: rows.map(({ value }) => value),
    meta: {
      ...meta,
      children,
      generation,
      rows: rows.map(
        ({ id, model }, index) => id ?? `${generation}+${index}${model?.replace(/^(.*=)?/, '=') ?? ''}`,
      ),
    },
  };
}
