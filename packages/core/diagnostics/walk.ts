import { isObject } from '../json/value.js';
import type { SchemaNode } from '../schema/node.js';
import { inPlace } from '../schema/rules.js';
import { eachSubschema, isSchema } from '../schema/subschemas.js';

/** The nodes that a node leads to. Gaps stand for absent keywords. */
export type Edges = (node: SchemaNode) => readonly (SchemaNode | undefined)[];

/** Dynamic anchors give a subschema one node for each scope, and scopes can multiply without measure. */
const NODES_PER_SUBSCHEMA = 100;

/** The starting nodes and all that they lead to, the nearest first. */
export function reach(start: Iterable<SchemaNode>, edges: Edges, limit = Infinity): Set<SchemaNode> {
  const nodes = new Set(start);
  const pointers = new Set<string>();
  for (const node of nodes) {
    pointers.add(node.pointer);
    for (const next of edges(node)) {
      if (nodes.size >= Math.min(limit, NODES_PER_SUBSCHEMA * (pointers.size + 1000))) return nodes;
      if (next) nodes.add(next);
    }
  }
  return nodes;
}

/** The subschemas that may apply to the same value as `node`. */
export const sameValue: Edges = (node) => {
  const { anyOf = [], oneOf = [], dependencies = [], not, if: test, then, else: otherwise } = node.rules;
  const conditional = test ? [test, then, otherwise] : [];
  return [
    ...inPlace(node),
    ...anyOf,
    ...oneOf,
    ...dependencies.map(({ schema }) => schema),
    not,
    ...conditional,
  ];
};

/** The subschemas that validation may apply from `node`. */
export const applied: Edges = (node) => {
  const { rules } = node;
  return [
    ...sameValue(node),
    ...(rules.properties?.values() ?? []),
    ...(rules.patternProperties?.map(([, schema]) => schema) ?? []),
    ...(rules.prefixItems ?? []),
    rules.items,
    rules.contains,
    rules.propertyNames,
    rules.additionalProperties,
    rules.unevaluatedProperties,
    rules.unevaluatedItems,
  ];
};

/** Those of them that describe a field; `if` and `not` only ask a question. */
export const shown: Edges = (node) =>
  applied(node).filter((next) => next !== node.rules.if && next !== node.rules.not);

/** All that is written in `node`, applied or not, and what it refers to. */
export const written: Edges = (node) => {
  const nodes = [...inPlace(node)];
  if (isObject(node.raw)) {
    eachSubschema(node.raw, (raw, path) => {
      // A keyword that holds no schema is a fault of `node`; a member of a list or map is its own.
      if (path.length > 1 ? raw !== undefined : isSchema(raw)) nodes.push(node.child(...path));
    });
  }
  return nodes;
};
