import { cached } from '../json/value.js';
import type { SchemaNode } from '../schema/node.js';
import { flatten } from '../schema/rules.js';
import type { Evaluator } from '../validation/evaluator.js';
import type { Resolved } from './resolve.js';
import type { Shape } from './shape.js';

/** The subschemas that apply at one place in the data. Equal lists give the same slot. */
export class Slot {
  /** The nodes with their references and `allOf` parts: what applies whatever the value is. */
  readonly fixed: readonly SchemaNode[];
  shapes?: Map<string, Shape>;
  /** Kept here when it does not depend on the value. */
  resolved?: Resolved;

  constructor(
    readonly model: Model,
    readonly nodes: readonly SchemaNode[],
  ) {
    this.fixed = flatten(nodes);
  }

  get isForbidden(): boolean {
    return this.fixed.some(({ raw }) => raw === false);
  }

  accepts(value: unknown): boolean {
    return this.nodes.every((node) => this.model.evaluator.accepts(node, value));
  }
}

/** All that a form derives from its schema alone. It fills up as places are visited. */
export class Model {
  readonly root: Slot;
  readonly #slots = new Map<SchemaNode | string, Slot>();

  constructor(
    readonly rootNode: SchemaNode,
    readonly evaluator: Evaluator,
  ) {
    this.root = this.slot([rootNode]);
  }

  slot(nodes: readonly SchemaNode[]): Slot {
    const key = (nodes.length === 1 && nodes[0]) || nodes.map(({ id }) => id).join();
    return cached(this.#slots, key, () => new Slot(this, nodes));
  }
}
