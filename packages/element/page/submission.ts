import { trailTo, type FormStore, type Section } from '../../core/internal.js';
import { wrapperAround } from '../kit/dom.js';
import type { FormHost } from '../form-host.js';
import type { FormProperties } from '../form-properties.js';
import { post } from './post.js';
import type { Commands } from '../focus/commands.js';
import type { PageForm } from './page-form.js';
import { stateToPost } from '../../features/takeover/takeover.js';

/** From Enter or a button to the `submit` or `invalid` event. */
export class Submission {
  #isWaiting = false;

  constructor(
    readonly host: FormHost,
    readonly properties: FormProperties,
    readonly commands: Commands,
    readonly pageForm: PageForm,
  ) {}

  /** Shows every error and focuses the first; says whether there is none. */
  report(store: FormStore): boolean {
    const { errors } = store;
    if (!errors.length) return true;
    store.showAllErrors();
    void this.commands.focus.firstError();
    return false;
  }

  request(): void {
    const store = this.host.store();
    if (!store || this.#isWaiting || this.properties.disabled || this.pageForm.isDisabled) return;
    store.beginSubmit();
    this.#whenChecked(store, () => (this.pageForm.form ? this.#submitPageForm() : this.#submit(store)));
  }

  readonly onKey = (event: KeyboardEvent): void => {
    const [origin] = event.composedPath();
    const isInput =
      origin instanceof HTMLInputElement && !/^(button|submit|reset|file|color)$/.test(origin.type);
    const actsAsInput =
      origin instanceof HTMLElement &&
      origin.matches(':is([role=radio], [role=slider], [role=radiogroup] .option > *):not(button)');
    // Safari ends an IME's composition before it reports the Enter that confirmed it; 229 gives that away.
    if (event.key !== 'Enter' || event.defaultPrevented || event.isComposing || event.keyCode === 229) return;
    if (!(isInput || actsAsInput) || !wrapperAround(event.target)) return;
    event.preventDefault();
    const pointer = wrapperAround(event.target)?.dataset.pointer ?? '';
    if ((event.target as Element).matches('[part~=key]')) {
      return this.commands.fieldAt(pointer)?.row?.key?.commit?.((origin as HTMLInputElement).value);
    }
    const root = this.host.store()?.root;
    const steps = (root ? trailTo(root, pointer) : []).findLast(
      (node): node is Section =>
        node.kind === 'section' && node.type === 'steps' && node.active < node.children.length - 1,
    );
    if (steps) this.commands.step(steps, steps.active + 1);
    else this.request();
  };

  /** A slotted button belongs to no form, since ours is in the shadow root. */
  readonly onSlottedClick = (event: Event): void => {
    const button = (event.target as Element).closest('[type=submit], [type=reset]');
    if (
      !button ||
      !this.properties.contains(button) ||
      this.properties.closest('form') ||
      event.defaultPrevented
    )
      return;
    if (button.matches('[type=submit]')) this.request();
    else this.host.store()?.reset();
  };

  #whenChecked(store: FormStore, proceed: () => void): void {
    const pending = !this.properties.novalidate && store.pending;
    this.#isWaiting = !!pending;
    if (pending) void pending.then(() => this.#whenChecked(store, proceed));
    else proceed();
  }

  #submitPageForm(): void {
    this.pageForm.publish();
    this.pageForm.submit();
  }

  #submit(store: FormStore): void {
    const { properties } = this;
    if (!properties.novalidate && !this.report(store))
      return void this.host.emit('invalid', { errors: store.errors });
    const { data } = store;
    store.submitted();
    const proceeds = this.host.emit('submit', { data });
    properties.submitCallback?.(data, !store.errors.length);
    const { action, method, enctype, target } = properties;
    if (proceeds && (action != null || method))
      post(properties, stateToPost(properties, store) ?? data, { action, method, enctype, target });
  }
}
