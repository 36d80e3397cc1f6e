import type { SchemaNode } from '../schema/node.js';
import { shownInPlace, itemSchema, propertySchemas } from '../schema/rules.js';

/** All subschemas that may apply at a place, whatever the data. Empty where nothing is known. */
export type Reach = readonly SchemaNode[];

export function reachOf(nodes: readonly (SchemaNode | undefined)[]): Reach {
  const found = new Set(nodes);
  for (const node of found) {
    if (!node) continue;
    const { oneOf = [], anyOf = [], dependencies = [], then, else: otherwise, references } = node.rules;
    if (references?.some(({ target }) => !target)) return [];
    const dependents = dependencies.map(({ schema }) => schema);
    for (const part of [...shownInPlace(node), ...oneOf, ...anyOf, ...dependents, then, otherwise])
      found.add(part);
  }
  return [...found].filter((node) => !!node);
}

export const mayBe = (reach: Reach, type: 'object' | 'array'): boolean =>
  reach.some(
    ({ rules }) =>
      rules.types?.includes(type) ??
      (type === 'array' ? (rules.items ?? rules.prefixItems) : rules.properties),
  );

export const declares = (reach: Reach, name: string): boolean =>
  reach.some(({ rules }) => rules.properties?.has(name) || rules.required?.includes(name));

export const itemsOf = (reach: Reach): Reach =>
  reachOf(reach.flatMap(({ rules }) => [rules.items, rules.unevaluatedItems, ...(rules.prefixItems ?? [])]));

/** What may apply under a name or an index; nothing if the schema has no such place. */
function childOf(reach: Reach, name: string): Reach | undefined {
  const isIndex = /^\d+$/.test(name) && mayBe(reach, 'array');
  const nodes = reach
    .flatMap((part) =>
      isIndex ? itemSchema(part, +name) : [...propertySchemas(part, name), part.rules.unevaluatedProperties],
    )
    .filter((node) => node?.raw);
  const isFreeForm = (): boolean =>
    reach.every(
      ({ rules }) =>
        !(rules.properties ?? rules.patternProperties ?? rules.additionalProperties ?? rules.items) &&
        rules.types?.includes('object') !== false,
    );
  return nodes.length || isIndex || declares(reach, name) || isFreeForm() ? reachOf(nodes) : undefined;
}

/** Stops early: a stale UI schema can have thousands of faults against thousands of properties. */
function firstNames(reach: Reach): string[] {
  const names = new Set<string>();
  for (const { rules } of reach)
    for (const name of rules.properties?.keys() ?? []) if (names.add(name).size > 8) return [...names];
  return [...names];
}

export interface Target {
  readonly reach: Reach;
  /** The path leads through a map, which allows the name without declaring it. */
  readonly isEntry: boolean;
}

/** Follows a data path through the schema. Where it leads nowhere, `fail` is told why and what to do. */
export function follow(
  start: Reach,
  path: readonly string[],
  fail?: (why: string) => void,
): Target | undefined {
  let reach = start;
  let isEntry = false;
  for (const name of path) {
    const next = childOf(reach, name);
    if (!next) {
      const names = firstNames(reach);
      const fix = names.length
        ? `Use one of: ${names.slice(0, 8).join(', ')}${names.length > 8 ? '…' : '.'}`
        : 'Add it there, or remove it here.';
      return void fail?.(`The schema has no property "${name}" at this place. ${fix}`);
    }
    isEntry ||= !declares(reach, name) && !mayBe(reach, 'array');
    reach = next;
  }
  return { reach, isEntry };
}
