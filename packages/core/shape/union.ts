import { fromPointer } from '../json/pointer.js';
import { cached, deepEqual, entriesOf, fingerprint, isString, own, textOrNothing } from '../json/value.js';
import type { SchemaNode } from '../schema/node.js';
import { flatten } from '../schema/rules.js';
import { declares, requires, speakersOn } from '../schema/speakers.js';
import { splitUri } from '../schema/uri.js';
import { allConstants, annotation, optionsOf, type SchemaOption } from './options.js';
import { declaredTypes, impliedType } from './types.js';

export interface Alternative {
  readonly node: SchemaNode;
  readonly parts: readonly SchemaNode[];
  readonly isNull: boolean;
  /** It allows one value only. */
  readonly isConstant: boolean;
  /** The tag by which OpenAPI's `discriminator` knows it. */
  readonly discriminator?: string;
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
  /** The only alternative besides `null` and suggestions, if there is just one. */
  readonly sole?: number;
  /** The texts that are listed beside an alternative that takes any text. */
  readonly suggestions?: readonly string[];
  readonly node: SchemaNode;
  /** The tags of all alternatives, and those of them whose value alone names one alternative. */
  readonly tagNames: readonly string[];
  readonly decisiveTags: readonly string[];
  /** Alternatives that are parts of one object, rather than kinds of it. */
  readonly together: readonly Alternative[];
}

export const propertyNamesOf = (parts: readonly SchemaNode[]): string[] => [
  ...new Set(parts.flatMap(({ rules }) => [...(rules.properties?.keys() ?? [])])),
];

const named = new WeakMap<readonly SchemaNode[], readonly string[]>();

/** The properties that the parts require or declare. */
export const namesIn = (parts: readonly SchemaNode[]): readonly string[] =>
  cached(named, parts, () => [
    ...new Set([...parts.flatMap(({ rules }) => rules.required ?? []), ...propertyNamesOf(parts)]),
  ]);

export const propertyParts = (parts: readonly SchemaNode[], name: string): readonly SchemaNode[] =>
  flatten(speakersOn(name, parts).flatMap(({ rules }) => rules.properties?.get(name) ?? []));

