import type { ReactiveController } from 'lit';
import { deepEqual, type Field, type FormStore } from '../../core/internal.js';
import {
  namesIn,
  postedTexts,
  readSnapshot,
  readStructure,
  readValues,
  Rehearsal,
  restore,
  STATE_NAME,
  stateOf,
  writeSnapshot,
  type Snapshot,
} from '../../core/post/index.js';
import { wrapperAround } from '../../element/kit/dom.js';
import type { FormHost } from '../../element/form-host.js';
import type { FormProperties } from '../../element/form-properties.js';
import { readFiles, withFiles } from '../files/file-rules.js';
import type { Commands } from '../../element/focus/commands.js';
import { holdViewport } from './viewport.js';

const STATE_INPUT = `input[name="${STATE_NAME}"]`;
const takenOver = new WeakSet<Element>();

/** What a form that came from a server posts back to it: its whole state, which keeps every type. */
export const stateToPost = (element: Element, { root }: FormStore): object | undefined =>
  root && takenOver.has(element)
    ? { [STATE_NAME]: writeSnapshot({ cell: stateOf(root), isFinal: true }) }
    : undefined;

/** Takes a form over from the markup that a server rendered into the element's shadow root. */
export class Takeover implements ReactiveController {
  #markup: Element[] = [];
  #rendered?: { readonly data: unknown };

  constructor(
    readonly host: FormHost,
    readonly commands: Commands,
  ) {
    host.element.addController(this);
  }

  /** To be called before Lit makes its render root. */
  begin(): void {
    const { element } = this.host;
    this.#markup = [...(element.shadowRoot?.children ?? [])];
    if (this.#markup.length && element.hasAttribute('data-bound'))
      this.#rendered = { data: JSON.parse(element.getAttribute('data') ?? 'null') };
  }

  /** Hydrating a Lit template sets the rendered data once more, which must not undo what was typed since. */
  isHydration(data: unknown): boolean {
    const rendered = this.#rendered;
    this.#rendered = undefined;
    return !!rendered && deepEqual(data, rendered.data);
  }

  /** The server's form goes in the same task that draws ours, so no key press falls between them. */
  hostUpdate(): void {
    if (!this.#markup.length) return;
    const { element } = this.host;
    const shadow = element.shadowRoot as ShadowRoot;
    // Controls hide the members of their form that have the same name, so all is asked of the shadow root.
    const state = shadow.querySelector<HTMLInputElement>(STATE_INPUT);
    const store = this.host.store();
    if (state?.form && store?.root) {
      const showAgain = holdViewport(element, this.commands.focus);
      const snapshot = readSnapshot(state.value);
      if (snapshot) this.#enter(state.form, snapshot, store, store.root);
      this.#enterFiles(shadow.querySelectorAll('input[type=file]'), store);
      element.append(...shadow.querySelectorAll(`input[type=hidden]:not(${STATE_INPUT})`));
      takenOver.add(element);
      void showAgain();
    } else if (state && !store) return;
    for (const node of this.#markup.splice(0)) shadow.removeChild(node);
  }

  #enter(form: HTMLFormElement, { cell, shown }: Snapshot, store: FormStore, root: Field): void {
    const properties = this.host.element as FormProperties;
    const loaded = stateOf(root).value;
    const isAsLoaded = deepEqual(cell.value, loaded);
    const rendered = isAsLoaded ? { value: loaded, meta: cell.meta } : cell;
    const rehearsal = new Rehearsal(root, rendered);
    const names = namesIn(rehearsal.root ?? root);
    const texts = postedTexts(new FormData(form));
    readValues(names, texts, shown);
    readStructure(names, texts);
    const entered = rehearsal.appliedTo(rendered, properties.defaults);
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
      const find = (): Field | undefined => this.commands.fieldAt(wrapperAround(input)?.dataset.pointer);
      const field = input.files?.length ? find() : undefined;
      if (!field || !input.files) continue;
      void readFiles(field, input.files, (key, values) => language.text(key, values)).then(({ urls }) => {
        const now = find();
        if (urls.length) now?.set(withFiles(now, urls));
      });
    }
  }
}
