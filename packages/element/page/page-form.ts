import type { ReactiveController } from 'lit';
import { jsonText } from '../../core/internal.js';
import type { FormHost } from '../form-host.js';

/** Makes the element a control of the page's own `form`, once it has a name. */
export class PageForm implements ReactiveController {
  /** Whether a `fieldset` around the element is disabled. */
  isDisabled = false;
  readonly #internals?: ElementInternals;

  constructor(
    readonly host: FormHost,
    readonly name: () => string | undefined,
  ) {
    const { element } = host;
    element.addController(this);
    // Absent in the DOM imitations that tests and servers use.
    this.#internals = element.attachInternals?.();
    element.addEventListener?.('invalid', (event) => {
      // The browser's own event gets the same detail as ours, so that one listener serves both.
      if (!('detail' in event)) Object.assign(event, { detail: { errors: host.store()?.errors ?? [] } });
    });
  }

  get form(): HTMLFormElement | undefined {
    return (this.name() && this.#internals?.form) || undefined;
  }

  hostUpdated(): void {
    this.publish();
  }

  publish(): void {
    const store = this.form && this.host.store();
    const checks = !this.host.element.hasAttribute('novalidate') && store;
    const message =
      checks && (store.errors[0]?.message ?? (store.pending && store.language.text('checking')));
    // The browser focuses this anchor only when it refuses a submit, which is the cue to show the errors.
    const anchor = message ? this.host.element.shadowRoot?.querySelector<HTMLElement>('#anchor') : undefined;
    this.#internals?.setFormValue?.(store?.data === undefined ? null : jsonText(store.data));
    this.#internals?.setValidity?.({ customError: !!message }, message || undefined, anchor ?? undefined);
  }

  /** Submits as Enter in a native input does: through the form's first submit button, if it has one. */
  submit(): void {
    const { form } = this;
    const button = [...(form?.elements ?? [])].find(
      (element) => (element as HTMLButtonElement).type === 'submit',
    );
    if (button) (button as HTMLElement).click();
    else form?.requestSubmit();
  }
}
