import { findExcess } from '../json/measure.js';
import { cached } from '../json/value.js';

const functionIds = new WeakMap<object, number>();
let functionCount = 0;

const withFunctions = (_: string, part: unknown): unknown =>
  typeof part === 'function' ? `ƒ${cached(functionIds, part, () => functionCount++)}` : part;

function signatureOf(value: unknown, isJson: boolean): unknown {
  if (typeof value !== 'object' || findExcess(value)) return value;
  try {
    return JSON.stringify(value, isJson ? undefined : withFunctions);
  } catch {
    return value;
  }
}

/**
 * Gives back the earlier object for an equal one, so that a copy made on each render changes nothing.
 * It compares with the earlier text, not the earlier object, which its owner may have mutated since.
 * With `isJson`, functions are ignored, which is several times as fast.
 */
export function stabilizer<T>({ isJson = false } = {}): (value: T) => T {
  let last: { given: T; kept: T; signature: unknown } | undefined;
  return (given) => {
    if (!last || given !== last.given) {
      const signature = signatureOf(given, isJson);
      last = { given, signature, kept: last && signature === last.signature ? last.kept : given };
    }
    return last.kept;
  };
}

/** Runs `compute` again only when one of its arguments is another than last time. */
export function lastResult<A extends readonly unknown[], R>(
  compute: (...inputs: A) => R,
): (...inputs: A) => R {
  let last: { inputs: A; result: R } | undefined;
  return (...inputs) => {
    if (!last?.inputs.every((input, index) => Object.is(input, inputs[index])))
      last = { inputs, result: compute(...inputs) };
    return last.result;
  };
}

/** A value that says what it depends on: it is computed again only when one of the `inputs` is another. */
export function derived<Inputs extends object, Result>(
  inputs: () => Inputs,
  compute: (inputs: Inputs) => Result,
): () => Result {
  let now: Inputs;
  const result = lastResult((..._values: unknown[]) => compute(now));
  return () => result(...Object.values((now = inputs())));
}
