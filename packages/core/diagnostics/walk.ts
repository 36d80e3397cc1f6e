import { isObject } from '../json/value.js';
import type { SchemaNode } from '../schema/node.js';
import { inPlace } from '../schema/rules.js';
import { eachSubschema, isSchema } from '../schema/subschemas.js';

/** The nodes that a node leads to. Gaps stand for absent keywords. */
export type Edges = (node: SchemaNode) => readonly (SchemaNode | undefined)[];

/** A subschema describes a field, or only asks a question (under `if` or `not`), or is never applied. */
export type Role = 'field' | 'question' | 'unused';

/** Dynamic anchors give a subschema one node for each scope, and scopes can multiply without measure. */
const NODES_PER_SUBSCHEMA = 20;
const SPARE_NODES = 10_000;

/** The subschemas that may apply to the same value as `node`. */
export const sameValue: Edges = (node) => {
  const { rules } = node;
  const { anyOf, oneOf, dependencies, not, if: test } = rules;
  if (!(anyOf || oneOf || dependencies || not || test)) return inPlace(node);
  const conditional = test && [test, rules.then, rules.else];
  return [inPlace(node), anyOf, oneOf, dependencies?.map(({ schema }) => schema), not, conditional].flat();
};

/** Every subschema that can be found from `root`, the nearest first. Nothing here recurses. */
export function walk(root: SchemaNode, { unused }: { unused: boolean }): Map<SchemaNode, Role> {
  const roles = new Map<SchemaNode, Role>();
  const queues: Record<Role, SchemaNode[]> = { field: [root], question: [], unused: [] };
  const seen = new Set<unknown>();

  function drain(role: Role): void {
    const queue = queues[role];
    const add = (next?: SchemaNode): unknown => next && queue.push(next);
    for (const node of queue) {
      if (roles.has(node)) continue;
      seen.add(isObject(node.raw) ? node.raw : node.pointer);
      if (roles.size > NODES_PER_SUBSCHEMA * seen.size + SPARE_NODES) return;
      roles.set(node, role);
      if (node.isLeaf) continue;
      const { rules } = node;
      for (const next of sameValue(node)) {
        if (next && role === 'field' && (next === rules.if || next === rules.not)) queues.question.push(next);
        else add(next);
      }
      rules.properties?.forEach(add);
      rules.patternProperties?.forEach(([, schema]) => add(schema));
      rules.prefixItems?.forEach(add);
      add(rules.items);
      add(rules.contains);
      add(rules.propertyNames);
      add(rules.additionalProperties);
      add(rules.unevaluatedProperties);
      add(rules.unevaluatedItems);
      if (role === 'unused') addWritten(node);
    }
  }

  function addWritten(node: SchemaNode): void {
    if (node.isLeaf || !isObject(node.raw)) return;
    eachSubschema(node.raw, (raw, path) => {
      // A keyword that holds no schema is a fault of `node`; a member of a list or map is its own.
      const isMember = path.length > 1 && raw !== undefined;
      if ((isMember || isSchema(raw)) && !(isObject(raw) && seen.has(raw)))
        queues.unused.push(node.child(...path));
    });
  }

  drain('field');
  drain('question');
  if (unused) {
    for (const node of roles.keys()) addWritten(node);
    drain('unused');
  }
  return roles;
}
