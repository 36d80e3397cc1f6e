import {
  ReactiveElement,
  type CSSResultGroup,
  type PropertyDeclaration,
  type PropertyDeclarations,
  type PropertyValues,
} from 'lit';
import type { Diagnostic, FormError } from '../core/internal.js';
import { features } from '../features/index.js';
import type { FeatureTable } from './feature.js';
import { FormController } from './form-controller.js';
import { FormProperties, JSON_ATTRIBUTES } from './form-properties.js';
import { baseStyles } from './frame/styles.js';
import { controlsReady } from './kit/dom.js';
import type { FormEventMap, Theme } from './view.js';

export type FormListeners<Schema> = <Type extends keyof FormEventMap>(
  type: Type,
  listener: (this: JsonSchemaFormElement, event: FormEventMap<Schema>[Type]) => unknown,
  options?: boolean | AddEventListenerOptions,
) => void;

/**
 * A form for a JSON Schema. A subclass gives it a theme and a tag.
 *
 * @fires data - `{ data, pointer, value }` after each edit, and once after loading if defaults changed the data. Cancel it to reject the edit.
 * @fires submit - `{ data }` when valid data is submitted. Cancel it to keep the data from going to `action`. Its `waitUntil(promise)` keeps the form busy.
 * @fires step - `{ index }` when another step or tab opens.
 * @fires invalid - `{ errors }` when a submit is refused.
 * @fires diagnostic - `{ code, severity, schemaPointer, message }` for each fault of the schema.
 * @fires field-focus - `{ pointer, value }` when the focus enters a field.
 * @fires field-blur - `{ pointer, value }` when the focus leaves a field.
 *
 * @slot header - Goes above the fields.
 * @slot /pointer - The page's own control for the field at that JSON Pointer.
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
 * @csspart status - The note that a field's options, check or upload is under way, empty or failed.
 * @csspart review - The answers in a review step.
 * @csspart search - The search box of the settings view.
 * @csspart hit - One result of that search.
 * @csspart outline - The settings view's tree of groups.
 * @csspart set - The mark of a value that is set, with its default and Reset.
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
 * @csspart tag - One chip of a list of tags.
 * @csspart totals - The footer of a table.
 * @csspart total - One sum in that footer.
 *
 * @cssprop --jsf-gap - The space between fields.
 * @cssprop --jsf-sticky-top - How far from the top the settings view's search box stays.
 * @cssprop --jsf-sticky-background - The colour behind that box.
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
  /** What loads when a form first needs it. */
  static features: FeatureTable = features;
  static override properties: PropertyDeclarations = {
    data: { attribute: false, noAccessor: true },
    step: { type: Number, noAccessor: true },
    busy: { type: Boolean, noAccessor: true },
  };

  protected static override finalizeStyles(
    styles?: CSSResultGroup,
  ): ReturnType<(typeof FormProperties)['finalizeStyles']> {
    return super.finalizeStyles([baseStyles, this.theme?.styles ?? [], styles ?? []]);
  }

  /** @ignore */
  declare addEventListener: FormListeners<unknown> & HTMLElement['addEventListener'];
  /** @ignore */
  declare removeEventListener: FormListeners<unknown> & HTMLElement['removeEventListener'];

  #children?: MutationObserver;
  readonly #form = new FormController(this, this.constructor as typeof JsonSchemaFormElement, () =>
    this.performUpdate(),
  );

  /**
   * The current value. It is never mutated; each edit gives a new one that shares what did not change.
   * @attr data
   */
  get data(): unknown {
    if (this.record != null) this.#form.store();
    return this.#form.data.value;
  }

  set data(data: unknown) {
    this.#form.setData(data);
  }

  /** The index of the open step or tab. Setting it checks nothing. */
  get step(): number {
    return this.#form.openPanel.index;
  }

  set step(index: number) {
    this.#form.openPanel.index = index;
  }

  /** Whether a submit waits for a check or for `waitUntil`. The page may set it too. Meanwhile no other starts. */
  get busy(): boolean {
    return this.#form.submission.isBusy;
  }

  set busy(isBusy: boolean) {
    this.#form.submission.isHeld = !!isBusy;
    this.requestUpdate();
  }

  /** All current errors, shown or not. */
  get errors(): readonly FormError[] {
    return this.#form.store()?.errors ?? [];
  }

  /** The faults of the schema, the UI schema and the attributes. */
  get diagnostics(): readonly Diagnostic[] {
    return this.#form.diagnostics;
  }

  /** Whether the data differs from what was loaded, with its defaults. */
  get dirty(): boolean {
    return this.#form.store()?.dirty ?? false;
  }

  /** Whether there is a form, and no error in it. */
  checkValidity(): boolean {
    return this.#form.store()?.errors.length === 0;
  }

  /** Like `checkValidity`, and shows each error and focuses the first. */
  reportValidity(): boolean {
    return this.#form.submission.report();
  }

  /** Submits as the button does, after waiting for async checks. */
  requestSubmit(): void {
    this.#form.requestSubmit();
  }

  /** Edits the value at a JSON Pointer as the person would: one `data` event, one undo step. `undefined` clears it. */
  setValue(pointer: string, value: unknown): void {
    this.#form.setValue(pointer, value);
  }

  /** Goes back to the loaded data and its defaults, and hides the errors. */
  reset(): void {
    this.#form.store()?.reset();
  }

  /** Focuses the field at a JSON Pointer, opening whatever holds it. Resolves with whether that worked. */
  focusField(pointer: string): Promise<boolean> {
    return this.#form.focus.field(pointer);
  }

  /** Takes the last edit back. */
  undo(): void {
    this.#form.store()?.travel('undo');
  }

  /** Makes the last undone edit again. */
  redo(): void {
    this.#form.store()?.travel('redo');
  }

  /** @ignore */
  override connectedCallback(): void {
    // A server's shadow root may be yet to come, and one of our own would take its place.
    if (this.hasAttribute('data-waits')) return;
    super.connectedCallback();
    // A child may be the control of a field.
    this.#children ??= new MutationObserver(() => this.requestUpdate());
    this.#children.observe(this, { childList: true });
  }

  /** @ignore */
  formResetCallback(): void {
    if (this.#form.pageForm.form) this.reset();
  }

  /** @ignore */
  formDisabledCallback(isDisabled: boolean): void {
    this.#form.pageForm.isDisabled = isDisabled;
    // Also called while an update reflects `disabled`, when a request for another would be lost.
    queueMicrotask(this.#form.reconfigure);
  }

  /** @ignore */
  formAssociatedCallback(): void {
    this.#form.reconfigure();
  }

  /** @ignore */
  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    const property = JSON_ATTRIBUTES[name];
    if (property) this.#form.setFromJson(property, name, text ?? '');
    else super.attributeChangedCallback(name, old, text);
  }

  /** @ignore */
  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    // Lit calls this from its constructor too, before the fields of this class exist.
    if (name !== undefined && #form in this) this.#form.propertyChanged(String(name));
    super.requestUpdate(name, old, options);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    this.#form.markup.find(this);
    // Past LitElement's own, which Lit's hydration support makes expect Lit's marks in a server's markup.
    return (Reflect.get(ReactiveElement.prototype, 'createRenderRoot') as () => ShadowRoot).call(this);
  }

  protected override shouldUpdate(): boolean {
    return this.#form.prepare();
  }

  protected override render(): unknown {
    return this.#form.render();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#form.updated();
  }

  /** Also waits for the schema and the features to load, and for the controls to draw. */
  protected override async getUpdateComplete(): Promise<boolean> {
    do {
      await super.getUpdateComplete();
      await this.#form.loading;
      await controlsReady(this.renderRoot);
    } while (this.isUpdatePending || this.#form.loading);
    return true;
  }
}
