import { Maskito, type MaskitoPreprocessor } from '@maskito/core';
import { maskOf } from '../../core/fields/formatted.js';
import { fitted, narrowed, type Mask } from '../../core/text/mask.js';
import {
  wrapperAround,
  type FeatureController,
  type FormHost,
  type StringField,
} from '../../element/kit/index.js';

const toAscii: MaskitoPreprocessor = ({ elementState, data }) => ({
  elementState: { ...elementState, value: narrowed(elementState.value) },
  data: narrowed(data),
});

interface Masked {
  readonly input: HTMLInputElement;
  readonly field: StringField;
  readonly mask: Mask;
}

/** Lends a mask to the native input that is being typed into, however deep in a theme's component that is. */
export class Masking implements FeatureController {
  #lent?: { readonly input: HTMLInputElement; readonly written?: string; end(): void };

  constructor(readonly host: FormHost) {
    const root = host.element.renderRoot;
    root.addEventListener('beforeinput', this.#beforeInput, true);
    root.addEventListener('input', this.#onInput, true);
    root.addEventListener('focusout', () => this.#end());
  }

  hostDisconnected(): void {
    this.#end();
  }

  #masked(event: Event): Masked | undefined {
    const [input] = event.composedPath();
    const control = (event.target as Element).closest('[part~=control]');
    if (!(input instanceof HTMLInputElement) || input.selectionStart === null || input.readOnly) return;
    const field = this.host.fieldAt(wrapperAround(control)?.dataset.pointer);
    const mask = field && maskOf(field);
    return mask && field.kind === 'string' ? { input, field, mask } : undefined;
  }

  readonly #beforeInput = (event: Event): void => {
    const masked = this.#masked(event);
    if (!masked) return this.#end();
    const { input, field, mask } = masked;
    const isLent = this.#lent?.input === input && this.#lent.written === field.ui.mask;
    if (isLent && (event as InputEvent).isComposing) return;
    const isReplaced = input.selectionStart === 0 && input.selectionEnd === input.value.length;
    // The mask would cut a loaded text that does not fit at the first key, so that is edited freely until it does.
    if (!isReplaced && fitted(input.value, mask) === undefined) this.#end();
    else if (!isLent) this.#lend(masked);
  };

  /** Autofill writes into inputs that nobody types into. */
  readonly #onInput = (event: Event): void => {
    const masked = this.#masked(event);
    if (masked && !masked.input.matches(':focus'))
      masked.input.value = fitted(masked.input.value, masked.mask) ?? masked.input.value;
  };

  #lend({ input, field, mask }: Masked): void {
    this.#end();
    const maskito = new Maskito(input, { mask, preprocessors: [toAscii] });
    // What Maskito says after an IME or an undo does not leave a component's shadow root.
    const passOn = ({ composed }: Event): void => {
      const now = this.host.fieldAt(this.#pointerOf(input));
      if (!composed && now?.kind === 'string' && now.text !== input.value) now.input(input.value);
    };
    input.addEventListener('input', passOn);
    const end = (): void => {
      maskito.destroy();
      input.removeEventListener('input', passOn);
    };
    this.#lent = { input, written: field.ui.mask, end };
  }

  #pointerOf(element: Element): string | undefined {
    const root = element.getRootNode() as Partial<ShadowRoot>;
    return root.host && root !== this.host.element.renderRoot
      ? this.#pointerOf(root.host)
      : wrapperAround(element)?.dataset.pointer;
  }

  #end(): void {
    this.#lent?.end();
    this.#lent = undefined;
  }
}
