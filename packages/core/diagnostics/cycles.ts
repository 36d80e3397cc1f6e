import type { SchemaNode } from '../schema/node.js';
import type { Edges } from './walk.js';

const NAMED_STEPS = 6;

/** The cycles among `nodes`, each under the node by which it is entered, as text: `#/a → #/b → #/a`. */
export function findCycles(nodes: ReadonlySet<SchemaNode>, edges: Edges): Map<SchemaNode, string> {
  const cycles = new Map<SchemaNode, string>();
  const depths = new Map<SchemaNode, number>();
  const path: SchemaNode[] = [];
  // The search keeps its own stack, as a chain of references can be longer than the call stack.
  const pending: Iterator<SchemaNode | undefined>[] = [nodes.keys()];
  for (let siblings; (siblings = pending.at(-1));) {
    const step = siblings.next();
    const node = step.done ? undefined : step.value;
    if (step.done) {
      pending.pop();
      path.pop();
    }
    if (!node || !nodes.has(node)) continue;
    const depth = depths.get(node);
    if (depth === undefined) {
      const next = edges(node);
      if (!next.length) continue;
      depths.set(node, path.push(node) - 1);
      pending.push(next.values());
    } else if (path[depth] === node) {
      const steps = path.slice(depth, depth + NAMED_STEPS).map(placeOf);
      if (path.length > depth + NAMED_STEPS) steps.push('…');
      cycles.set(node, [...steps, steps[0]].join(' → '));
    }
  }
  return cycles;
}

const placeOf = ({ pointer }: SchemaNode): string => pointer.replace(/^(?=\/|$)/, '#');
