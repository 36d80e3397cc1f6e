import { reasonOf } from '../../core/internal.js';

export type Load = () => Promise<unknown>;

/** How a load ended: with a value, or with the reason why there is none. */
export interface Outcome {
  readonly value?: unknown;
  readonly failure?: string;
}

const loads = new WeakMap<Load, Promise<unknown> | Outcome>();

/** Runs a load once for all forms. Gives a promise of its end until then, so that later forms need not wait. */
export function outcomeOf(load: Load): Promise<unknown> | Outcome {
  const state =
    loads.get(load) ??
    load().then(
      (value) => loads.set(load, { value }),
      (cause: unknown) => loads.set(load, { failure: reasonOf(cause) }),
    );
  loads.set(load, state);
  return state;
}
