import { cached, isObject, own, type Key } from '../json/value.js';
import type { Reference, ReferenceKeyword, Rules, SchemaNode } from './node.js';
import { Registry, type Location, type RegistryOptions, type Resource } from './registry.js';
import { readRules } from './rules.js';
import { isLeaf } from './subschemas.js';
import { splitUri } from './uri.js';

/**
 * The dynamic anchors in force. Each scope has its own nodes, so that a node always means one thing and
 * nothing above this file has to know about dynamic references. Most schemas have just one scope.
 */
class Scope {
  readonly nodes = new Map<unknown, SchemaNode>();
  readonly #entered = new Map<Resource, Scope>();

  constructor(
    readonly registry: Registry,
    readonly anchors: ReadonlyMap<string, Location>,
  ) {}

  enter(resource: Resource): Scope {
    if (!resource.dynamicAnchors.size) return this;
    return cached(this.#entered, resource, () => {
      const anchors = new Map([...resource.dynamicAnchors, ...this.anchors]);
      return anchors.size === this.anchors.size ? this : new Scope(this.registry, anchors);
    });
  }

  nodeAt(location: Location): SchemaNode {
    const scope = this.enter(location.resource);
    // One object used in several places is one node, so a schema of object links stays finite.
    const key = isObject(location.raw) ? location.raw : location.pointer;
    return cached(scope.nodes, key, () => new LazyNode(location, scope));
  }
}

let nodeCount = 0;

class LazyNode implements SchemaNode {
  readonly id = nodeCount++;
  readonly raw: unknown;
  readonly isLeaf: boolean;
  readonly pointer: string;
  readonly resource: Resource;
  readonly #scope: Scope;
  #rules?: Rules;

  constructor(location: Location, scope: Scope) {
    this.raw = location.raw;
    this.isLeaf = isLeaf(location.raw);
    this.pointer = location.pointer;
    this.resource = location.resource;
    this.#scope = scope;
  }

  get rules(): Rules {
    return (this.#rules ??= readRules(this));
  }

  keyword(name: string): unknown {
    return own(this.raw, name);
  }

  child(...path: Key[]): SchemaNode {
    return this.#scope.nodeAt(this.#scope.registry.child(this, path));
  }

  derive(raw: object, pointer = this.pointer): SchemaNode {
    return new LazyNode({ raw, pointer, resource: this.resource }, this.#scope);
  }

  follow(keyword: ReferenceKeyword, text: string): Reference {
    const found = this.#scope.registry.resolve(text, this.resource);
    if (typeof found !== 'object') return { keyword, text, missingDocument: found };
    const name = splitUri(text)[1];
    const isDynamic = keyword !== '$ref' && found.resource.dynamicAnchors.get(name)?.raw === found.raw;
    return {
      keyword,
      text,
      target: this.#scope.nodeAt((isDynamic && this.#scope.anchors.get(name)) || found),
    };
  }
}

export function compileSchema(schema: unknown, options: RegistryOptions = {}): SchemaNode {
  const registry = new Registry(schema, options);
  return new Scope(registry, new Map()).nodeAt(registry.root);
}
