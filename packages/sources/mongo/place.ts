import { cached, entriesOf, isArray, isObject, own, type JsonObject } from '../../core/json/value.js';
import { compilePattern, matchesPattern } from '../../core/schema/pattern.js';
import { listOf } from '../source.js';

export const NUMERIC = ['int', 'long', 'double', 'decimal'];

/** The BSON types that a schema names, by `bsonType` or by `type`. */
export const typesOf = ({ bsonType, type }: JsonObject): string[] =>
  [bsonType ?? type ?? []].flat().flatMap((name) => {
    if (name === 'number') return NUMERIC;
    return name === 'boolean' && !bsonType ? 'bool' : String(name);
  });

/**
 * All the schemas that may describe one value of a document. Together they decide how the form holds it, so
 * that the way back to BSON is never a guess.
 */
export class Place {
  readonly schemas: readonly JsonObject[];
  readonly types: ReadonlySet<string>;
  readonly numeric: readonly string[];
  /** The one type that plain text stands for here. Any other keeps its Extended JSON wrapper. */
  readonly textType?: string;
  readonly #children = new Map<unknown, Place>();

  /** `admits` leaves out the alternatives that a value is known not to be in. */
  constructor(schemas: readonly unknown[], admits: (branch: JsonObject) => boolean = () => true) {
    const found = new Set(schemas.filter(isObject));
    for (const { allOf, anyOf, oneOf, dependencies } of found) {
      const branches = [...listOf(anyOf), ...listOf(oneOf)].filter(isObject).filter(admits);
      for (const next of [...listOf(allOf), ...branches, ...entriesOf(dependencies).map(([, one]) => one)])
        if (isObject(next)) found.add(next);
    }
    this.schemas = [...found];
    this.types = new Set(this.schemas.flatMap(typesOf));
    this.numeric = NUMERIC.filter((type) => this.types.has(type));
    const exact = this.numeric.length === 1 ? ['long', 'decimal'] : [];
    this.textType = ['string', 'objectId', 'date', ...exact].find((type) => this.types.has(type));
  }

  /** The schemas of a property or an item. */
  below(key: string | number): unknown[] {
    return this.schemas.flatMap((schema) => {
      const { items, additionalItems, properties, patternProperties, additionalProperties } = schema;
      if (typeof key === 'number') return [isArray(items) ? (items[key] ?? additionalItems) : items];
      const matching = entriesOf(patternProperties).flatMap(([source, one]) => {
        const pattern = compilePattern(source);
        return pattern && matchesPattern(pattern, key) ? [one] : [];
      });
      const named = [own(properties, key) ?? [], matching].flat();
      return named.length ? named : [additionalProperties];
    });
  }

  child(key: string | number): Place {
    const isAnyItem = typeof key === 'number' && !this.schemas.some(({ items }) => isArray(items));
    return cached(this.#children, isAnyItem ? 0 : key, () => new Place(this.below(key)));
  }
}
