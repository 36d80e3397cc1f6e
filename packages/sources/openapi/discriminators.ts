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
import { tagNameOf } from './tag.js';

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
    return entriesOf(own(parent.discriminator, 'mapping')).map(([tag, to]) => [tag, this.#named(to)]);
  }

  #named(nameOrReference: unknown): unknown {
    const { description } = this;
    return own(description.schemas, String(nameOrReference)) ?? description.target(nameOrReference);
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
      const mapped = this.#mapping(parent).map(([, schema]) => schema);
      const fallback = this.#named(own(parent.discriminator, 'defaultMapping'));
      return [...new Set([...mapped, ...heirs, fallback])].filter(isObject);
    });
  }

  #declared(subtype: unknown, name: string): JsonObject[] {
    const { description } = this;
    return description.parts(subtype).flatMap((part) => description.parts(own(part.properties, name)));
  }

  /** The tag that a new value of `subtype` starts with. None, where the schemas leave no room for one. */
  firstTagOf(parent: JsonObject, subtype: unknown): unknown {
    const name = tagNameOf(parent) ?? '';
    const declared = this.#declared(subtype, name);
    const isClosed = [parent, ...this.description.parts(subtype)].some(
      (part) => (part.additionalProperties ?? part.unevaluatedProperties ?? true) !== true,
    );
    if (isClosed && !declared.length) return undefined;
    const lists = declared.flatMap((part) =>
      'const' in part ? [[part.const]] : part.enum ? [listOf(part.enum)] : [],
    );
    const tags = [...this.tagsOf(parent, subtype), ...lists.filter(({ length }) => length === 1).flat()];
    return tags.find((tag) => lists.every((list) => list.includes(tag)));
  }

  /** The values of the tag that choose `subtype`. None, if its own schema says all there is to say. */
  tagsOf(parent: JsonObject, subtype: unknown): unknown[] {
    const { description } = this;
    const name = tagNameOf(parent) ?? '';
    const declared = this.#declared(subtype, name);
    const mapped = this.#mapping(parent).flatMap(([tag, schema]) => (schema === subtype ? tag : []));
    // A mapping's keys are text, whatever the tag's type.
    const isText = !declared.some(({ type }) => isString(type) && type !== 'string');
    if (mapped.length) return mapped.map((tag) => (isText ? tag : literal(tag)));
    // Swagger has no mapping, so its generators give a subtype's tag in an extension.
    const extension = own(subtype, 'x-discriminator-value') ?? own(subtype, 'x-ms-discriminator-value');
    const implicit =
      isObject(subtype) && !unionKeywordOf(subtype)
        ? (textOrNothing(extension) ?? description.names.get(subtype))
        : undefined;
    const allows = (part: JsonObject): boolean =>
      (part.const ?? implicit) === implicit && (!part.enum || listOf(part.enum).includes(implicit));
    return implicit !== undefined && isText && declared.every(allows) ? [implicit] : [];
  }
}

const literal = (tag: string): unknown =>
  /^(true|false|-?(0|[1-9]\d*)(\.\d+)?)$/.test(tag) ? JSON.parse(tag) : tag;
