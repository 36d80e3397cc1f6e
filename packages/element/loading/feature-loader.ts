import type { FormNode } from '../../core/internal.js';
import type { Theme } from '../view.js';

type Load = () => Promise<unknown>;

/** Each load runs once for all forms. `true` once it has ended, either way. */
const loads = new WeakMap<Load, Promise<unknown> | true>();

/**
 * Loads a theme's components before a form that needs them is drawn. Drawing them late
 * would move the fields, and miss a print or the focus.
 */
export class WidgetLoader {
  pending?: Promise<unknown>;
  /** Unchanged fields keep their identity, so each is looked at once. */
  readonly #seen = new WeakSet<FormNode>();

  constructor(readonly onLoaded: () => void) {}

  isReady(root: FormNode | undefined, { load, onDemand }: Theme): boolean {
    if (this.pending) return false;
    const awaited = new Set<Promise<unknown>>();
    const need = (needed?: Load): void => {
      const state = needed && (loads.get(needed) ?? start(needed));
      if (state instanceof Promise) awaited.add(state);
    };
    const visit = (node: FormNode): void => {
      if (this.#seen.has(node)) return;
      this.#seen.add(node);
      if ('children' in node) node.children.forEach(visit);
      if (node.kind === 'section') return;
      node.choosers.forEach(visit);
      need(onDemand?.[node.widget as keyof typeof onDemand]);
    };
    need(load);
    if (root && onDemand) visit(root);
    if (!awaited.size) return true;
    this.pending = Promise.all(awaited).then(() => {
      this.pending = undefined;
      this.onLoaded();
    });
    return false;
  }
}

function start(load: Load): Promise<unknown> {
  const end = (): unknown => loads.set(load, true);
  const loading = load().then(end, end);
  loads.set(load, loading);
  return loading;
}
