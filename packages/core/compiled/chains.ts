import { sameValue } from '../diagnostics/walk.js';
import { LIMITS } from '../limits.js';
import type { SchemaNode } from '../schema/node.js';

/**
 * The most subschemas that apply inside one another to one value. Endless where a rule cannot be applied, as with
 * a cycle or a broken reference: only the evaluator knows what follows from that.
 */
export function longestChain(nodes: ReadonlyMap<SchemaNode, unknown>): number {
  const lengths = new Map<SchemaNode, number>();
  function lengthFrom(node: SchemaNode, depth: number): number {
    const known = lengths.get(node);
    if (known) return known;
    const { isPartial, references } = node.rules;
    if (depth > LIMITS.evaluationDepth || !nodes.has(node)) return Infinity;
    if (isPartial || references?.some(({ target }) => !target)) return Infinity;
    lengths.set(node, Infinity);
    let below = 0;
    for (const next of sameValue(node))
      if (next && below < Infinity) below = Math.max(below, lengthFrom(next, depth + 1));
    lengths.set(node, below + 1);
    return below + 1;
  }
  let longest = 0;
  for (const node of nodes.keys()) if (longest < Infinity) longest = Math.max(longest, lengthFrom(node, 0));
  return longest;
}
