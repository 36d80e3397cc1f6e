import { LIMITS } from '../limits.js';

export type JsonObject = Readonly<Record<string, unknown>>;
export type JsonType = 'string' | 'number' | 'integer' | 'boolean' | 'object' | 'array' | 'null';
export type Key = string | number;
export type Path = readonly Key[];

export const JSON_TYPES: readonly JsonType[] = [
  'string',
  'number',
  'integer',
  'boolean',
  'object',
  'array',
  'null',
];

export const isArray = (value: unknown): value is readonly unknown[] => Array.isArray(value);
export const isString = (value: unknown): value is string => typeof value === 'string';

/** A `Date`, `File` or `Map` is no JSON object: it is carried along untouched. */
export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && Object.prototype.toString.call(value) === '[object Object]';

export const isContainer = (value: unknown): value is JsonObject | readonly unknown[] =>
  isArray(value) || isObject(value);

/** Reads own properties only, so that `constructor` and `__proto__` are keys like any other. */
export function own(container: unknown, key: Key): unknown {
  return typeof container === 'object' && container !== null && Object.hasOwn(container, key)
    ? (container as JsonObject)[key]
    : undefined;
}

export const valueAt = (root: unknown, path: Path): unknown => path.reduce(own, root);

/** Listing the keys of a wide object is slow, and an edit seldom changes them. */
const knownKeys = new WeakMap<object, readonly string[]>();

/** As in JSON text, a key whose value is `undefined` does not exist. */
export const keysOf = (value: unknown): readonly string[] =>
  isObject(value)
    ? (knownKeys.get(value) ?? Object.keys(value).filter((key) => value[key] !== undefined))
    : [];

/** Like `Object.fromEntries`, without an array for each key. */
export function objectFrom(keys: readonly string[], valueOf: (key: string) => unknown): JsonObject {
  const object: Record<string, unknown> = {};
  for (const key of keys) {
    const value = valueOf(key);
    // Assigning an inherited name would call a setter, or fail on a frozen prototype.
    if (key in Object.prototype)
      Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
    else object[key] = value;
  }
  return object;
}

/** A copy with other values for some of its keys. Only for the form's own data, which nobody mutates. */
export function withValues(object: JsonObject, changed: ReadonlyMap<string, unknown>): JsonObject {
  const keys = keysOf(object);
  const copy = objectFrom(keys, (key) => (changed.has(key) ? changed.get(key) : object[key]));
  knownKeys.set(copy, keys);
  return copy;
}

export const entriesOf = (value: unknown): [string, unknown][] =>
  keysOf(value).map((key) => [key, own(value, key)]);

export const textOrNothing = (value: unknown): string | undefined => (isString(value) ? value : undefined);

export function typeOf(value: unknown): Exclude<JsonType, 'integer'> | undefined {
  if (typeof value === 'string') return 'string';
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'number') return Number.isFinite(value) ? 'number' : undefined;
  if (value === null) return 'null';
  if (isArray(value)) return 'array';
  return isObject(value) ? 'object' : undefined;
}

export const hasType = (value: unknown, type: JsonType): boolean =>
  type === 'integer' ? Number.isInteger(value) : typeOf(value) === type;

/** JSON equality. Past the nesting limit values count as different, which ends a cycle. */
export function deepEqual(a: unknown, b: unknown, depth = 0): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (depth > 4 * LIMITS.nesting) return false;
  if (isArray(a)) {
    return isArray(b) && a.length === b.length && a.every((item, i) => deepEqual(item, b[i], depth + 1));
  }
  if (!isObject(a) || !isObject(b)) return false;
  const keys = keysOf(a);
  return keys.length === keysOf(b).length && keys.every((key) => deepEqual(a[key], own(b, key), depth + 1));
}

/** JSON text for people. What JSON cannot hold (a cycle, a `BigInt`) is named instead. */
export function jsonText(value: unknown, indent?: number): string {
  try {
    return typeof value === 'number' ? String(value) : (JSON.stringify(value, null, indent) ?? '');
  } catch {
    return isContainer(value) ? Object.prototype.toString.call(value) : String(value);
  }
}

/** A string as it is, anything else as JSON text. */
export const displayText = (value: unknown): string => (isString(value) ? value : jsonText(value));

/** A text that is the same exactly for equal values, whatever their key order. */
export function fingerprint(value: unknown, depth = 0): string {
  if (depth > LIMITS.nesting) return '…';
  if (isArray(value)) return `[${value.map((item) => fingerprint(item, depth + 1)).join()}]`;
  if (!isObject(value)) return jsonText(value);
  const members = keysOf(value)
    .toSorted()
    .map((key) => `${jsonText(key)}:${fingerprint(value[key], depth + 1)}`);
  return `{${members.join()}}`;
}

/** The value stored under `key`, made on first use. */
export function cached<K, V>(
  cache: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  let value = cache.get(key);
  if (value === undefined) cache.set(key, (value = make()));
  return value;
}
