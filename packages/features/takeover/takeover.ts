import { deepEqual, type Field, type FormStore } from '../../core/internal.js';
import {
  namesIn,
  postedTexts,
  readSnapshot,
  readStructure,
  readValues,
  DryRun,
  restore,
  STATE_NAME,
  stateOf,
  writeSnapshot,
  type Snapshot,
} from '../../core/post/index.js';
import { wrapperAround, type FeatureController, type FormHost } from '../../element/kit/index.js';
import { readFiles, withFiles } from '../files/file-rules.js';
import { holdViewport } from './viewport.js';

const STATE_INPUT = `input[name="${STATE_NAME}"]`;

/** Takes a form over from the markup that a server rendered into the element's shadow root. */
export class Takeover implements FeatureController {
  #hasTakenOver = false;

  constructor(readonly host: FormHost) {}

  /** A form that came from a server posts its whole state back, which keeps every type. */
  dataToPost(): object | undefined {
    const root = this.host.store()?.root;
    return root && this.#hasTakenOver
      ? { [STATE_NAME]: writeSnapshot({ tracked: stateOf(root), isFinal: true }) }
      : undefined;
  }

  /** The server's form goes in the same task that draws ours, so no key press falls between them. */
  hostUpdate(): void {
    if (!this.host.serverMarkup.length) return;
    const { element } = this.host;
    const shadow = element.shadowRoot as ShadowRoot;
    // Controls hide the members of their form that have the same name, so all is asked of the shadow root.
    const state = shadow.querySelector<HTMLInputElement>(STATE_INPUT);
    const store = this.host.store();
    if (state?.form && store?.root) {
      const showAgain = holdViewport(this.host);
      const snapshot = readSnapshot(state.value);
      if (snapshot) this.#enter(state.form, snapshot, store, store.root);
      this.#enterFiles(shadow.querySelectorAll('input[type=file]'), store);
      element.append(...shadow.querySelectorAll(`input[type=hidden]:not(${STATE_INPUT})`));
      this.#hasTakenOver = true;
      // What was entered may have brought fields whose features have yet to load.
      void showAgain().then(() => element.requestUpdate());
    } else if (state && !store) return;
    for (const node of this.host.serverMarkup.splice(0)) shadow.removeChild(node);
  }

  #enter(form: HTMLFormElement, snapshot: Snapshot, store: FormStore, root: Field): void {
    const { tracked, shown } = snapshot;
    const properties = this.host.element;
    const loaded = stateOf(root).value;
    const isAsLoaded = deepEqual(tracked.value, loaded);
    const rendered = isAsLoaded ? { value: loaded, meta: tracked.meta } : tracked;
    const texts = postedTexts(new FormData(form));
    const dryRun = new DryRun(root, { ...snapshot, tracked: rendered }, texts);
    const names = namesIn(dryRun.root ?? root);
    readValues(names, texts, shown);
    readStructure(names, texts);
    const entered = dryRun.appliedTo(rendered, properties.defaults);
    // The page's script has set other data, and the person has entered nothing that would be lost.
    if (!isAsLoaded && !entered.meta.edited) return;

    const errors = Element.prototype.getAttribute.call(form, 'data-errors');
    if (errors) {
      // A server's error is about the value that it saw, and goes if that has been edited since.
      restore(root, rendered);
      properties.extraErrors ??= JSON.parse(errors);
      void this.host.store()?.errors;
      store.showAllErrors();
    }
    restore(root, entered);
  }

  #enterFiles(inputs: Iterable<HTMLInputElement>, { language }: FormStore): void {
    for (const input of inputs) {
      const find = (): Field | undefined => this.host.fieldAt(wrapperAround(input)?.dataset.pointer);
      const field = input.files?.length ? find() : undefined;
      if (!field || !input.files) continue;
      void readFiles(field, input.files, (key, values) => language.text(key, values)).then(({ urls }) => {
        const now = find();
        if (urls.length) now?.set(withFiles(now, urls));
      });
    }
  }
}
