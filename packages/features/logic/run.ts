import { whenReady } from '../../core/extension.js';
import { deepEqual, reasonOf } from '../../core/internal.js';

/** Reads an input, and notes that the answer depends on it. */
export type Read = (input: string) => unknown;

/** One function at one value: its latest call, what that read, and how it ended. A late answer is dropped. */
export class Run {
  state: 'idle' | 'pending' | 'done' | 'failed' = 'idle';
  /** The last answer. It stands while the next is awaited. */
  result: unknown;
  reason = '';
  /** Whether the function has ever answered later. */
  isAsync = false;
  readonly reads = new Map<string, unknown>();
  #abort?: AbortController;

  constructor(
    /** The value of an input now. */
    readonly inputValue: Read,
    readonly onLateAnswer: () => void,
  ) {}

  get isStale(): boolean {
    if (this.state === 'idle') return true;
    for (const [input, value] of this.reads) if (!deepEqual(this.inputValue(input), value)) return true;
    return false;
  }

  /** Calls the function, now or after `delay`. `given` are inputs that it depends on whether it reads them or not. */
  start(
    call: (read: Read, signal: AbortSignal) => unknown,
    { delay = 0, given = [] as readonly string[] } = {},
  ): void {
    this.stop();
    this.state = 'pending';
    const { signal } = (this.#abort = new AbortController());
    const read: Read = (input) => {
      const value = this.inputValue(input);
      // The first reading counts: an answer that is built on two is stale.
      if (!signal.aborted && !this.reads.has(input)) this.reads.set(input, value);
      return value;
    };
    for (const input of given) read(input);

    const run = (isLate: boolean): void => {
      const end = (state: 'done' | 'failed') => (outcome: unknown) => {
        if (signal.aborted) return;
        this.state = state;
        if (state === 'done') this.result = outcome;
        else this.reason = reasonOf(outcome);
        if (isLate) this.onLateAnswer();
      };
      try {
        const answer = whenReady(call(read, signal), (result) => result);
        if (!(answer instanceof Promise)) return end('done')(answer);
        this.isAsync = isLate = true;
        answer.then(end('done'), end('failed'));
      } catch (cause) {
        end('failed')(cause);
      }
    };
    if (!delay) return run(false);
    const timer = setTimeout(run, delay, true);
    signal.addEventListener('abort', () => clearTimeout(timer));
  }

  stop(): void {
    if (this.state === 'pending') this.#abort?.abort();
    this.state = 'idle';
    this.reads.clear();
  }
}
