import { keysOf, type JsonObject } from '../../core/json/value.js';
import { listOf } from '../source.js';
import type { Description } from './description.js';
import { Discriminators } from './discriminators.js';
import type { Operation, Parameter } from './operation.js';
import { tagNameOf } from './tag.js';

/** Where the parts of a request are in the form's data. */
export interface Layout {
  readonly parameters: ReadonlyMap<string, Parameter>;
  /** The key of the body. Without one the body is the data itself, less the parameters. */
  readonly bodyKey?: string;
}

const OVER_ALL_KEYS = [
  'minProperties',
  'maxProperties',
  'propertyNames',
  'patternProperties',
  'enum',
  'const',
];

/** All that may describe a value, the subtypes of a discriminator included. */
export function allParts(description: Description, schemas: readonly unknown[]): readonly JsonObject[] {
  const parts = description.possibleParts(schemas);
  const parents = parts.filter((part) => tagNameOf(part) !== undefined);
  if (!parents.length) return parts;
  const discriminators = new Discriminators(description);
  return description.possibleParts([
    ...parts,
    ...parents.flatMap((parent) => discriminators.subtypesOf(parent)),
  ]);
}

/** The body's schema from behind references that add nothing to it. */
export function bodySchemaOf(description: Description, schema: unknown): unknown {
  const isAlias = (part: JsonObject): boolean =>
    description.target(part.$ref) !== undefined && (description.isLegacy || keysOf(part).length === 1);
  return description.parts(schema).find((part) => !isAlias(part)) ?? schema;
}

/** Whether more properties can stand beside the body's own without changing what it accepts. */
function hasRoom(root: unknown, parts: readonly JsonObject[]): boolean {
  const isRoomy = (part: JsonObject): boolean => {
    const others = part.additionalProperties ?? part.unevaluatedProperties ?? true;
    const types = [part.type ?? 'object'].flat().filter((type) => type !== 'null');
    return (
      types.join() === 'object' &&
      (others === true || (others === false && part === root)) &&
      !(part.nullable === true && (part.allOf ?? part.oneOf ?? part.anyOf)) &&
      OVER_ALL_KEYS.every((keyword) => part[keyword] === undefined)
    );
  };
  return parts.every(isRoomy) && parts.some(({ properties }) => keysOf(properties).length);
}

export function layoutOf(description: Description, { parameters, body }: Operation): Layout {
  const root = bodySchemaOf(description, body?.media.schema);
  const isRaw = body?.kind === 'file' || body?.kind === 'text';
  const parts = isRaw ? [] : allParts(description, [root]);
  const bodyKey = body && (isRaw || (parameters.length && !hasRoom(root, parts))) ? 'body' : undefined;
  const taken = new Set<unknown>(
    bodyKey
      ? [bodyKey]
      : parts.flatMap(({ properties, required }) => [...keysOf(properties), ...listOf(required)]),
  );
  const entries = parameters.map((parameter) => {
    let key = parameter.name;
    while (taken.has(key)) key = `${parameter.in}.${key}`;
    taken.add(key);
    return [key, parameter] as const;
  });
  return { parameters: new Map(entries), bodyKey };
}
