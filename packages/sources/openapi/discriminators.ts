import {
  cached,
  entriesOf,
  isObject,
  isString,
  own,
  textOrNothing,
  type JsonObject,
} from '../../core/json/value.js';
import { listOf } from '../source.js';
import type { Description } from './description.js';

export const tagNameOf = (schema: unknown): string | undefined =>
  textOrNothing(own(own(schema, 'discriminator'), 'propertyName'));

export const unionKeywordOf = (schema: JsonObject): string | undefined =>
  ['oneOf', 'anyOf'].find((keyword) => listOf(schema[keyword]).length);

/** Knows which schemas a `discriminator` chooses among, and which tag stands for each. */
export class Discriminators {
  readonly #subtypes = new Map<JsonObject, readonly unknown[]>();

  constructor(readonly description: Description) {}

  /** The schema behind a branch that is a reference. */
  resolve(branch: unknown): unknown {
    return this.description.target(own(branch, '$ref')) ?? branch;
  }

  #mapping(parent: JsonObject): (readonly [tag: string, schema: unknown])[] {
    const { description } = this;
    return entriesOf(own(parent.discriminator, 'mapping')).map(([tag, to]) => [
      tag,
      description.target(`#/components/schemas/${String(to)}`) ?? description.target(to),
    ]);
  }

  /** Those that the parent lists; without a list, those that it maps or that extend it by `allOf`. */
  subtypesOf(parent: JsonObject): readonly unknown[] {
    return cached(this.#subtypes, parent, () => {
      const { description } = this;
      const keyword = unionKeywordOf(parent);
      if (keyword) return listOf(parent[keyword]).map((branch) => this.resolve(branch));
      const heirs = [...description.names.keys()].filter(
        (schema) => schema !== parent && schema.allOf && description.parts(schema).includes(parent),
      );
      return [...new Set([...this.#mapping(parent).map(([, schema]) => schema), ...heirs])].filter(isObject);
    });
  }

  /** The values of the tag that choose `subtype`. None, if its own schema says all there is to say. */
  tagsOf(parent: JsonObject, subtype: unknown): unknown[] {
    const { description } = this;
    const name = tagNameOf(parent) ?? '';
    const declared = description
      .parts(subtype)
      .flatMap((part) => description.parts(own(part.properties, name)));
    const mapped = this.#mapping(parent).flatMap(([tag, schema]) => (schema === subtype ? tag : []));
    // A mapping's keys are text, whatever the tag's type.
    const isText = !declared.some(({ type }) => isString(type) && type !== 'string');
    if (mapped.length) return mapped.map((tag) => (isText ? tag : literal(tag)));
    const implicit =
      isObject(subtype) && !unionKeywordOf(subtype) ? description.names.get(subtype) : undefined;
    const allows = (part: JsonObject): boolean =>
      (part.const ?? implicit) === implicit && (!part.enum || listOf(part.enum).includes(implicit));
    return implicit !== undefined && isText && declared.every(allows) ? [implicit] : [];
  }
}

const literal = (tag: string): unknown =>
  /^(true|false|-?(0|[1-9]\d*)(\.\d+)?)$/.test(tag) ? JSON.parse(tag) : tag;
