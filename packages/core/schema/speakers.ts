import { cached } from '../json/value.js';
import type { SchemaNode } from './node.js';

type Parts = readonly SchemaNode[];

/** Fewer are read faster than they are indexed. */
const FEW = 8;

const indexes = new WeakMap<
  Parts,
  { read: number; ofAny: SchemaNode[]; ofName: Map<string, SchemaNode[]> }
>();

/**
 * The parts that may say something of a property, in their order, so that asking about each of many properties
 * does not read each of many parts. Some that say nothing may be among them. The list may grow between calls.
 */
export function speakersOn(name: string, parts: Parts): Parts {
  if (parts.length < FEW) return parts;
  const index = cached(indexes, parts, () => ({ read: 0, ofAny: [], ofName: new Map() }));
  const { ofAny, ofName } = index;
  for (let part; (part = parts[index.read]); index.read++) {
    const { properties, required = [], patternProperties, additionalProperties } = part.rules;
    const lists = [...(properties?.keys() ?? []), ...required].map((key) =>
      cached(ofName, key, () => [...ofAny]),
    );
    for (const list of (patternProperties ?? additionalProperties) ? [ofAny, ...ofName.values()] : lists)
      if (list.at(-1) !== part) list.push(part);
  }
  return ofName.get(name) ?? ofAny;
}

export const declares = (parts: Parts, name: string): boolean =>
  speakersOn(name, parts).some(({ rules }) => rules.properties?.has(name));

const demands = new WeakMap<readonly string[], ReadonlySet<string>>();

export const requires = (parts: Parts, name: string): boolean =>
  speakersOn(name, parts).some(
    ({ rules: { required } }) => required && cached(demands, required, () => new Set(required)).has(name),
  );
