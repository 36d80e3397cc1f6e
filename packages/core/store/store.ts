import type { Host } from '../fields/context.js';
import type { Field } from '../fields/types.js';
import { fieldAt } from '../fields/walk.js';
import { fromPointer } from '../json/pointer.js';
import { deepEqual, isContainer, valueAt, type Path } from '../json/value.js';
import type { Diagnostic } from '../schema/types.js';
import { locate } from '../state/anchor.js';
import type { Meta } from '../state/meta.js';
import { boundRoot, type Action } from '../state/reduce.js';
import type { Language } from '../text/language.js';
import type { FormError } from '../validation/types.js';
import type { FormConfig } from './config.js';
import { DataState, type Incoming } from './data-state.js';
import { Definition } from './definition.js';
import { ErrorSources } from './errors.js';
import { fieldTree } from './field-tree.js';
import { isStandardSchema } from './own-errors.js';
import { limitDiagnostic } from './schema-model.js';
import { derived } from './stable.js';

export interface DataChange {
  readonly data: unknown;
  readonly path: Path;
  readonly value: unknown;
}

export interface StoreListener {
  /** Something to show has changed. */
  changed(): void;
  /** The person, undo or reset changed the data. */
  edited(change: DataChange): void;
}

/** One form, without a DOM: configuration and actions go in; data, errors and fields come out, on demand. */
export class FormStore {
  #data?: DataState;
  #showAllErrors = false;
  readonly #definition = new Definition();
  readonly #listener: StoreListener;
  readonly #sources: ErrorSources;
  readonly #fields: () => Field | undefined;

