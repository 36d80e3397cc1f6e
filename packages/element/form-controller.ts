import { html, nothing } from 'lit';
import {
  fieldAt,
  fieldsIn,
  fromPointer,
  FormStore,
  Language,
  lastResult,
  toPointer,
  type ContainerField,
  type DataChange,
  type Diagnostic,
  type Field,
  type MessageKey,
  type Parameters,
} from '../core/internal.js';
import { Caret } from './focus/caret.js';
import { ErrorSpeech } from './focus/error-speech.js';
import { FieldFocus } from './focus/field-focus.js';
import { Focus } from './focus/focus.js';
import { pasteLines } from './focus/pasting.js';
import type { FormHost } from './form-host.js';
import { configOf, type FormProperties } from './form-properties.js';
import { ElementView } from './frame/element-view.js';
import { formContent } from './frame/form.js';
import { FeatureLoader, type Equipment } from './loading/feature-loader.js';
import { AddedStyles } from './page/added-styles.js';
import { Diagnostics } from './page/diagnostics.js';
import { OpenPanel } from './page/open-panel.js';
import { PageData } from './page/page-data.js';
import { PageForm } from './page/page-form.js';
import { PageLanguage } from './page/page-language.js';
import { Printing } from './page/printing.js';
import { SchemaLoader } from './page/schema-loader.js';
import { ServerMarkup } from './page/server-markup.js';
import { Submission } from './page/submission.js';
import type { FormEventMap } from './view.js';

/** Connects one element to its store, its page and its templates. */
export class FormController implements FormHost {
  #isConfigured = false;
  #hasAutofocused = false;

  readonly reconfigure = (): void => {
    this.#isConfigured = false;
    this.element.requestUpdate();
  };

