import { cached, jsonText } from '../json/value.js';
import type { SchemaNode } from '../schema/node.js';
import { flatten } from '../schema/rules.js';
import type { UiNode } from '../ui/types.js';
import type { Evaluator } from '../validation/evaluator.js';

/** The way to a value that a condition tests. `null` stands for any item. */
export type TestedPath = readonly (string | null)[];

/** What a part waits for: the answer to a required question, or nothing but an error that needs its field. */
export type Waiting = 'answer' | 'error';

/** How a subschema came to apply. */
export interface Standing {
  /** How many conditions and branches it lies under. The deepest one's default is the most specific. */
  readonly level: number;
  /** The values below that decide whether it applies, and that it therefore must not narrow. */
  readonly tested: readonly TestedPath[];
  /** It applies by the specification, but the person has not yet said that it should. */
  readonly waits?: Waiting;
  /** It waits, and applies only for want of an answer. */
  readonly isVacuous?: boolean;
}

export const ALWAYS: Standing = { level: 0, tested: [] };

export type Applied = readonly [SchemaNode, Standing];

/** The subschemas that apply at one place in the data. Equal lists give the same slot. */
export class Slot {
  /** The nodes with their references and `allOf` parts: what applies whatever the value is. */
  readonly fixed: readonly SchemaNode[];

  constructor(
    readonly model: Model,
    readonly nodes: readonly SchemaNode[],
    /** The nodes with their standing, and those that wait. Nothing, where all stand alike. */
    readonly applied?: readonly Applied[],
  ) {
    this.fixed = flatten(nodes);
  }

  get isForbidden(): boolean {
    return this.fixed.some(({ raw }) => raw === false);
  }

  /** The fixed parts in the order in which their defaults count. */
  get bySpecificity(): readonly SchemaNode[] {
    const sorted = this.applied?.filter(([, { waits }]) => !waits).sort((a, b) => b[1].level - a[1].level);
    return sorted ? flatten(sorted.map(([node]) => node)) : this.fixed;
  }

  accepts(value: unknown): boolean {
    return this.nodes.every((node) => this.model.evaluator.accepts(node, value));
  }
}

/** All that a form derives from its schema alone. It fills up as places are visited. */
export class Model {
  /** The UI schema, if it has a say in the data: in what is required, or in what a value starts as. */
  ui?: UiNode;
  readonly root: Slot;
  readonly #slots = new Map<SchemaNode | string, Slot>();

  constructor(
    readonly rootNode: SchemaNode,
    readonly evaluator: Evaluator,
    /**
     * Conditions on absent values go by the specification, and a union keeps its chooser beside its tag's field.
     * Posts that do not say otherwise were drawn so.
     */
    readonly isLiteral = false,
  ) {
    this.root = this.slot([rootNode]);
  }

  slot(nodes: readonly SchemaNode[]): Slot {
    const key = (nodes.length === 1 && nodes[0]) || nodes.map(({ id }) => id).join();
    return cached(this.#slots, key, () => new Slot(this, nodes));
  }

  slotOf(applied: readonly Applied[]): Slot {
    const nodes = applied.filter(([, { waits }]) => !waits).map(([node]) => node);
    const first = applied[0]?.[1].level;
    if (applied.every(([, { level, tested, waits }]) => level === first && !tested.length && !waits))
      return this.slot(nodes);
    const key = jsonText(applied.map(([{ id }, { level, tested, waits }]) => [id, level, tested, waits]));
    return cached(this.#slots, key, () => new Slot(this, nodes, applied));
  }
}
