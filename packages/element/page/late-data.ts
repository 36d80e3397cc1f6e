import { deepEqual } from '../../core/internal.js';
import { activeIn } from '../kit/dom.js';

/** After this much silence, whatever the page has not handed back will not come. */
const PATIENCE_MS = 5000;
const MOST_AWAITED = 1000;

/**
 * Recognises the form's own earlier data when a page hands it back late. To show it would take away
 * what the person has typed since.
 */
export class LateData {
  /** What the form has sent and the page has not handed back, the oldest first. */
  #awaited: unknown[] = [];
  /** The last echo, while the page is known to be behind. */
  #behind?: { readonly data: unknown };
  #heldBack?: { readonly data: unknown };
  #timer?: ReturnType<typeof setTimeout>;

  /** `onLastWord` gets data that was held back, if the page turns out to mean it. */
  constructor(
    readonly element: Element,
    readonly onLastWord: (data: unknown) => void,
  ) {}

  sent(data: unknown): void {
    this.#awaited = [...this.#awaited.slice(1 - MOST_AWAITED), data];
    this.#wait();
  }

  /** The page has handed back the current data. */
  caughtUp(data: unknown, { isPrompt }: { isPrompt: boolean }): void {
    if (isPrompt && this.#awaited.length === 1) this.#behind = undefined;
    this.#behind &&= { data };
    this.#heldBack = undefined;
    this.#awaited.splice(0, this.#indexOf(data) + 1);
  }

  /** After a submit, earlier data is the page starting over, unless the page is known to lag. */
  submitted(): void {
    if (!this.#behind) this.#forget();
  }

  /** Sorts data that differs from the current: an `echo` to hold back, an `earlier` state to show, or `new`. */
  sort(data: unknown, { isInListener }: { isInListener: boolean }): 'echo' | 'earlier' | 'new' {
    const index = this.#indexOf(data);
    const isEcho = this.#behind
      ? index >= 0 || (this.#awaited.length > 0 && deepEqual(data, this.#behind.data))
      : index >= 0 && !isInListener && this.#isExpected(index);
    if (!isEcho) {
      this.#forget();
      return index >= 0 ? 'earlier' : 'new';
    }
    if (index >= 0) this.#behind = { data: this.#awaited.splice(0, index + 1).at(-1) };
    this.#heldBack = { data };
    this.#wait();
    return 'echo';
  }

  /** With the focus elsewhere, it is more likely the page's own Undo button that brings old data. */
  #isExpected(index: number): boolean {
    const { ownerDocument } = this.element;
    return !!activeIn(this.element) || (index === 0 && ownerDocument.activeElement === ownerDocument.body);
  }

  #indexOf(data: unknown): number {
    return this.#awaited.findIndex((sent) => deepEqual(data, sent));
  }

  #wait(): void {
    clearTimeout(this.#timer);
    // Weakly, so that the timer does not keep a removed form alive.
    const self = new WeakRef(this);
    this.#timer = setTimeout(() => {
      const late = self.deref();
      if (late) late.#giveUp();
    }, PATIENCE_MS);
  }

  #giveUp(): void {
    const heldBack = this.#heldBack;
    this.#forget();
    if (heldBack) this.onLastWord(heldBack.data);
  }

  #forget(): void {
    clearTimeout(this.#timer);
    this.#awaited = [];
    this.#heldBack = undefined;
  }
}
