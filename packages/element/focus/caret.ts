import type { LitElement, ReactiveController } from 'lit';
import { activeIn, controlsReady } from '../kit/dom.js';

type TextControl = HTMLInputElement | HTMLTextAreaElement;

export function focusedIn(root: ShadowRoot | null): Element | null {
  const active = root?.activeElement;
  return active ? (focusedIn(active.shadowRoot) ?? active) : null;
}

/** Keeps the caret in its place when the page changes the focused text; a browser would send it to the end. */
export class Caret implements ReactiveController {
  #before?: { control: TextControl; text: string; caret: number };

  constructor(readonly host: LitElement) {
    host.addController(this);
  }

  /** Call when data comes from the page. */
  note(): void {
    const control = (activeIn(this.host) &&
      focusedIn(this.host.getRootNode() as ShadowRoot)) as TextControl | null;
    const caret = control?.selectionEnd;
    if (control && typeof caret === 'number') this.#before = { control, text: control.value, caret };
  }

  hostUpdated(): void {
    if (!this.#before) return;
    const { control, text, caret } = this.#before;
    this.#before = undefined;
    const restore = (): void => {
      const { value } = control;
      if (value === text || !control.matches(':focus')) return;
      // A rewrite is mostly about what was just typed, so the text behind the caret is the landmark.
      const isChangeBehind = !value.endsWith(text.slice(caret)) && value.startsWith(text.slice(0, caret));
      const place = isChangeBehind ? caret : Math.max(0, value.length - (text.length - caret));
      control.setSelectionRange(place, place);
    };
    void controlsReady(this.host.renderRoot).then(restore);
  }
}
