import type { ReactiveController } from 'lit';
import type { FormHost } from '../form-host.js';
import { wrapperAround, wrappersAround } from '../kit/dom.js';

const MOUSE_EVENTS = ['mousedown', 'mouseup', 'dragend'];

/** Notices when the person enters and leaves fields. */
export class FieldFocus implements ReactiveController {
  readonly #left = new Set<HTMLElement>();
  #isMouseDown = false;

  constructor(readonly host: FormHost) {
    host.element.addController(this);
  }

  hostConnected(): void {
    for (const type of MOUSE_EVENTS) addEventListener(type, this.#onMouse, true);
  }

  hostDisconnected(): void {
    for (const type of MOUSE_EVENTS) removeEventListener(type, this.#onMouse, true);
    this.#isMouseDown = false;
  }

  readonly onFocusChange = ({ type, target, relatedTarget }: FocusEvent): void => {
    const wrapper = wrapperAround(target);
    const hasLeft = type === 'focusout';
    // The open list of a page's own select may lie anywhere in the document.
    if (hasLeft && !(target as Element).matches('[slot] [aria-expanded=true]')) {
      for (const around of wrappersAround(target))
        if (!around.contains(relatedTarget as Node | null)) this.#left.add(around);
    }
    // Removing a focused element fires this in the middle of a render.
    queueMicrotask(() => {
      const field =
        wrapper?.isConnected &&
        wrapper !== wrapperAround(relatedTarget) &&
        this.host.fieldAt(wrapper.dataset.pointer);
      if (field)
        this.host.emit(hasLeft ? 'field-blur' : 'field-focus', {
          pointer: field.pointer,
          value: this.host.store()?.valueAt(field.path),
        });
      if (!this.#isMouseDown) this.#touch();
    });
  };

  /** An error that appeared between pressing and releasing would push the button from under the pointer. */
  readonly #onMouse = ({ type }: Event): void => {
    this.#isMouseDown = type === 'mousedown';
    if (!this.#isMouseDown && this.#left.size) setTimeout(() => this.#touch());
  };

  #touch(): void {
    const wrappers = [...this.#left].filter(
      (wrapper) => wrapper.isConnected && !wrapper.matches(':focus-within'),
    );
    this.#left.clear();
    for (const field of wrappers.map(({ dataset }) => this.host.fieldAt(dataset.pointer))) field?.touch();
  }
}
