import { isArray, isObject, isString, keysOf, own, withValues, type Key } from '../json/value.js';
import { NO_META, type Cell, type Meta } from './meta.js';

export const childCell = ({ value, meta }: Cell, key: Key): Cell => ({
  value: own(value, key),
  meta: meta.children?.get(String(key)) ?? NO_META,
});

export const withMeta = ({ value, meta }: Cell, changes: Meta): Cell => ({
  value,
  meta: { ...meta, ...changes },
});

export const sameCell = (a: Cell, b: Cell): boolean => Object.is(a.value, b.value) && a.meta === b.meta;

/** The keys that the object has or had, in the order of its rows. */
export function rememberedKeys({ value, meta }: Cell): readonly (string | undefined)[] {
  if (!meta.keys) return keysOf(value);
  const known = new Set(meta.keys);
  return [...meta.keys, ...keysOf(value).filter((key) => !known.has(key))];
}

export const rowId = ({ rows, generation = 0 }: Meta, index: number): string =>
  rows?.[index] ?? `${generation}.${index}`;

/** Replaces children, sharing all else. A key that comes back takes its old place in the key order. */
export function withChildren(cell: Cell, changes: ReadonlyMap<Key, Cell>): Cell {
  let children: Map<string, Meta> | undefined;
  const changed = new Map<Key, unknown>();
  for (const [key, { value, meta }] of changes) {
    const old = childCell(cell, key);
    if (meta !== old.meta) (children ??= new Map(cell.meta.children)).set(String(key), meta);
    if (!Object.is(value, old.value)) changed.set(key, value);
  }
  const meta = children ? { ...cell.meta, children } : cell.meta;
  if (!changed.size) return { value: cell.value, meta };
  if (isArray(cell.value)) {
    const items = [...cell.value];
    for (const [index, item] of changed) items[Number(index)] = item;
    return { value: items, meta };
  }
  return withProperties({ value: cell.value, meta }, changed);
}

function withProperties(cell: Cell, changed: ReadonlyMap<Key, unknown>): Cell {
  const old = isObject(cell.value) ? cell.value : {};
  const keepsKeys = [...changed].every(
    ([key, value]) => isString(key) && value !== undefined && own(old, key) !== undefined,
  );
  if (keepsKeys) return { value: withValues(old, changed as ReadonlyMap<string, unknown>), meta: cell.meta };
  const reorders = [...changed].some(
    ([key, value]) =>
      value === undefined || (own(old, key) === undefined && cell.meta.keys?.includes(String(key))),
  );
  if (!reorders) return { value: { ...old, ...Object.fromEntries(changed) }, meta: cell.meta };
  const keys = rememberedKeys(cell);
  const entries = [...new Set([...keys, ...changed.keys()])].flatMap((key) => {
    const value = key === undefined ? undefined : changed.has(key) ? changed.get(key) : own(old, key);
    return value === undefined ? [] : [[key, value]];
  });
  return { value: Object.fromEntries(entries), meta: { ...cell.meta, keys } };
}

export const withChild = (cell: Cell, key: Key, child: Cell): Cell =>
  withChildren(cell, new Map([[key, child]]));

/** One row of an array, as it is carried through a move. A row without an id is new. */
export interface Row extends Cell {
  readonly id?: string;
}

export const rowsOf = (cell: Cell): Row[] =>
  isArray(cell.value)
    ? cell.value.map((_, index) => ({ ...childCell(cell, index), id: rowId(cell.meta, index) }))
    : [];

export function withRows({ meta }: Cell, rows: readonly Row[]): Cell {
  const generation = (meta.generation ?? 0) + 1;
  const children = new Map<string, Meta>();
  rows.forEach((row, index) => row.meta !== NO_META && children.set(String(index), row.meta));
  return {
    value: rows.map(({ value }) => value),
    meta: {
      ...meta,
      children,
      generation,
      rows: rows.map(({ id }, index) => id ?? `${generation}+${index}`),
    },
  };
}
