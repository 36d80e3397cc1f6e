import {
  html,
  nothing,
  ReactiveElement,
  type CSSResultGroup,
  type PropertyDeclaration,
  type PropertyDeclarations,
  type PropertyValues,
} from 'lit';
import {
  fieldsIn,
  FormStore,
  Language,
  lastResult,
  type DataChange,
  type Diagnostic,
  type FormError,
} from '../core/internal.js';
import { Caret } from './focus/caret.js';
import { Commands } from './focus/commands.js';
import { Diagnostics } from './page/diagnostics.js';
import { Drag } from '../features/drag/drag.js';
import { Focus } from './focus/focus.js';
import { Mounter } from './mounting/mounter.js';
import { styleAdopter } from './page/own-styles.js';
import { PageData } from './page/page-data.js';
import { PageForm } from './page/page-form.js';
import { PageLanguage } from './page/page-language.js';
import { Printing } from './mounting/printing.js';
import { SchemaLoader } from './page/schema-loader.js';
import { Submission } from './page/submission.js';
import { Takeover } from '../features/takeover/takeover.js';
import { FieldFocus } from './focus/field-focus.js';
import { WidgetLoader } from './loading/feature-loader.js';
import { controlsReady } from './kit/dom.js';
import type { FormHost } from './form-host.js';
import { configOf, FormProperties, JSON_ATTRIBUTES } from './form-properties.js';
import { FormView } from './frame/element-view.js';
import { formContent } from './frame/form.js';
import { baseStyles } from './frame/styles.js';
import type { FormListeners } from './typed-form.js';
import type { Theme } from './view.js';

/**
 * A form for a JSON Schema. A subclass gives it a theme and a tag.
 *
 * @fires data - `{ data, pointer, value }` after each edit, and once after loading if defaults changed the data. Cancel it to reject the edit.
 * @fires submit - `{ data }` when valid data is submitted. Cancel it to keep the data from going to `action`.
 * @fires invalid - `{ errors }` when a submit is refused.
 * @fires diagnostic - `{ code, severity, schemaPointer, message }` for each fault of the schema.
 * @fires field-focus - `{ pointer, value }` when the focus enters a field.
 * @fires field-blur - `{ pointer, value }` when the focus leaves a field.
 *
 * @slot header - Goes above the fields.
 * @slot actions - Goes beside the submit button. A button with `type="submit"` or `type="reset"` works here.
 *
 * @csspart base - The form.
 * @csspart field - The wrapper of each value; `data-pointer` says which.
 * @csspart control - A field's input, select, checkbox or group.
 * @csspart branch - The chooser of a `oneOf`, an `anyOf` or a list of types.
 * @csspart key - The name input of a map entry.
 * @csspart label - A field's label.
 * @csspart description - A field's description.
 * @csspart help - A field's help text.
 * @csspart hint - The note that names a default which is not in the data.
 * @csspart error - A field's errors.
 * @csspart summary - The list of errors after a refused submit.
 * @csspart diagnostic - A fault of the schema.
 * @csspart submit - The submit button.
 * @csspart actions - The row with the submit button.
 * @csspart button - Every other button; `data-action` says which.
 * @csspart tab - A tab, a step, or an entry of a list with detail.
 * @csspart section - A collapsible group.
 * @csspart piece - One select of a date by parts.
 * @csspart file - A chosen file.
 * @csspart value - A value in the read mode.
 * @csspart loading - The note while a schema or a widget loads.
 * @csspart debug - The debug view.
 *
 * @cssprop --jsf-gap - The space between fields.
 * @cssprop --jsf-label-width - The width of labels at the side.
 * @cssprop --jsf-accent - The colour of the submit button, links and the open tab.
 * @cssprop --jsf-danger - The colour of errors.
 * @cssprop --jsf-border - The colour of the lines around groups.
 * @cssprop --jsf-radius - The corner radius of groups and buttons.
 */
export class JsonSchemaFormElement extends FormProperties {
  static formAssociated = true;
  /** The controls that draw the fields. */
  static theme: Theme;
  static override properties: PropertyDeclarations = { data: { attribute: false, noAccessor: true } };

  protected static override finalizeStyles(
    styles?: CSSResultGroup,
  ): ReturnType<(typeof FormProperties)['finalizeStyles']> {
    return super.finalizeStyles([baseStyles, this.theme?.styles ?? [], styles ?? []]);
  }

  /** @ignore */
  declare addEventListener: FormListeners<unknown> & HTMLElement['addEventListener'];
  /** @ignore */
  declare removeEventListener: FormListeners<unknown> & HTMLElement['removeEventListener'];

  #isConfigured = false;
  #hasAutofocused = false;

