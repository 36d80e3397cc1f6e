import { deepEqual } from '../../core/internal.js';

/** What a server rendered into the shadow root. It stays, and works, until the feature that takes over has loaded. */
export class ServerMarkup {
  readonly nodes: Element[] = [];
  #rendered?: { readonly data: unknown };

  /** To be called before Lit makes its render root. */
  find(element: Element): void {
    this.nodes.push(...(element.shadowRoot?.children ?? []));
    if (this.nodes.length && element.hasAttribute('data-bound'))
      this.#rendered = { data: JSON.parse(element.getAttribute('data') ?? 'null') };
  }

  /** Hydrating a Lit template sets the rendered data once more, which must not undo what was typed since. */
  isHydration(data: unknown): boolean {
    const rendered = this.#rendered;
    this.#rendered = undefined;
    return !!rendered && deepEqual(data, rendered.data);
  }
}
