import { cached, deepEqual, fingerprint, hasType, isArray, isObject } from '../json/value.js';
import { LIMITS } from '../limits.js';
import type { SchemaNode } from '../schema/node.js';
import { checkArray, checkObject, type Check } from './containers.js';
import { UNSURE, VALID, type Result } from './result.js';
import { checkNumber, checkString } from './scalars.js';

interface Memo {
  containers?: WeakMap<object, Result>;
  lastScalar?: unknown;
  lastResult?: Result;
  allowed?: Set<string>;
  /** The values that this node is being applied to right now. */
  open?: unknown[];
}

/** So few are searched faster than they are indexed. */
const FEW_OPTIONS = 32;

export type Unchecked = 'reference' | 'cycle' | 'depth';

/**
 * Interprets schema nodes; nothing is compiled to code. Results are remembered by the value's identity, so
 * after an edit to immutable data only the containers along its path are looked at again.
 */
export class Evaluator {
  /** The nodes that could not be applied, and so asserted nothing. */
  readonly unchecked = new Map<SchemaNode, Unchecked>();
  readonly #memos = new Map<SchemaNode, Memo>();
  readonly #fingerprints = new WeakMap<object, string>();
  readonly #formats: boolean;
  #depth = 0;
  /** How often a result has rested on a rule that could not be applied. */
  #doubts = 0;

  constructor({ formats }: { formats: boolean }) {
    this.#formats = formats;
  }

  accepts(node: SchemaNode, value: unknown): boolean {
    return !this.evaluate(node, value).length;
  }

  evaluate(node: SchemaNode, value: unknown): Result {
    let memo = this.#memos.get(node);
    if (!memo) this.#memos.set(node, (memo = {}));
    const isScalar = typeof value !== 'object' || value === null;
    const known = isScalar ? memo.lastScalar === value && memo.lastResult : memo.containers?.get(value);
    if (known === UNSURE) this.#doubts++;
    if (known) return known;

    const isCycle = memo.open?.includes(value);
    if (isCycle || this.#depth >= LIMITS.evaluationDepth) {
      this.unchecked.set(node, isCycle ? 'cycle' : 'depth');
      // A cycle adds nothing to the verdict, but what lies too deep to check must not pass as valid.
      return isCycle ? VALID : [{ node, keyword: 'depth' }];
    }
    const check: Check<unknown> = { evaluator: this, node, value, failures: [] };
    const doubts = this.#doubts;
    if (node.rules.isPartial) this.#doubts++;
    if (!node.isLeaf) (memo.open ??= []).push(value);
    this.#depth++;
    this.#checkValue(check, memo);
    if (!node.isLeaf) this.#checkApplicators(check);
    this.#depth--;
    memo.open?.pop();

    const result = check.failures.length ? check.failures : doubts < this.#doubts ? UNSURE : VALID;
    if (isScalar) {
      memo.lastScalar = value;
      memo.lastResult = result;
    } else (memo.containers ??= new WeakMap()).set(value, result);
    return result;
  }

  /** Applies a further subschema to the value under check. */
  apply(node: SchemaNode, { value, failures }: Check<unknown>): void {
    const result = this.evaluate(node, value);
    if (result.length) failures.push({ node, result });
  }

  fingerprint(value: unknown): string {
    return typeof value === 'object' && value
      ? cached(this.#fingerprints, value, () => fingerprint(value))
      : fingerprint(value);
  }

  #checkValue(check: Check<unknown>, memo: Memo): void {
    const { node, value, failures } = check;
    const { types, enum: allowed, const: fixed } = node.rules;
    if (node.raw === false) failures.push({ node, keyword: 'false' });
    if (types && !types.some((type) => hasType(value, type)))
      failures.push({ node, keyword: 'type', limit: types });
    if (fixed && !deepEqual(value, fixed[0])) failures.push({ node, keyword: 'const', limit: fixed[0] });
    if (allowed && !(allowed.length < FEW_OPTIONS && allowed.includes(value))) {
      memo.allowed ??= new Set(allowed.map((option) => fingerprint(option)));
      if (!memo.allowed.has(this.fingerprint(value)))
        failures.push({ node, keyword: 'enum', limit: allowed });
    }
    if (typeof value === 'string') checkString(node, value, this.#formats, failures);
    else if (Number.isFinite(value)) checkNumber(node, value as number, failures);
    else if (isArray(value)) checkArray(check as Check<readonly unknown[]>);
    else if (isObject(value)) checkObject(check as Check<typeof value>);
  }

  #checkApplicators(check: Check<unknown>): void {
    const { node, value, failures } = check;
    const { rules } = node;
    for (const { target } of rules.references ?? []) {
      if (target) this.apply(target, check);
      else this.unchecked.set(node, 'reference');
    }
    for (const part of rules.allOf ?? []) this.apply(part, check);
    if (rules.anyOf && !rules.anyOf.some((alternative) => this.accepts(alternative, value))) {
      failures.push({ node, keyword: 'anyOf', limit: 0 });
    }
    if (rules.oneOf) {
      const results = rules.oneOf.map((alternative) => this.evaluate(alternative, value));
      const matches = results.filter((result) => result === VALID).length;
      if (matches > 1 || !(matches || results.includes(UNSURE)))
        failures.push({ node, keyword: 'oneOf', limit: matches });
    }
    if (rules.not && this.evaluate(rules.not, value) === VALID) failures.push({ node, keyword: 'not' });
    const test = rules.if && this.evaluate(rules.if, value);
    const consequence = test === VALID ? rules.then : test?.length && rules.else;
    if (consequence) this.apply(consequence, check);
  }
}
