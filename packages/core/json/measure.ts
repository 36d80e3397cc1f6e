import { LIMITS } from '../limits.js';
import { toPointer } from './pointer.js';
import { isArray, isContainer, type JsonObject, type Key } from './value.js';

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
  // A schema spends two levels (`properties`, then the name) on each level of data.
  const deepest = shared ? 2 * LIMITS.nesting + 2 : LIMITS.nesting;
  let size = 0;

  function visit(value: unknown, depth: number): Excess['limit'] | undefined {
    if (typeof value !== 'object' || !isContainer(value)) {
      size += typeof value === 'string' ? value.length + 2 : String(value).length;
      return size > LIMITS.size ? 'size' : undefined;
    }
    if (shared && seen.size === seen.add(value).size) return undefined;
    if (depth >= deepest) return 'nesting';
    size += 1;
    const keys = isArray(value) ? undefined : Object.keys(value);
    for (let index = 0; index < (keys ?? (value as unknown[])).length; index++) {
      const name = keys?.[index];
      size += name === undefined ? 1 : name.length + 4;
      const limit = visit((value as JsonObject)[name ?? index], depth + 1);
      if (limit) return (path.unshift(name ?? index), limit);
    }
    return undefined;
  }

  const limit = visit(root, 0);
  return limit && { limit, pointer: limit === 'size' ? '' : toPointer(path) };
}

export const describeExcess = (what: string, { limit, pointer }: Excess): string =>
  limit === 'size'
    ? `The ${what} is larger than the limit of ${LIMITS.size / 1e6} MB.`
    : `The ${what} is nested deeper than the limit of ${LIMITS.nesting} levels, at ${pointer.slice(0, 60)}…`;
