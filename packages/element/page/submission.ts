import { isArray, reasonOf, type FormStore, type OwnErrors } from '../../core/internal.js';
import type { FeatureController } from '../feature.js';
import type { FormHost } from '../form-host.js';
import { wrapperAround } from '../kit/dom.js';
import type { PageForm } from './page-form.js';
import { post } from './post.js';

/** From Enter or a button to the `submit` or `invalid` event. */
export class Submission {
  /** The page has set `busy`. */
  isHeld = false;
  #isWaiting = false;

  constructor(
    readonly host: FormHost,
    readonly pageForm: PageForm,
    readonly features: readonly FeatureController[],
  ) {}

  get isBusy(): boolean {
    return this.isHeld || this.#isWaiting;
  }

  /** Shows every error and focuses the first; says whether there is none. */
  readonly report = (): boolean => {
    const store = this.host.store();
    if (!store?.errors.length) return !!store;
    store.showAllErrors();
    void this.host.focus.firstError();
    return false;
  };

  request(): void {
    const store = this.host.store();
    if (!store || this.isBusy || this.host.element.disabled || this.pageForm.isDisabled) return;
    for (const feature of this.features) feature.beforeSubmit?.();
    store.beginSubmit();
    this.#whenChecked(store, () => (this.pageForm.form ? this.#submitPageForm() : this.#submit(store)));
  }

  readonly onKey = (event: KeyboardEvent): void => {
    const [origin] = event.composedPath();
    const isInput =
      origin instanceof HTMLInputElement && !/^(button|submit|reset|file|color)$/.test(origin.type);
    const actsAsInput =
      origin instanceof HTMLElement &&
      origin.matches('[role=radio], :is([role=slider], [role=radiogroup] .option > *):not(button)');
    // Safari ends an IME's composition before it reports the Enter that confirmed it; 229 gives that away.
    if (event.key !== 'Enter' || event.defaultPrevented || event.isComposing || event.keyCode === 229) return;
    if (!(isInput || actsAsInput) || !wrapperAround(event.target)) return;
    event.preventDefault();
    const pointer = wrapperAround(event.target)?.dataset.pointer ?? '';
    if ((event.target as Element).matches('[part~=key]')) {
      return this.host.fieldAt(pointer)?.row?.key?.commit?.((origin as HTMLInputElement).value);
    }
    if (!this.features.some((feature) => feature.takesEnter?.(pointer))) this.request();
  };

  /** A slotted button belongs to no form, since ours is in the shadow root. */
  readonly onSlottedClick = (event: Event): void => {
    const button = (event.target as Element).closest('[type=submit], [type=reset]');
    if (
      !button ||
      !this.host.element.contains(button) ||
      this.host.element.closest('form') ||
      event.defaultPrevented
    )
      return;
    if (button.matches('[type=submit]')) this.request();
    else this.host.store()?.reset();
  };

  #whenChecked(store: FormStore, proceed: () => void): void {
    const pending = !this.host.element.novalidate && store.pending;
    if (pending && !this.#isWaiting) this.host.announce('checking', {});
    this.#wait(!!pending);
    if (pending) void pending.then(() => this.#whenChecked(store, proceed));
    else proceed();
  }

  #wait(isWaiting: boolean): void {
    this.#isWaiting = isWaiting;
    this.host.element.requestUpdate();
  }

  #submitPageForm(): void {
    this.pageForm.publish();
    this.pageForm.submit();
  }

  #submit(store: FormStore): void {
    const { element } = this.host;
    if (!element.novalidate && !this.report())
      return void this.host.emit('invalid', { errors: store.errors });
    const { data } = store;
    store.submitted();
    const answers: PromiseLike<unknown>[] = [];
    const waitUntil = (answer: PromiseLike<unknown>): void => void answers.push(answer);
    const proceeds = this.host.emit('submit', { data }, { waitUntil });
    element.submitCallback?.(data, !store.errors.length);
    const { action, method, enctype, target } = element;
    const send = (): void => {
      if (!proceeds || (action == null && !method)) return;
      const [posted = data] = this.features.flatMap((feature) => feature.dataToPost?.() ?? []);
      post(element, posted, { action, method, enctype, target });
    };
    if (answers.length) void this.#await(store, answers, send);
    else send();
  }

  async #await(store: FormStore, answers: PromiseLike<unknown>[], send: () => void): Promise<void> {
    this.#wait(true);
    const errors = (await Promise.allSettled(answers)).flatMap((answer) => {
      if (answer.status === 'fulfilled') return isArray(answer.value) ? answer.value : [];
      return {
        keyword: 'exception',
        message: store.language.text('submitFailed', { reason: reasonOf(answer.reason) }),
      };
    });
    this.#wait(false);
    if (!errors.length) return send();
    this.host.element.extraErrors = errors as OwnErrors;
    store.showAllErrors();
  }
}
