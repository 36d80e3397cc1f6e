import type { ReactiveController, ReactiveElement } from 'lit';
import { drawControls } from '../kit/dom.js';
import type { Mounter } from './mounter.js';

/** Draws all of the form for paper: far fields, and the panels that are closed on the screen. */
export class Printing implements ReactiveController {
  isActive = false;

  constructor(
    readonly host: ReactiveElement,
    readonly mounter: Mounter,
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
    this.mounter.mountAll();
    drawControls(this.host.shadowRoot);
  };

  readonly #end = (): void => {
    this.isActive = false;
    this.host.requestUpdate();
  };
}
