import { cached, deepEqual, fingerprint, own } from '../json/value.js';
import type { SchemaNode } from '../schema/node.js';
import { flatten } from '../schema/rules.js';
import { allConstants, optionsOf, type SchemaOption } from './options.js';
import { declaredTypes, impliedType } from './types.js';

export interface Alternative {
  readonly node: SchemaNode;
  readonly parts: readonly SchemaNode[];
  readonly isNull: boolean;
  /** The properties that tell this alternative from the others, with the values that it allows. */
  readonly tags: ReadonlyMap<string, readonly SchemaOption[]>;
}

/** A `oneOf` or `anyOf`. */
export interface Union {
  /** Stays the same when the schema is compiled again, so that choices outlive a late document. */
  readonly id: string;
  readonly keyword: 'oneOf' | 'anyOf';
  readonly alternatives: readonly Alternative[];
  readonly isEnum: boolean;
  /** The only alternative besides `null`, if there is just one. */
  readonly sole?: number;
}

export const propertyNamesOf = (parts: readonly SchemaNode[]): string[] => [
  ...new Set(parts.flatMap(({ rules }) => [...(rules.properties?.keys() ?? [])])),
];

const propertyParts = (parts: readonly SchemaNode[], name: string): SchemaNode[] =>
  flatten(parts.flatMap(({ rules }) => rules.properties?.get(name) ?? []));

/** The properties with listed values: an alternative's own, and those that all of an inner union's have. */
function listedProperties(parts: readonly SchemaNode[], depth = 0): Map<string, readonly SchemaOption[]> {
  const listed = new Map<string, readonly SchemaOption[]>();
  for (const name of propertyNamesOf(parts)) {
    const options = optionsOf(propertyParts(parts, name));
    if (options) listed.set(name, options);
  }
  for (const { rules } of depth < 2 ? parts : []) {
    const inner = (rules.oneOf ?? rules.anyOf ?? []).map((one) =>
      listedProperties(flatten([one]), depth + 1),
    );
    for (const name of inner[0]?.keys() ?? []) {
      if (!listed.has(name) && inner.every((one) => one.has(name)))
        listed.set(
          name,
          inner.flatMap((one) => one.get(name) ?? []),
        );
    }
  }
  return listed;
}

function readUnion(node: SchemaNode, keyword: Union['keyword'], nodes: readonly SchemaNode[]): Union {
  const valueSets = new Map<string, Set<string>>();
  const alternatives = nodes.map((alternative) => {
    const parts = flatten([alternative]);
    const tags = listedProperties(nodes.length > 1 ? parts : []);
    for (const [name, options] of tags) {
      cached(valueSets, name, () => new Set<string>()).add(fingerprint(options.map(({ value }) => value)));
    }
    const options = optionsOf(parts);
    return { node: alternative, parts, tags, isNull: options?.length === 1 && options[0]?.value === null };
  });
  for (const { tags } of alternatives) {
    for (const name of tags.keys()) if (valueSets.get(name)?.size === 1) tags.delete(name);
  }
  const real = alternatives.flatMap(({ isNull }, index) => (isNull ? [] : index));
  return {
    id: `${node.pointer}/${keyword}`,
    keyword,
    alternatives,
    isEnum: allConstants(nodes),
    sole: real.length === 1 ? real[0] : undefined,
  };
}

const unions = new WeakMap<SchemaNode, readonly Union[]>();

export function unionsOf(node: SchemaNode): readonly Union[] {
  if (!node.rules.oneOf && !node.rules.anyOf) return [];
  return cached(unions, node, () =>
    (['oneOf', 'anyOf'] as const).flatMap((keyword) => {
      const nodes = node.rules[keyword];
      return nodes ? readUnion(node, keyword, nodes) : [];
    }),
  );
}

export const allows = (options: readonly SchemaOption[], value: unknown): boolean =>
  options.some((option) => deepEqual(option.value, value));

/** Whether the alternative allows what `value` holds under these tags. */
export const agreesOn = (names: readonly string[], { tags }: Alternative, value: unknown): boolean =>
  names.every((name) => {
    const options = tags.get(name);
    return !options || allows(options, own(value, name));
  });

/** Whether `parts` would put anything on screen that `outer` does not, rather than only constrain it. */
export function addsFields(parts: readonly SchemaNode[], outer: readonly SchemaNode[], depth = 0): boolean {
  if (depth > 3) return false;
  const outerTypes = declaredTypes(outer) ?? [impliedType(outer)];
  const types = declaredTypes(parts);
  if (types && types.join() !== outerTypes.join() && !(outerTypes.length === 1 && optionsOf(outer)))
    return true;
  if (!depth && optionsOf(parts) && !optionsOf(outer)) return true;
  const isNew = (name: string): boolean => !outer.some(({ rules }) => rules.properties?.has(name));
  return parts.some((part) => {
    const {
      items,
      prefixItems,
      patternProperties,
      additionalProperties,
      required = [],
      properties,
    } = part.rules;
    const reshapes = (name: string): boolean => {
      const inner = propertyParts([part], name);
      if (inner.some(({ raw }) => raw === false)) return false;
      return isNew(name) || (!optionsOf(inner) && addsFields(inner, propertyParts(outer, name), depth + 1));
    };
    return (
      !!(items ?? prefixItems ?? patternProperties) ||
      typeof additionalProperties?.raw === 'object' ||
      required.some(isNew) ||
      [...(properties?.keys() ?? [])].some(reshapes) ||
      unionsOf(part).some(({ alternatives }) =>
        alternatives.some((alternative) => addsFields(alternative.parts, outer, depth + 1)),
      )
    );
  });
}
