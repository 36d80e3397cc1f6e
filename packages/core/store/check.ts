import type { BoundValue } from '../state/bound-value.js';
import type { FormError } from '../validation/types.js';
import { followed } from './followed-errors.js';

type Errors = readonly FormError[];

/** One run at a time of a check that may be async. A late answer is dropped. */
export class Check {
  /** The latest answer. It stands while the next is awaited, so that messages do not flicker. */
  errors: Errors = [];
  /** Why the latest run gave no answer. */
  failure?: string;
  pending?: Promise<void>;
  #inputs?: readonly unknown[];
  /** The state that the errors' pointers are true of. */
  #about?: BoundValue;
  #abort?: AbortController;

  constructor(readonly onAnswer: () => void) {}

  /** Starts `run`, unless the last run had the same inputs. */
  update(
    root: BoundValue,
    inputs: readonly unknown[],
    run: (signal: AbortSignal) => Errors | Promise<Errors>,
  ): void {
    if (this.#inputs?.every((input, index) => Object.is(input, inputs[index]))) return;
    this.#inputs = inputs;
    const about = this.#about;
    this.#about = root;
    if (about && this.errors.length)
      this.errors = this.errors.flatMap((error) => followed(error, about, root) ?? []);
    if (this.pending) this.#abort?.abort();
    const { signal } = (this.#abort = new AbortController());
    try {
      const answer = run(signal);
      if (!(answer instanceof Promise)) return this.#finish(answer);
      const late = (errors: Errors, failure?: string): void => {
        if (signal.aborted) return;
        this.#finish(errors, failure);
        this.onAnswer();
      };
      this.pending = new Promise((resolve) => {
        signal.addEventListener('abort', () => resolve());
        void answer.then(late, (cause: unknown) => late([], reasonOf(cause))).finally(resolve);
      });
    } catch (cause) {
      this.#finish([], reasonOf(cause));
    }
  }

  /** A check that failed, say for a lost connection, gets another try. */
  retryIfFailed(): void {
    if (this.failure !== undefined) this.#inputs = undefined;
  }

  #finish(errors: Errors, failure?: string): void {
    if (errors.length || this.errors.length) this.errors = errors;
    this.failure = failure;
    this.pending = undefined;
  }
}

export const reasonOf = (cause: unknown): string => (cause instanceof Error ? cause.message : String(cause));

/** Like `then`, but synchronous for a value that is there already. */
export function whenReady<T, R>(value: T | PromiseLike<T>, next: (value: T) => R): R | Promise<R> {
  const isLater = typeof (value as Partial<PromiseLike<T>> | undefined)?.then === 'function';
  return isLater ? Promise.resolve(value).then(next) : next(value as T);
}
