import { LIMITS } from '../limits.js';
import { isJsonObject } from './value-tests.js';

/** No number, boolean or `null` is longer as text, with its comma. */
const LONGEST_SCALAR = 26;
const TOO_LARGE = LIMITS.size + 1;

export interface Extent {
  /** At least the characters that `findExcess` counts. Past the limit for what is too deep, or holds more than JSON. */
  size: number;
  depth: number;
  values: number;
}

/** What a value adds to the size, unless it has values in it. */
const sizeOfScalar = (value: unknown): number | undefined =>
  typeof value === 'string'
    ? value.length + 3
    : typeof value === 'number' || typeof value === 'boolean' || value == null
      ? LONGEST_SCALAR
      : undefined;

function add(value: unknown, depth: number, extent: Extent): void {
  let size = 2;
  let values = 0;
  if (typeof value !== 'object' || depth >= LIMITS.nesting || extent.size > LIMITS.size) size = TOO_LARGE;
  else if (Array.isArray(value))
    for (; values < value.length && extent.size + size <= LIMITS.size; values++) {
      const own = sizeOfScalar(value[values]);
      if (own) size += own;
      else add(value[values], depth + 1, extent);
    }
  else if (isJsonObject(value))
    for (const key in value) {
      const child = value[key];
      const own = sizeOfScalar(child);
      size += key.length + 4 + (own ?? 0);
      values++;
      if (!own) add(child, depth + 1, extent);
    }
  else size += String(value).length;
  extent.size += size;
  extent.values += values;
  if (depth >= extent.depth) extent.depth = depth + 1;
}

/** A quick upper bound on how large data is. */
export function extentOf(data: unknown): Extent {
  const extent = { size: sizeOfScalar(data) ?? 0, depth: 0, values: 1 };
  if (!extent.size) add(data, 0, extent);
  return extent;
}