  readonly #store = new FormStore({
    changed: () => super.requestUpdate(),
    edited: (change) => {
      if (!this.#announce(change)) this.#reject();
    },
  });
  readonly #host: FormHost = {
    element: this,
    store: () => this.#currentStore(),
    emit: (type, detail) => {
      if (type === 'submit') this.#data.submitted();
      const cancelable = type === 'submit' || type === 'data';
      return this.dispatchEvent(new CustomEvent(type, { detail, cancelable, bubbles: true, composed: true }));
    },
  };
  readonly #reconfigure = (): void => {
    this.#isConfigured = false;
    super.requestUpdate();
  };
  readonly #caret = new Caret(this);
  readonly #data = new PageData(this.#host, this.#store, () => {
    this.#caret.note();
    this.#reconfigure();
  });
  readonly #schemas = new SchemaLoader(this.#reconfigure);
  readonly #language = new PageLanguage(this, this.#reconfigure);
  readonly #diagnostics = new Diagnostics(this.#host);
  readonly #mounter = new Mounter(this);
  readonly #printing = new Printing(this, this.#mounter, () => this.performUpdate());
  readonly #commands = new Commands(this.#host, new Focus(this.#host, this.#mounter));
  readonly #takeover = new Takeover(this.#host, this.#commands);
  readonly #fieldFocus = new FieldFocus(this.#host, this.#commands);
  readonly #drag = new Drag(this.#host, this.#commands);
  readonly #pageForm = new PageForm(this.#host, () => this.name);
  readonly #submission = new Submission(this.#host, this, this.#commands, this.#pageForm);
  readonly #view = new FormView(this.#host, this.#commands, this.#mounter, this.#diagnostics);
  readonly #loader = new WidgetLoader(() => super.requestUpdate());
  readonly #adoptStyles = styleAdopter();
  readonly #plainLanguage = lastResult(Language.of);

  /**
   * The current value. It is never mutated; each edit gives a new one that shares what did not change.
   * @attr data
   */
  get data(): unknown {
    return this.#data.value;
  }

  set data(data: unknown) {
    if (this.#takeover.isHydration(data)) return;
    this.#diagnostics.set('data');
    this.#data.set(data);
  }

  /** All current errors, shown or not. */
  get errors(): readonly FormError[] {
    return this.#currentStore()?.errors ?? [];
  }

  /** The faults of the schema, the UI schema and the attributes. */
  get diagnostics(): readonly Diagnostic[] {
    const ofStore = this.#currentStore()?.diagnostics ?? [];
    return [...this.#diagnostics.own, ...this.#schemas.documents.diagnostics, ...ofStore];
  }

  /** Whether the data differs from what was loaded, with its defaults. */
  get dirty(): boolean {
    return this.#currentStore()?.dirty ?? false;
  }

  /** Whether there is a form, and no error in it. */
  checkValidity(): boolean {
    return this.#currentStore()?.errors.length === 0;
  }

  /** Like `checkValidity`, and shows each error and focuses the first. */
  reportValidity(): boolean {
    const store = this.#currentStore();
    return !!store && this.#submission.report(store);
  }

  /** Submits as the button does, after waiting for async checks. */
  requestSubmit(): void {
    this.#data.reread();
    this.#submission.request();
  }

  /** Goes back to the loaded data and its defaults, and hides the errors. */
  reset(): void {
    this.#currentStore()?.reset();
  }

  /** Focuses the field at a JSON Pointer, opening whatever holds it. Resolves with whether that worked. */
  focusField(pointer: string): Promise<boolean> {
    return this.#commands.focus.field(pointer);
  }

  /** Takes the last edit back. */
  undo(): void {
    this.#currentStore()?.travel('undo');
  }

  /** Makes the last undone edit again. */
  redo(): void {
    this.#currentStore()?.travel('redo');
  }

  /** @ignore */
  formResetCallback(): void {
    if (this.#pageForm.form) this.reset();
  }

  /** @ignore */
  formDisabledCallback(isDisabled: boolean): void {
    this.#pageForm.isDisabled = isDisabled;
    // Also called while an update reflects `disabled`, when a request for another would be lost.
    queueMicrotask(this.#reconfigure);
  }

  /** @ignore */
  formAssociatedCallback(): void {
    this.#reconfigure();
  }

  /** @ignore */
  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    const property = JSON_ATTRIBUTES[name];
    if (!property) return super.attributeChangedCallback(name, old, text);
    const { value, fault } = this.#diagnostics.parse(name, text ?? '');
    // Malformed text changes nothing, so the last good form and its data stay.
    if (value !== undefined || !fault) Object.assign(this, { [property]: value });
    this.#diagnostics.set(property, fault);
    super.requestUpdate();
  }

  /** @ignore */
  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    // Lit calls this from its constructor too, before the fields of this class exist.
    if (name !== undefined && #diagnostics in this) {
      this.#isConfigured = false;
      this.#diagnostics.set(String(name));
    }
    super.requestUpdate(name, old, options);
  }

  #currentStore(): FormStore | undefined {
    if (!this.#isConfigured) this.#configure();
    return this.#schemas.documents.schema === undefined ? undefined : this.#store;
  }

  #configure(): void {
    this.#isConfigured = true;
    this.#schemas.update(this);
    const { schema, schemas, address } = this.#schemas.documents;
    if (schema === undefined) return;
    this.#data.configure({
      ...configOf(this),
      // As given, since a schema from code holds more than its JSON Schema.
      schema: this.schema ?? schema,
      schemas,
      address,
      disabled: this.disabled || this.#pageForm.isDisabled,
      lang: this.#language.tag,
    });
  }

  #announce(change: DataChange): boolean {
    const { data, path, value } = change;
    this.#pageForm.publish();
    if (!this.#data.announce(change)) return false;
    const schemaPath = path.flatMap((key) => (typeof key === 'number' ? 'items' : ['properties', key]));
    this.dataChangeCallback?.(data, [...path], value, schemaPath);
    return true;
  }

  #reject(): void {
    this.#caret.note();
    this.#store.withdraw();
    this.#pageForm.publish();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    this.#takeover.begin();
    // Past LitElement's own, which Lit's hydration support makes expect Lit's marks in a server's markup.
    return (Reflect.get(ReactiveElement.prototype, 'createRenderRoot') as () => ShadowRoot).call(this);
  }

  protected override shouldUpdate(): boolean {
    return this.#loader.isReady(
      this.#currentStore()?.root,
      (this.constructor as typeof JsonSchemaFormElement).theme,
    );
  }

  protected override render(): unknown {
    const store = this.#currentStore();
    const { widgets, renderers, context, debug } = this;
    this.#mounter.renew(store?.root?.size ?? 0);
    this.#view.configure({
      theme: (this.constructor as typeof JsonSchemaFormElement).theme,
      language: store?.language ?? this.#plainLanguage(this.#language.tag, this.messages),
      widgets,
      renderers,
      context,
      isReading: this.mode === 'read',
      isPrinting: this.#printing.isActive,
      showsAllErrors: !!store?.showsAllErrors,
      withdrawals: store?.withdrawals,
    });
    const parts = {
      store,
      debug,
      diagnostics: this.diagnostics,
      loading: !!this.#schemas.loading,
      disabled: this.disabled || this.#pageForm.isDisabled,
      hasSubmitButton: (this.submitButton ?? true) && !this.#pageForm.form,
      submitText: this.submitButtonText ?? this.submitButtonLabel,
    };
    return html`<form
      part="base"
      novalidate
      dir=${this.#language.direction ?? nothing}
      autocomplete=${this.autocomplete ?? nothing}
      aria-busy=${parts.loading}
      @submit=${this.#onSubmit}
      @keydown=${this.#onKey}
      @click=${this.#submission.onSlottedClick}
      @pointerdown=${this.#drag.onPointerDown}
      @focusin=${this.#onFocusIn}
      @focusout=${this.#fieldFocus.onFocusChange}
    >
      ${formContent(parts, this.#view)}
      <span id="status" class="unseen" role="status"></span>
      <span id="anchor" class="unseen" tabindex="-1" @focus=${this.reportValidity}></span>
    </form>`;
  }

  readonly #onSubmit = (event: Event): void => {
    event.preventDefault();
    this.requestSubmit();
  };

  readonly #onFocusIn = (event: FocusEvent): void => {
    this.#data.reread();
    this.#fieldFocus.onFocusChange(event);
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    this.#drag.onKey(event);
    this.#submission.onKey(event);
  };

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#adoptStyles(this.renderRoot as ShadowRoot, this.styleSheets);
    const root = this.#currentStore()?.root;
    if (root && !this.#hasAutofocused) {
      this.#hasAutofocused = true;
      const first = fieldsIn(root).find(({ ui }) => ui.autofocus);
      if (first) void this.focusField(first.pointer);
    }
    this.#diagnostics.tell(this.diagnostics);
    if (this.#data.owesEvent) this.#announce({ data: this.data, path: [], value: this.data });
  }

  /** Also waits for the schema to load and for the controls to draw. */
  protected override async getUpdateComplete(): Promise<boolean> {
    do {
      await super.getUpdateComplete();
      await (this.#schemas.loading ?? this.#loader.pending);
      await controlsReady(this.renderRoot);
    } while (this.isUpdatePending || this.#schemas.loading || this.#loader.pending);
    return true;
  }
}