/** The properties with listed values: an alternative's own, and those that all of an inner union's have. */
function listedProperties(written: readonly SchemaNode[], depth = 0): Map<string, readonly SchemaOption[]> {
  // A condition that may not fail is a demand.
  const parts = [
    ...written,
    ...flatten(written.flatMap(({ rules }) => (rules.else?.raw === false && rules.if) || [])),
  ];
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

/** Gives the values that name an alternative: its keys in the mapping, or else its schema's name. */
function discriminatorNames(
  discriminator: unknown,
  owner: SchemaNode,
): (alternative: SchemaNode) => string[] {
  const mapping = entriesOf(own(discriminator, 'mapping'));
  const positions = new Map<unknown, number[]>();
  mapping.forEach(([, to], position) => {
    for (const way of isString(to) ? [to, owner.follow('$ref', to).target] : [])
      cached(positions, way, () => []).push(position);
  });
  return ({ rules }) => {
    const [reference] = rules.references ?? [];
    if (!reference) return [];
    const name = fromPointer(splitUri(reference.text)[1]).at(-1);
    const found = [name ?? reference.text, reference.text, reference.target].flatMap(
      (way) => positions.get(way) ?? [],
    );
    const keys = [...new Set(found)]
      .sort((a, b) => a - b)
      .flatMap((position) => mapping[position]?.[0] ?? []);
    return keys.length || name === undefined ? keys : [name];
  };
}

/** Of an `anyOf`, the untitled objects that demand nothing and agree on the properties that they share. */
function partsOfOneObject(alternatives: readonly Alternative[]): Alternative[] {
  const open = alternatives.filter(
    ({ parts, tags }) =>
      !tags.size &&
      !annotation(parts, 'title') &&
      (declaredTypes(parts)?.join() ?? impliedType(parts)) === 'object' &&
      parts.every(({ rules }) => !rules.required?.length && !rules.not && !rules.oneOf && !rules.anyOf) &&
      parts.every(({ rules }) => (rules.additionalProperties ?? rules.unevaluatedProperties)?.raw !== false),
  );
  const seen = new Map<string, unknown>();
  const agree = open.every(({ parts }) =>
    propertyNamesOf(parts).every((name) => {
      const written = propertyParts(parts, name).flatMap(({ raw }) =>
        entriesOf(raw).filter(([keyword]) => !/description|title|examples|^\$/i.test(keyword)),
      );
      return deepEqual(
        cached(seen, name, () => written),
        written,
      );
    }),
  );
  return agree && open.length > 1 ? open : [];
}

function isDecisive(name: string, alternatives: readonly Alternative[]): boolean {
  const taken = new Set<string>();
  return alternatives.every(({ tags }) => {
    const values = [...new Set(tags.get(name)?.map(({ value }) => fingerprint(value)))];
    return values.length && values.every((value) => taken.size < taken.add(value).size);
  });
}

/** Titles and defaults say that the alternatives are more than a list of texts. */
function anyTextBeside(alternatives: readonly Alternative[]): [Alternative, string[]] | [] {
  const [open, other] = alternatives.filter(({ parts }) => !optionsOf(parts));
  const values = alternatives.flatMap(({ parts }) => optionsOf(parts) ?? []).map(({ value }) => value);
  return open &&
    !other &&
    values.length &&
    values.every(isString) &&
    declaredTypes(open.parts)?.join() === 'string' &&
    open.parts.every(({ rules }) => !(rules.pattern ?? rules.format ?? rules.anyOf ?? rules.oneOf)) &&
    alternatives.every(({ parts }) => !(annotation(parts, 'title') ?? annotation(parts, 'default')))
    ? [open, values]
    : [];
}

function readUnion(node: SchemaNode, keyword: Union['keyword'], nodes: readonly SchemaNode[]): Union {
  const written = flatten([node, ...nodes.slice(0, 1)])
    .map((part) => part.keyword('discriminator'))
    .find(Boolean);
  const discriminator = textOrNothing(own(written, 'propertyName'));
  const namesOf = discriminatorNames(written, node);
  const alternatives = nodes.map((alternative) => {
    const parts = flatten([alternative]);
    const tags = listedProperties(nodes.length > 1 ? parts : []);
    const listed = discriminator === undefined ? undefined : tags.get(discriminator);
    if (discriminator !== undefined && nodes.length > 1 && listed?.length !== 1) {
      // A mapping's keys are text, whatever the tag's type.
      const isText = declaredTypes(propertyParts(parts, discriminator))?.includes('string') !== false;
      const names = namesOf(alternative)
        .map((name) =>
          isText || !/^(true|false|-?(0|[1-9]\d*))$/.test(name) ? name : (JSON.parse(name) as unknown),
        )
        .filter((name) => !listed || allows(listed, name))
        .map((value) => ({ value }));
      if (names.length) tags.set(discriminator, names);
    }
    const options = optionsOf(parts);
    const isConstant = options?.length === 1;
    const isNull = isConstant && options[0]?.value === null;
    return { node: alternative, parts, tags, isNull, isConstant, discriminator };
  });
  const real = alternatives.filter(({ isNull }) => !isNull);
  const owners = new Map<string, typeof alternatives>();
  for (const one of alternatives)
    for (const name of one.tags.keys()) cached(owners, name, () => []).push(one);
  for (const [name, having] of owners) {
    const sets = having.map(({ tags }) => fingerprint(tags.get(name)?.map(({ value }) => value)));
    if (new Set(sets).size > 1) continue;
    // What only one alternative has names it too, if it is a word that must be there.
    for (const { tags, parts } of having) {
      const [only, other] = tags.get(name) ?? [];
      const isMark = sets.length === 1 && !other && isString(only?.value);
      if (!isMark || !requires(parts, name)) tags.delete(name);
    }
  }
  const tagNames = [...new Set(alternatives.flatMap(({ tags }) => [...tags.keys()]))];
  const [sole, suggestions] = real.length === 1 ? [real[0]] : anyTextBeside(real);
  return {
    id: `${node.pointer}/${keyword}`,
    node,
    keyword,
    alternatives,
    isEnum: allConstants(nodes),
    sole: sole && alternatives.findIndex((one) => one === sole),
    suggestions,
    tagNames,
    decisiveTags: tagNames.filter((name) => isDecisive(name, real)),
    together: keyword === 'anyOf' ? partsOfOneObject(alternatives) : [],
  };
}

const listings = new WeakMap<Union, Map<string, SchemaNode>>();

/** A subschema that suggests a tag's values, where `outer` declares the tag without them. */
export function tagListing(union: Union, name: string, outer: readonly SchemaNode[]): SchemaNode | undefined {
  const declared = propertyParts(outer, name);
  if (optionsOf(declared) || declaredTypes(declared)?.includes('boolean')) return undefined;
  const known = cached(listings, union, () => new Map<string, SchemaNode>());
  return cached(known, name, () => {
    const values = union.alternatives.flatMap(({ tags }) => tags.get(name) ?? []).map(({ value }) => value);
    return union.node.derive({ properties: { [name]: { examples: values } } }, union.id);
  });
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
  const isNew = (name: string): boolean => !declares(outer, name);
  const addsInside = parts.some((part) => {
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
      [part.rules.then, part.rules.else].some(
        (next) => next && addsFields(flatten([next]), outer, depth + 1),
      ) ||
      unionsOf(part).some(({ alternatives }) =>
        alternatives.some((alternative) => addsFields(alternative.parts, outer, depth + 1)),
      )
    );
  });
  if (addsInside || (!depth && optionsOf(parts) && !optionsOf(outer))) return true;
  const types = declaredTypes(parts);
  // The usual case is settled by the first of the parts around, however many there are.
  if (!types || (types.join() === 'object' && outer.some(({ rules }) => rules.types?.join() === 'object')))
    return false;
  const outerTypes = declaredTypes(outer) ?? [impliedType(outer)];
  return types.join() !== outerTypes.join() && !(outerTypes.length === 1 && optionsOf(outer));
}
