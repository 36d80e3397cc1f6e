import { fromPointer } from '../../core/json/pointer.js';
import {
  cached,
  entriesOf,
  isObject,
  isString,
  keysOf,
  own,
  valueAt,
  type JsonObject,
} from '../../core/json/value.js';
import { resolveAddress, splitUri } from '../../core/schema/uri.js';
import { listOf, nearest, quote, SourceError, wrongKind } from '../source.js';
import { tagNameOf } from './tag.js';

/** An OpenAPI document, and the way along its references. */
export class Description {
  readonly root: JsonObject;
  readonly isSwagger: boolean;
  /** Before 3.1 the keys beside a `$ref` do not count. */
  readonly isLegacy: boolean;
  /** Since 3.2 a body of JSON lines is described as a list, and no longer as text. */
  readonly hasSequences: boolean;
  /** The schemas under `components` or `definitions`, by name. */
  readonly schemas: unknown;
  readonly names = new Map<JsonObject, string>();
  readonly #parts = new Map<unknown, readonly JsonObject[]>();

  constructor(document: unknown) {
    this.isSwagger = own(document, 'openapi') === undefined && own(document, 'swagger') !== undefined;
    const version = own(document, this.isSwagger ? 'swagger' : 'openapi');
    if (!isObject(document) || !/^(string|number)$/.test(typeof version))
      throw wrongKind(document, 'an OpenAPI document', 'openapi');
    // YAML reads an unquoted 3.0 as the number 3.
    if (!(this.isSwagger ? /^2($|\.0)/ : /^3($|\.[012]($|\.))/).test(String(version))) {
      throw new SourceError(
        `${this.isSwagger ? 'Swagger' : 'OpenAPI'} ${String(version)} is not supported. Swagger 2.0 and OpenAPI 3.0 to 3.2 are.`,
      );
    }
    this.root = document;
    this.isLegacy = !/^3\.[12]/.test(String(version));
    this.hasSequences = String(version).startsWith('3.2');
    this.schemas = this.isSwagger ? document.definitions : own(document.components, 'schemas');
    for (const [name, schema] of entriesOf(this.schemas))
      if (isObject(schema) && !this.names.has(schema)) this.names.set(schema, name);
  }

  /** What a reference points to inside this document. */
  target(reference: unknown): unknown {
    if (!isString(reference)) return undefined;
    const [address, fragment] = splitUri(reference);
    const path = fromPointer(fragment);
    const { $self } = this.root;
    const isHere = !address || (isString($self) && resolveAddress(address, $self) === $self);
    const direct = isHere && path.length ? valueAt(this.root, path) : undefined;
    if (direct !== undefined) return direct;
    // In 3.1 a component may have an `$id`, an `$anchor` or `$defs` of its own.
    const found = [...this.names.keys()].flatMap((schema) => {
      if (address && !(isString(schema.$id) && `/${schema.$id}`.endsWith(address.replace(/^\.?\/?/, '/'))))
        return [];
      if (fragment && !fragment.startsWith('/')) return schema.$anchor === fragment ? [schema] : [];
      return (address || path.length ? valueAt(schema, path) : undefined) ?? [];
    });
    return found.length === 1 ? found[0] : undefined;
  }

  /** A path item, parameter, request body or example, from behind its references. */
  follow(value: unknown, what: string): JsonObject {
    const seen = new Set<unknown>();
    let result = value;
    while (isObject(result) && isString(result.$ref)) {
      const { $ref, ...beside } = result;
      const target = this.target($ref);
      if (seen.has($ref))
        throw new SourceError(`The reference ${quote($ref)} of ${what} leads back to itself.`);
      if (!isObject(target)) throw this.#broken($ref, what);
      seen.add($ref);
      result = { ...target, ...beside };
    }
    return isObject(result) ? result : {};
  }

  #broken(reference: string, what: string): SourceError {
    const start = `The reference ${quote(reference)} of ${what}`;
    if (!reference.startsWith('#'))
      return new SourceError(`${start} is in another file. Bundle the document first.`);
    const cut = reference.lastIndexOf('/') + 1;
    const near = nearest(reference.slice(cut), keysOf(this.target(reference.slice(0, cut - 1))));
    return new SourceError(
      `${start} leads nowhere.`,
      near.map((name) => reference.slice(0, cut) + name),
    );
  }

  /** A schema and all that always applies with it. */
  parts(schema: unknown): readonly JsonObject[] {
    return cached(this.#parts, schema, () => this.#gather([schema], ['allOf']));
  }

  /** The schemas, and all that applies with them in any of their alternatives. */
  possibleParts(schemas: readonly unknown[]): readonly JsonObject[] {
    return this.#gather(schemas, ['allOf', 'oneOf', 'anyOf', 'then', 'else']);
  }

  #gather(schemas: readonly unknown[], keywords: readonly string[]): JsonObject[] {
    const found = new Set(schemas.filter(isObject));
    for (const part of found) {
      const inner = this.isLegacy && part.$ref ? [] : keywords.flatMap((keyword) => part[keyword]);
      for (const next of [this.target(part.$ref), ...inner]) if (isObject(next)) found.add(next);
    }
    return [...found];
  }

  /** The first value that the schema's parts give to a keyword. */
  keyword(schema: unknown, name: string): unknown {
    return this.parts(schema).find((part) => part[name] !== undefined)?.[name];
  }

  /** The properties that only responses have. A discriminator's tag is always sent. */
  readOnlyNames(parts: readonly JsonObject[]): string[] {
    const tags = parts.map(tagNameOf);
    return parts
      .flatMap(({ properties }) => entriesOf(properties))
      .flatMap(([name, schema]) =>
        this.keyword(schema, 'readOnly') === true && !tags.includes(name) ? name : [],
      );
  }

  /** The values of `example` or `examples`, in either of its forms. */
  examplesOf({ example, examples }: JsonObject): unknown[] | undefined {
    const named = entriesOf(examples)
      .map(([, one]) => this.target(own(one, '$ref')) ?? one)
      .map((one) => own(one, 'dataValue') ?? own(one, 'value'));
    const all = [...listOf(examples), ...named, example].filter((value) => value !== undefined);
    return all.length ? all : undefined;
  }
}
