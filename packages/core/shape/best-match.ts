import { isObject, own } from '../json/value.js';
import type { Evaluator } from '../validation/evaluator.js';
import type { Result } from '../validation/result.js';
import { declaredTypes, fitsType, impliedType } from './types.js';
import { allows, namesIn, unionsOf, type Alternative } from './union.js';

/** Each weight outranks any sum of those below it that real data reaches. */
const WEIGHT = { valid: 1e9, type: 1e7, tag: 1e4, key: 10 };

function countViolations(result: Result, most: number): number {
  let count = 0;
  for (const failure of result) {
    if (count >= most) break;
    count += 'result' in failure ? countViolations(failure.result, most - count) : 1;
  }
  return count;
}

/** How much of the value the alternative speaks about, whether or not the value is valid. */
function resemblance({ parts, tags }: Alternative, value: unknown, depth: number): number {
  const types = declaredTypes(parts) ?? [impliedType(parts) ?? []].flat();
  let score = 0;
  if (types.length) score = types.some((type) => fitsType(value, type)) ? 0 : -WEIGHT.type;
  for (const [name, options] of tags) {
    if (own(value, name) !== undefined) score += allows(options, own(value, name)) ? WEIGHT.tag : -WEIGHT.tag;
  }
  for (const name of isObject(value) ? namesIn(parts) : [])
    if (own(value, name) !== undefined) score += WEIGHT.key;
  for (const { alternatives } of depth < 2 ? parts.flatMap(unionsOf) : []) {
    score += alternatives.reduce(
      (best, inner) => Math.max(best, resemblance(inner, value, depth + 1)),
      -Infinity,
    );
  }
  return score;
}

/** The alternative that the value matches best; the first among equals, and the first for no value. */
export function bestMatch(
  evaluator: Evaluator,
  alternatives: readonly Alternative[],
  value: unknown,
): Alternative | undefined {
  let best = alternatives.find(({ isNull }) => !isNull);
  if (value === undefined) return best;
  // Where `null` is one of them, it is an empty input.
  if (value === null && alternatives.some(({ isNull }) => isNull))
    return alternatives.find(({ isConstant }) => !isConstant);
  const named = alternatives.find(({ tags, discriminator = '' }) =>
    allows(tags.get(discriminator) ?? [], own(value, discriminator)),
  );
  if (named) return named;
  let bestScore = -Infinity;
  for (const alternative of alternatives) {
    const violations = countViolations(evaluator.evaluate(alternative.node, value), WEIGHT.key - 1);
    const score = resemblance(alternative, value, 0) + (violations ? -violations : WEIGHT.valid);
    if (score > bestScore) [best, bestScore] = [alternative, score];
  }
  return best;
}
