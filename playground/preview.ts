import type { Diagnostic, FormError } from '../packages/core/index.js';
import { deepEqual } from '../packages/core/json/value.js';
import type { JsonSchemaFormElement } from '../packages/element/index.js';
import type { Example } from './examples/example.js';
import { load } from './loading.js';
import type { FormInput } from './reading.js';
import type { Settings } from './settings.js';

export interface LoggedEvent {
  readonly number: number;
  readonly type: string;
  readonly detail: string;
}

const EVENTS = ['data', 'submit', 'invalid', 'diagnostic', 'field-focus', 'field-blur'];
const MOST_EVENTS = 50;

interface Listener {
  changed(): void;
  edited(data: unknown): void;
  submitted(): void;
}

/** The live form, and what it reports. */
export class Preview {
  readonly element = document.createElement('div');
  form?: JsonSchemaFormElement;
  events: readonly LoggedEvent[] = [];
  #turn = 0;
  #workId?: string;

  constructor(readonly listener: Listener) {
    // Text that is no value yet changes the errors without an event of the form's own.
    this.element.addEventListener('input', () => void this.#report());
  }

  get errors(): readonly FormError[] {
    return this.form?.errors ?? [];
  }

  get diagnostics(): readonly Diagnostic[] {
    return this.form?.diagnostics ?? [];
  }

  /** `input` is asked last, since the person may go on typing while a theme loads. */
  async show(
    workId: string,
    input: () => FormInput,
    settings: Settings,
    code?: Example['code'],
  ): Promise<void> {
    const turn = ++this.#turn;
    if (workId !== this.#workId) this.#clear(workId);
    const [{ tag, validator }, own] = await Promise.all([load(settings), code?.load()]);
    if (turn !== this.#turn) return;
    const { schema, uiSchema, data, defaults = 'fill', empty = 'omit' } = input();
    // An element that stays keeps its open tab and its undo steps. A new one forgets the old defaults.
    const kept = this.form?.localName === tag && deepEqual(this.form.data, data);
    const form = kept && this.form ? this.form : this.#create(tag, data);
    const { lang, mode } = settings;
    // A file of settings should hold only what the person set.
    const view = settings.view === 'settings' ? { view: 'settings', defaults: 'hint' } : { view: 'form' };
    Object.assign(form, { schema, uiSchema, defaults, empty, validator, lang, mode }, view, own?.default);
    this.form = form;
    // Holds the scroll position while the new form is still empty.
    this.element.style.minHeight = `${this.element.offsetHeight}px`;
    if (!kept) this.element.replaceChildren(form);
    await this.#report();
    this.element.style.minHeight = '';
  }

  /** At once, so that no edit in the old form is taken for one in the next. */
  #clear(workId: string): void {
    this.#workId = workId;
    this.form = undefined;
    this.events = [];
    this.element.replaceChildren();
  }

  #create(tag: string, data: unknown): JsonSchemaFormElement {
    const form = document.createElement(tag) as JsonSchemaFormElement;
    form.data = data;
    let isLoaded = false;
    for (const type of EVENTS) {
      form.addEventListener(type, (event: Event) => {
        if (form !== this.form) return;
        this.#log(event as CustomEvent);
        // Defaults that are filled at load are not the person's edit.
        if (type === 'data' && (isLoaded ||= form.dirty)) this.listener.edited(form.data);
        if (type === 'submit') this.listener.submitted();
        void this.#report();
      });
    }
    return form;
  }

  #log({ type, detail }: CustomEvent): void {
    const shown = type === 'data' ? { pointer: detail.pointer, value: detail.value } : detail;
    const number = (this.events[0]?.number ?? 0) + 1;
    const logged = { number, type, detail: JSON.stringify(shown).slice(0, 300) };
    this.events = [logged, ...this.events.slice(0, MOST_EVENTS - 1)];
  }

  async #report(): Promise<void> {
    await this.form?.updateComplete;
    this.listener.changed();
  }
}
