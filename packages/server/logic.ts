import { valueAt } from '../core/extension.js';
import { deepEqual, type FormStore } from '../core/internal.js';
import { Engine } from '../features/logic/engine.js';
import { segmentsOf, valueAlong } from '../features/logic/pointers.js';

/** Runs what a form needs in order to be drawn. Gives a promise only if there is something to wait for. */
export function renderLogic(store: FormStore): Promise<void> | undefined {
  if (!store.config.logic) return undefined;
  const engine = new Engine(store, 'render');
  store.amend();
  const settled = (): Promise<void> | undefined => engine.pending?.then(settled);
  return settled();
}

/** Gives a form its logic's kinds of field, and runs nothing until the function that it returns is called. */
export function readLogic(store: FormStore, stored: unknown): () => void {
  if (!store.config.logic) return () => undefined;
  const engine = new Engine(store, 'read');
  engine.isPaused = true;
  // A stored choice may have left the list since. It stays as long as the post changes nothing that the list is for.
  engine.wasStored = ({ path, bound, options }) =>
    deepEqual(bound.value, valueAt(stored, path)) &&
    [...options.reads].every(
      ([input, value]) =>
        input.startsWith('\0') || deepEqual(value, valueAlong(stored, segmentsOf(input, path))),
    );
  return () => void (engine.isPaused = false);
}