  constructor(listener: StoreListener) {
    let fieldCount = 0;
    this.#listener = listener;
    this.#sources = new ErrorSources(() => listener.changed());
    const host: Host = {
      dispatch: (...actions) => this.#dispatch(actions),
      locate: (anchor) => locate(boundRoot(this.dataState.model, this.dataState.state), anchor),
      handOut: (value) => this.dataState.mirror.handOut(value),
      takeIn: (value) => this.dataState.mirror.takeIn(value),
      makersFor: (root) => this.dataState.extension?.makersFor(root),
      rootValue: () => this.data,
      nextId: () => `field${fieldCount++}`,
    };
    this.#fields = fieldTree({
      host,
      definition: this.#definition,
      data: () => this.dataState,
      errors: () => this.errors,
      showsAllErrors: () => this.#showAllErrors,
      urgent: () => this.#sources.extra.includes,
    });
  }

  /**
   * Sets the configuration, and the data if `incoming` is there. Says whether defaults changed the data.
   * Call it before anything else.
   */
  configure(config: FormConfig, incoming?: Incoming): boolean {
    this.#definition.set(config);
    const { model } = this.#definition.schema();
    const { root, shapesData } = this.#definition.ui();
    const lastUi = model.ui;
    model.ui = shapesData ? root : undefined;
    const defaults = config.defaults === 'hint' ? 'hint' : 'fill';
    const isFirst = !this.#data;
    const state = (this.#data ??= new DataState(model, defaults));
    const before = incoming ? incoming.data : state.value;
    const isNewSchema =
      isFirst || model !== state.model || model.ui !== lastUi || defaults !== state.defaults;
    Object.assign(state, { model, defaults, empty: config.empty === 'null' ? 'null' : 'omit' });
    const isNewData = !!incoming && state.receive(incoming.data, incoming);
    if (isNewData && !incoming.answer) this.#showAllErrors = false;
    if (isNewSchema && (!isNewData || incoming.answer)) state.refill();
    const { state: unamended } = state;
    state.amend();
    if (!isNewSchema && !isNewData) return state.state.value !== unamended.value;
    // An empty root in place of no data at all is no news.
    const isStillEmpty = before === undefined && isContainer(state.value) && !Object.keys(state.value).length;
    return !isStillEmpty && !deepEqual(before, state.value);
  }

  get data(): unknown {
    return this.dataState.value;
  }

  /** The data as nothing can mutate it, to compare with. Never give it to the page. */
  get snapshot(): unknown {
    return this.dataState.state.value;
  }

  /** What the form remembers beside the data. */
  get meta(): Meta {
    return this.dataState.state.meta;
  }

  get isPageCopyChanged(): boolean {
    return !this.dataState.refused && !deepEqual(this.data, this.snapshot);
  }

  /** How many edits the page has rejected. */
  get withdrawals(): number {
    return this.dataState.withdrawals;
  }

  /** Takes back the last change, which the page has rejected. */
  withdraw(): void {
    this.dataState.withdraw();
    this.#listener.changed();
  }

  valueAt(path: Path): unknown {
    return valueAt(this.data, path);
  }

  get dirty(): boolean {
    return this.dataState.dirty;
  }

  get language(): Language {
    return this.#definition.language();
  }

  get errors(): readonly FormError[] {
    const state = this.dataState;
    if (this.#isRefused) return this.#limitErrors();
    const { config, givenSchema } = this.#definition;
    return this.#sources.current(
      state.edited,
      state.value,
      this.language,
      config,
      givenSchema,
      state.extension?.errors,
    );
  }

  /** Resolves when an async check that is under way has answered. */
  get pending(): Promise<unknown> | undefined {
    void this.errors;
    return this.#sources.pending ?? this.dataState.extension?.pending;
  }

  get diagnostics(): readonly Diagnostic[] {
    return this.#diagnostics();
  }

  get showsAllErrors(): boolean {
    return this.#showAllErrors;
  }

  /** The field tree. Nothing, if the root is hidden or a limit leaves no form. */
  get root(): Field | undefined {
    return this.#isRefused ? undefined : this.#fields();
  }

  /** Whether an error is shown without waiting for the person. */
  isUrgent(error: FormError): boolean {
    return this.#sources.extra.includes(error);
  }

  /** Whether an error is about a field that does not show until a required question is answered. */
  awaitsAnswer({ pointer }: FormError): boolean {
    const path = fromPointer(pointer);
    const key = path.pop() ?? '';
    return this.dataState.edited.descend(path).shape.members.waiting.get(key) === 'answer';
  }

  showAllErrors(): void {
    this.#showAllErrors = true;
    this.#listener.changed();
  }

  /** A new attempt: what went wrong with the last one, and cannot be mended in a field, is forgotten. */
  beginSubmit(): void {
    const { root } = this;
    this.#sources.extra.drop(
      this.dataState.edited,
      ({ pointer }) => !root || (!pointer && 'children' in root) || !fieldAt(root, pointer),
    );
    this.retryChecks();
  }

  retryChecks(): void {
    this.#sources.retry();
    this.dataState.extension?.retry();
    this.#listener.changed();
  }

  /** For the features that take part in the state. */
  get dataState(): DataState {
    if (!this.#data) throw new Error('The form is not configured yet.');
    return this.#data;
  }

  get config(): FormConfig {
    return this.#definition.config;
  }

  /** The extension has news, which may change the data. */
  amend(): void {
    this.#change([], () => (this.dataState.amend(), true));
  }

  /** An edit like the person's. */
  setValue(path: Path, value: unknown): void {
    const { mirror, state } = this.dataState;
    const old = valueAt(state.value, path);
    if (!deepEqual(value, old))
      this.#dispatch([{ type: 'set', path, reading: { value: mirror.takeIn(value, old) } }]);
  }

  /** The page has taken the data as its own, so a new schema no longer withdraws the defaults in it. */
  acknowledge(): void {
    this.dataState.isAcknowledged = true;
  }

  submitted(): void {
    this.#sources.extra.expectAnswer();
  }

  reset(): void {
    this.#showAllErrors = false;
    this.#sources.extra.drop(this.dataState.edited, () => true);
    this.#change([], () => (this.dataState.reset(), true));
  }

  travel(direction: 'undo' | 'redo'): void {
    this.#change([], () => this.dataState.travel(direction));
  }

  #dispatch(actions: readonly Action[]): void {
    this.#change(actions.at(-1)?.path ?? [], () => this.dataState.apply(actions));
  }

  #change(path: Path, change: () => boolean): void {
    const before = this.dataState.state.value;
    if (!this.dataState.tentatively(change)) return;
    this.#listener.changed();
    if (this.dataState.state.value === before) return;
    const { data } = this;
    this.#listener.edited({ data, path, value: valueAt(data, path) });
  }

  get #isRefused(): boolean {
    return this.#definition.schema().isRefused || !!this.dataState.refused;
  }

  /** Why the page's validator gave no answer. */
  get #validatorFailure(): string | undefined {
    const { validator } = this.#definition.config;
    if (validator && !this.#isRefused) void this.errors;
    return !validator || isStandardSchema(validator) ? undefined : this.#sources.validator.failure;
  }

  readonly #diagnostics = derived(
    () => ({
      ofSchema: this.#definition.schema().diagnostics,
      ofUi: this.#definition.ui().diagnostics,
      excess: this.dataState.excess,
      failure: this.#validatorFailure,
    }),
    ({ ofSchema, ofUi, excess, failure }) => {
      const all = [...ofSchema, ...ofUi];
      if (excess) all.push(limitDiagnostic(excess));
      if (failure !== undefined) {
        const message = `The validator failed, so the built-in one is used: ${failure}`;
        all.push({ code: 'validator-failed', severity: 'error', schemaPointer: '', message });
      }
      return all;
    },
  );

  readonly #limitErrors = derived(
    () => ({ diagnostics: this.diagnostics }),
    ({ diagnostics }) =>
      diagnostics.flatMap(({ code, message }) =>
        code === 'limit' ? { pointer: '', keyword: code, message, schemaPointer: '' } : [],
      ),
  );
}
