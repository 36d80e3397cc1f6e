import { fieldsIn } from '../../core/internal.js';
import type { FormView } from '../../element/kit/index.js';

/** What a feature remembers about nodes, by their ids: those follow a row when it moves. */
export class Memory<Entry> extends Map<string, Entry> {
  /** The view that last drew with it. */
  view?: FormView;

  /** Unchanged fields are skipped, so a change here has to say that all must be drawn. */
  redraw(): void {
    if (!this.view) return;
    this.view.revision++;
    this.view.host.element.requestUpdate();
  }

  /** Drops what is about fields that have gone, once that is most of it. */
  tidy(): void {
    const root = this.view?.host.store()?.root;
    if (!root || this.size < 2 * root.size + 100) return;
    const live = new Set<string>();
    fieldsIn(root, ({ id }) => live.add(id));
    for (const id of this.keys()) if (!live.has(id)) this.delete(id);
  }
}

/** Gives each form its one instance. On a server, which has no host, the view stands for the form. */
export function perForm<Owner extends object, Value>(make: (owner: Owner) => Value): (owner: Owner) => Value {
  const values = new WeakMap<Owner, Value>();
  return (owner) => {
    const value = values.get(owner) ?? make(owner);
    values.set(owner, value);
    return value;
  };
}
