import type { ReactiveController, ReactiveElement } from 'lit';
import type { FeatureController } from '../feature.js';

/** Makes the design system's own elements in `root` draw themselves now, for what cannot wait a microtask. */
function drawControls(root: ParentNode | null): void {
  for (const element of root?.querySelectorAll<Element & { performUpdate?(): void }>('*') ?? []) {
    element.performUpdate?.();
    drawControls(element.shadowRoot);
  }
}

/** Draws all of the form for paper: far fields, and the panels that are closed on the screen. */
export class Printing implements ReactiveController {
  isActive = false;

  constructor(
    readonly host: ReactiveElement,
    readonly features: readonly FeatureController[],
    readonly updateNow: () => void,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    addEventListener('beforeprint', this.#begin);
    addEventListener('afterprint', this.#end);
  }

  hostDisconnected(): void {
    removeEventListener('beforeprint', this.#begin);
    removeEventListener('afterprint', this.#end);
    if (this.isActive) this.#end();
  }

  /** A script's `print()` lays the pages out before any microtask runs, so nothing here waits for one. */
  readonly #begin = (): void => {
    this.isActive = true;
    this.host.requestUpdate();
    this.updateNow();
    for (const feature of this.features) feature.revealAll?.();
    drawControls(this.host.shadowRoot);
  };

  readonly #end = (): void => {
    this.isActive = false;
    this.host.requestUpdate();
  };
}
