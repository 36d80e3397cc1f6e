import { appendPointer, fromPointer } from '../json/pointer.js';
import {
  entriesOf,
  isArray,
  isObject,
  own,
  textOrNothing,
  valueAt,
  type JsonObject,
  type Path,
} from '../json/value.js';
import { dialectOf, isClassic, type Dialect } from './dialect.js';
import { eachSubschema, isLeaf, isSchema } from './subschemas.js';
import type { Draft, SchemaDocuments } from './types.js';
import { resolveAddress, splitUri } from './uri.js';

/** A schema with an address of its own: a document, or a subschema with an `$id`. */
export interface Resource {
  readonly address: string;
  readonly dialect: Dialect;
  readonly raw: unknown;
  readonly pointer: string;
  readonly parent?: Resource;
  readonly anchors: Map<string, Location>;
  /** `$recursiveAnchor` is the dynamic anchor with the empty name. */
  readonly dynamicAnchors: Map<string, Location>;
}

export interface Location {
  readonly raw: unknown;
  readonly pointer: string;
  readonly resource: Resource;
}

export interface RegistryOptions {
  readonly draft?: Draft;
  readonly schemas?: SchemaDocuments;
  /** Where the root schema came from; relative references start here. */
  readonly address?: string;
}

const rootOf = (resource: Resource): Location => ({ raw: resource.raw, pointer: resource.pointer, resource });
const declaredId = (schema: unknown): string => textOrNothing(own(schema, '$id') ?? own(schema, 'id')) ?? '';
const isNamed = (schema: JsonObject): unknown =>
  schema.$id ?? schema.id ?? schema.$anchor ?? schema.$dynamicAnchor;

/** Knows where every `$id` and anchor is. Other documents are indexed when a reference first needs them. */
export class Registry {
  readonly root: Location;
  readonly #documents = new Map<string, unknown>();
  readonly #byAddress = new Map<string, Resource>();
  readonly #embedded = new Map<unknown, Resource>();
  readonly #dialect: Dialect;

  constructor(schema: unknown, { draft, schemas, address = '' }: RegistryOptions) {
    const given = isArray(schemas)
      ? schemas.map((raw) => [declaredId(raw), raw] as const)
      : entriesOf(schemas);
    for (const [uri, raw] of given) this.#documents.set(resolveAddress(splitUri(uri)[0], ''), raw);
    this.root = rootOf(this.#index(schema, address, '', { draft, validates: true }));
    this.#dialect = this.root.resource.dialect;
  }

  child(parent: Location, path: Path): Location {
    let { raw, pointer, resource } = parent;
    for (const key of path) {
      raw = own(raw, key);
      pointer = appendPointer(pointer, key);
      resource = this.#embedded.get(raw) ?? resource;
    }
    return { raw, pointer, resource };
  }

  /** The target of a reference; or the address of the document that is missing; or nothing. */
  resolve(reference: string, from: Resource): Location | string | undefined {
    const [written, fragment] = splitUri(reference);
    const address = resolveAddress(written, from.address);
    let resource = written ? (this.#find(address) ?? this.#find(resolveAddress(written, ''))) : from;
    if (!resource) return address;
    if (fragment && !fragment.startsWith('/')) return resource.anchors.get(fragment);
    const path = fromPointer(fragment);
    // Generators give subschemas an id and still point from the top of the file.
    while (resource && !isSchema(valueAt(resource.raw, path)))
      resource = written ? undefined : resource.parent;
    return resource && this.child(rootOf(resource), path);
  }

  #find(address: string): Resource | undefined {
    const wanted = this.#documents.has(address) ? [address] : this.#documents.keys();
    for (const candidate of wanted) {
      if (this.#byAddress.has(address)) break;
      if (!this.#byAddress.has(candidate)) {
        this.#index(this.#documents.get(candidate), candidate, `${candidate}#`, this.#dialect);
      }
    }
    return this.#byAddress.get(address);
  }

  #index(document: unknown, address: string, pointer: string, inherited: Dialect): Resource {
    const seen = new Set<unknown>();
    const visit = (raw: unknown, pointer: string, parent?: Resource): Resource => {
      const dialect = dialectOf(raw, parent?.dialect ?? inherited, (uri) =>
        this.#documents.get(splitUri(uri)[0]),
      );
      const [id, idAnchor] = splitUri(idOf(raw, dialect, !parent));
      let resource = parent;
      if (!resource || id) {
        const base = resolveAddress(id, parent?.address ?? address);
        resource = {
          address: base,
          dialect,
          raw,
          pointer,
          parent,
          anchors: new Map(),
          dynamicAnchors: new Map(),
        };
        if (!this.#byAddress.has(base)) this.#byAddress.set(base, resource);
        if (parent) this.#embedded.set(raw, resource);
      }
      if (!isObject(raw)) return resource;
      seen.add(raw);
      const location = { raw, pointer, resource };
      const dynamic = textOrNothing(raw.$dynamicAnchor);
      for (const name of [idAnchor, textOrNothing(raw.$anchor), dynamic])
        if (name) resource.anchors.set(name, location);
      if (dynamic) resource.dynamicAnchors.set(dynamic, location);
      if (raw.$recursiveAnchor === true && raw === resource.raw) resource.dynamicAnchors.set('', location);
      eachSubschema(raw, (subschema, path) => {
        if (isObject(subschema) && (!isLeaf(subschema) || isNamed(subschema)) && !seen.has(subschema))
          visit(subschema, path.reduce<string>(appendPointer, pointer), resource);
      });
      return resource;
    };
    const resource = visit(document, pointer);
    this.#byAddress.set(address, resource);
    return resource;
  }
}

function idOf(schema: unknown, dialect: Dialect, isDocument: boolean): string {
  if (!isDocument && isClassic(dialect) && own(schema, '$ref') !== undefined) return '';
  return !dialect.draft || dialect.draft === '4'
    ? declaredId(schema)
    : (textOrNothing(own(schema, '$id')) ?? '');
}
