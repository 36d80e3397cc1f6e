import { walk } from '../diagnostics/walk.js';
import { cached } from '../json/value.js';
import { LIMITS } from '../limits.js';
import type { SchemaNode } from '../schema/node.js';
import { Evaluator } from '../validation/evaluator.js';
import { VALID, type Result } from '../validation/result.js';
import { longestChain } from './chains.js';
import { extentOf } from './extent.js';
import { allOf, applicatorTests, arrayTests, objectTest, type Cell } from './subschema-tests.js';
import { valueTests, type Test } from './value-tests.js';

/** More subschemas than this on each value means references that multiply, for which the evaluator has a memory. */
const STEPS_PER_VALUE = 256;

class OutOfSteps extends Error {}

const giveUp = (): never => {
  throw new OutOfSteps();
};

/** Looks closely only where a quick test has failed. */
class GuidedEvaluator extends Evaluator {
  constructor(
    formats: boolean,
    readonly passes: (node: SchemaNode, value: unknown) => boolean,
  ) {
    super({ formats });
  }

  override evaluate(node: SchemaNode, value: unknown): Result {
    return this.passes(node, value) ? VALID : super.evaluate(node, value);
  }
}

/** What these leave to be checked depends on all that was evaluated beside them. */
const needsEvaluator = ({ rules }: SchemaNode): boolean =>
  !!(rules.unevaluatedProperties ?? rules.unevaluatedItems);

/** A schema as one small function for each subschema, which says yes or no and nothing else. */
export class Program {
  readonly #cells = new Map<SchemaNode, Cell>();
  readonly #root: Cell;
  readonly #formats: boolean;
  readonly #chain: number;
  #steps = 0;
  #evaluator?: Evaluator;

  constructor(root: SchemaNode, formats: boolean) {
    const nodes = walk(root, { unused: false });
    this.#formats = formats;
    this.#chain = longestChain(nodes);
    this.#root = this.#cellOf(root);
    if (this.#chain < Infinity) for (const node of nodes.keys()) this.#cellOf(node).test = this.#testOf(node);
  }

  /** Gives `use` the verdict, and an evaluator that knows the reasons. Nothing, where only a plain evaluator can tell. */
  run<Answer>(
    data: unknown,
    use: (passes: boolean, evaluator: () => Evaluator) => Answer,
  ): Answer | undefined {
    if (data === undefined || this.#chain === Infinity) return undefined;
    const { size, depth, values } = extentOf(data);
    if (size > LIMITS.size || (depth + 1) * this.#chain >= LIMITS.evaluationDepth / 2) return undefined;
    // A schema's own code may call this again.
    const outer = this.#evaluator;
    this.#evaluator = undefined;
    this.#steps = STEPS_PER_VALUE * values + 4 * this.#cells.size;
    try {
      return use(this.#root.test(data), this.#guided);
    } catch (cause) {
      if (cause instanceof OutOfSteps) return undefined;
      throw cause;
    } finally {
      this.#evaluator = outer;
    }
  }

  /** It remembers values by their identity, so it lasts for one run. */
  readonly #guided = (): Evaluator =>
    (this.#evaluator ??= new GuidedEvaluator(
      this.#formats,
      (node, value) => !needsEvaluator(node) && !!this.#cells.get(node)?.test(value),
    ));

  readonly #cellOf = (node: SchemaNode): Cell => cached(this.#cells, node, () => ({ test: giveUp }));

  #testOf(node: SchemaNode): Test {
    if (needsEvaluator(node)) return (value) => this.#guided().accepts(node, value);
    const { rules } = node;
    const members = objectTest(rules, this.#cellOf);
    const inner = [
      members ?? [],
      arrayTests(rules, this.#cellOf),
      applicatorTests(rules, this.#cellOf),
    ].flat();
    const test = allOf([...valueTests(node, this.#formats, members && 'object'), ...inner]);
    return inner.length ? (value) => (--this.#steps < 0 ? giveUp() : test(value)) : test;
  }
}
