import { LIMITS } from '../limits.js';
import { toPointer } from './pointer.js';
import { isArray, isContainer, isString, type JsonObject, type Key } from './value.js';

export interface Excess {
  readonly limit: 'size' | 'nesting';
  readonly pointer: string;
}

/**
 * Finds where a value is too large or too deep, stopping there. A value that contains itself is too deep,
 * unless `shared` says to count each object once, as suits a schema whose references are object links.
 */
export function findExcess(root: unknown, { shared = false } = {}): Excess | undefined {
  const seen = new Set<unknown>();
  const path: Key[] = [];
  let size = 0;

  function visit(value: unknown): Excess['limit'] | undefined {
    if (!isContainer(value)) {
      size += isString(value) ? value.length + 2 : String(value).length;
      return size > LIMITS.size ? 'size' : undefined;
    }
    if (shared && seen.size === seen.add(value).size) return undefined;
    // A schema spends two levels (`properties`, then the name) on each level of data.
    if (path.length >= (shared ? 2 * LIMITS.nesting + 2 : LIMITS.nesting)) return 'nesting';
    size += 1;
    for (const key of isArray(value) ? value.keys() : Object.keys(value)) {
      size += isString(key) ? key.length + 4 : 1;
      path.push(key);
      const limit = visit((value as JsonObject)[key]);
      if (limit) return limit;
      path.pop();
    }
    return undefined;
  }

  const limit = visit(root);
  return limit && { limit, pointer: limit === 'size' ? '' : toPointer(path) };
}

export const describeExcess = (what: string, { limit, pointer }: Excess): string =>
  limit === 'size'
    ? `The ${what} is larger than the limit of ${LIMITS.size / 1e6} MB.`
    : `The ${what} is nested deeper than the limit of ${LIMITS.nesting} levels, at ${pointer.slice(0, 60)}…`;