  readonly data: PageData;
  readonly focus: Focus;
  readonly pageForm: PageForm;
  readonly submission: Submission;
  readonly openPanel = new OpenPanel(this);
  readonly markup = new ServerMarkup();
  readonly serverMarkup = this.markup.nodes;
  readonly #store = new FormStore({
    changed: () => this.element.requestUpdate(),
    edited: (change) => {
      if (!this.#tell(change)) this.#reject();
    },
  });
  readonly #schemas = new SchemaLoader(this.reconfigure);
  readonly #diagnostics = new Diagnostics(this);
  readonly #styles = new AddedStyles();
  readonly #plainLanguage = lastResult(Language.of);
  readonly #features: FeatureLoader;
  readonly #view: ElementView;
  readonly #caret: Caret;
  readonly #language: PageLanguage;
  readonly #printing: Printing;
  readonly #fieldFocus: FieldFocus;

  constructor(
    readonly element: FormProperties,
    equipment: Equipment,
    updateNow: () => void,
  ) {
    // For the page of the `edit` command, which has to tell the file which row went where.
    Object.defineProperty(element, Symbol.for('lit-schema-form.meta'), { get: () => this.store()?.meta });
    // For the frameworks' wrappers and `/testing`.
    Object.defineProperty(element, Symbol.for('lit-schema-form.host'), { value: this });
    this.#features = new FeatureLoader(this, equipment);
    this.#view = new ElementView(this, this.#features.need);
    this.#caret = new Caret(element);
    this.data = new PageData(this, this.#store, this.#features.controllers, () => {
      this.#caret.note();
      this.reconfigure();
    });
    this.#language = new PageLanguage(element, this.reconfigure);
    this.#printing = new Printing(element, this.#features.controllers, updateNow);
    this.focus = new Focus(this, this.#features.controllers);
    this.#fieldFocus = new FieldFocus(this);
    element.addController(new ErrorSpeech(this));
    this.pageForm = new PageForm(this, () => element.name);
    this.submission = new Submission(this, this.pageForm, this.#features.controllers);
  }

  get diagnostics(): readonly Diagnostic[] {
    const ofStore = this.store()?.diagnostics ?? [];
    return [...this.#diagnostics.own, ...this.#schemas.documents.diagnostics, ...ofStore];
  }

  get loading(): Promise<unknown> | undefined {
    return this.#schemas.loading ?? this.#features.pending;
  }

  store(): FormStore | undefined {
    if (!this.#isConfigured) this.#configure();
    return this.#schemas.documents.schema === undefined ? undefined : this.#store;
  }

  fieldAt(pointer: string | undefined): Field | undefined {
    const root = this.store()?.root;
    return root && pointer !== undefined ? fieldAt(root, pointer) : undefined;
  }

  parentOf({ path }: Field): ContainerField | undefined {
    const parent = this.fieldAt(toPointer(path.slice(0, -1)));
    return parent && 'children' in parent ? parent : undefined;
  }

  emit<K extends keyof FormEventMap>(type: K, detail: FormEventMap[K]['detail'], more?: object): boolean {
    if (type === 'submit') this.data.submitted();
    const cancelable = type === 'submit' || type === 'data';
    return this.element.dispatchEvent(
      Object.assign(new CustomEvent(type, { detail, cancelable, bubbles: true, composed: true }), more),
    );
  }

  announce(key: MessageKey, parameters: Parameters): void {
    const status = this.element.renderRoot.querySelector('#status');
    const textContent = this.store()?.language.text(key, parameters);
    // A new element, so that the same words twice are read twice: Orca drops a bare text that repeats.
    status?.replaceChildren(Object.assign(document.createElement('div'), { textContent }));
  }

  report(name: string, fault?: Diagnostic): void {
    const isNews = !this.#diagnostics.own.some(({ message }) => message === fault?.message);
    this.#diagnostics.set(name, fault);
    if (isNews) queueMicrotask(() => this.element.requestUpdate());
  }

  setData(data: unknown): void {
    if (this.markup.isHydration(data)) return;
    this.#diagnostics.set('data');
    this.data.set(data);
  }

  setValue(pointer: string, value: unknown): void {
    if (!/^(\/|$)/.test(pointer))
      throw new TypeError(`“${pointer}” is no JSON Pointer: it must start with “/”.`);
    this.#caret.note();
    this.store()?.setValue(fromPointer(pointer), value);
  }

  setFromJson(property: string, attribute: string, text: string): void {
    const { value, fault } = this.#diagnostics.parse(attribute, text);
    // Malformed text changes nothing, so the last good form and its data stay.
    if (value !== undefined || !fault) Object.assign(this.element, { [property]: value });
    this.#diagnostics.set(property, fault);
    this.element.requestUpdate();
  }

  propertyChanged(name: string): void {
    this.#isConfigured = false;
    this.#diagnostics.set(name);
  }

  requestSubmit(): void {
    this.data.reread();
    // A submit must not get past checks whose code is still on its way.
    if (this.element.logic && !this.store()?.dataState.extension)
      void this.element.updateComplete.then(
        () => this.store()?.dataState.extension && this.submission.request(),
      );
    else this.submission.request();
  }

  /** Says whether all is there that the form needs to be drawn. */
  prepare(): boolean {
    const { renderRoot, styleSheets } = this.element;
    this.openPanel.open();
    const isReady = this.#features.isReady();
    if (isReady) this.#styles.update(renderRoot as ShadowRoot, this.#features.styles, styleSheets);
    // No drawing will follow, after which the page would be told.
    else if (!this.loading) this.#diagnostics.tell(this.diagnostics);
    return isReady;
  }

  render(): unknown {
    const store = this.store();
    const { element } = this;
    const { widgets, renderers, context, debug } = element;
    this.#view.configure({
      theme: this.#features.equipment.theme,
      features: this.#features.active,
      table: this.#features.equipment.features,
      language: store?.language ?? this.#plainLanguage(this.#language.tag, element.messages),
      widgets,
      renderers,
      context,
      isReading: element.mode === 'read',
      debug,
      isPrinting: this.#printing.isActive,
      withdrawals: store?.withdrawals,
    });
    const parts = {
      store,
      debug,
      diagnostics: this.diagnostics,
      loading: !!this.#schemas.loading,
      disabled: element.disabled || this.pageForm.isDisabled,
      busy: this.submission.isBusy,
      hasSubmitButton: (element.submitButton ?? true) && !this.pageForm.form,
      submitText: element.submitButtonText ?? element.submitButtonLabel,
    };
    // Firefox calls a form invalid while a required input in it is empty, and Orca says so on the way in.
    return html`<form
      part="base"
      novalidate
      aria-invalid="false"
      dir=${this.#language.direction ?? nothing}
      autocomplete=${element.autocomplete ?? nothing}
      aria-busy=${parts.loading}
      @submit=${this.#onSubmit}
      @keydown=${this.submission.onKey}
      @click=${this.submission.onSlottedClick}
      @paste=${(event: ClipboardEvent) => pasteLines(this, event)}
      @focusin=${this.#onFocusIn}
      @focusout=${this.#fieldFocus.onFocusChange}
    >
      ${formContent(parts, this.#view)}
      <div id="status" class="unseen" role="status"></div>
      <div id="spoken" class="unseen" aria-live="polite"></div>
      <span id="anchor" class="unseen" tabindex="-1" @focus=${this.submission.report}></span>
    </form>`;
  }

  updated(): void {
    const root = this.store()?.root;
    if (root && !this.#hasAutofocused) {
      this.#hasAutofocused = true;
      const first = fieldsIn(root).find(({ ui }) => ui.autofocus);
      if (first) void this.focus.field(first.pointer);
    }
    this.#diagnostics.tell(this.diagnostics);
    this.openPanel.tell();
    if (this.data.owesEvent) this.#tell({ data: this.data.value, path: [], value: this.data.value });
  }

  #configure(): void {
    const { element } = this;
    this.#isConfigured = true;
    this.#schemas.update(element);
    const { schema, schemas, address } = this.#schemas.documents;
    if (schema === undefined) return;
    this.data.configure({
      ...configOf(element),
      // As given, since a schema from code holds more than its JSON Schema.
      schema: element.schema ?? schema,
      schemas,
      address,
      disabled: element.disabled || this.pageForm.isDisabled,
      lang: this.#language.tag,
    });
    if (element.timeZone && !this.#store.language.clock)
      this.#diagnostics.set('timeZone', {
        code: 'unknown-time-zone',
        severity: 'error',
        schemaPointer: '',
        message: `“${element.timeZone}” is no time zone, so times are on this device's clock.`,
      });
  }

  /** Tells the page of a change, and says whether it stands. */
  #tell(change: DataChange): boolean {
    const { data, path, value } = change;
    this.pageForm.publish();
    if (!this.data.announce(change)) return false;
    const schemaPath = path.flatMap((key) => (typeof key === 'number' ? 'items' : ['properties', key]));
    this.element.dataChangeCallback?.(data, [...path], value, schemaPath);
    return true;
  }

  #reject(): void {
    this.#caret.note();
    this.#store.withdraw();
    this.pageForm.publish();
  }

  readonly #onSubmit = (event: Event): void => {
    event.preventDefault();
    this.requestSubmit();
  };

  readonly #onFocusIn = (event: FocusEvent): void => {
    this.data.reread();
    this.#fieldFocus.onFocusChange(event);
  };
}
