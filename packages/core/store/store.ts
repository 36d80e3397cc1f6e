import { isShownFault } from '../diagnostics/shown.js';
import { buildField } from '../fields/build.js';
import type { Host, Settings } from '../fields/context.js';
import { buildErrorTree, NO_ERRORS, type ErrorTree } from '../fields/error-tree.js';
import type { Field } from '../fields/types.js';
import { fieldAt } from '../fields/walk.js';
import { fromPointer } from '../json/pointer.js';
import { cached, deepEqual, isContainer, valueAt, type Path } from '../json/value.js';
import type { Diagnostic, JsonSchema } from '../schema/types.js';
import type { Model } from '../shape/model.js';
import { locate } from '../state/anchor.js';
import type { Cell } from '../state/meta.js';
import { rootPlace, type Action } from '../state/reduce.js';
import { Language } from '../text/language.js';
import { localeFor } from '../text/locales.js';
import { compileUi } from '../ui/compile.js';
import type { FormError } from '../validation/types.js';
import { toJsonSchema } from './code-schema.js';
import type { FormConfig } from './config.js';
import { DataState } from './data-state.js';
import { ErrorSources } from './errors.js';
import { isStandardSchema } from './own-errors.js';
import { limitDiagnostic, modelOf } from './schema-model.js';
import { lastResult, stabilizer } from './stable.js';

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

const ROOT_INHERITS = { disabled: false, readonly: false, hideError: false, dormant: false };

/** One form, without a DOM: configuration and actions go in; data, errors and fields come out, on demand. */
export class FormStore {
  #config!: FormConfig;
  /** The schema as last given: one from code may have new refinements and the same JSON Schema. */
  #source!: JsonSchema;
  #conversionFaults?: readonly Diagnostic[];
  #data?: DataState;
  #showAllErrors = false;
  #errorTree = NO_ERRORS;
  #root?: Field;
  readonly #listener: StoreListener;
  readonly #sources: ErrorSources;
  readonly #host: Host;
  readonly #stable = {
    schema: stabilizer<FormConfig['schema']>({ isJson: true }),
    conversionFaults: stabilizer<readonly Diagnostic[] | undefined>(),
    schemas: stabilizer<FormConfig['schemas']>(),
    uiSchema: stabilizer<unknown>(),
    uiConfig: stabilizer<FormConfig['uiConfig']>(),
    uiSchemas: stabilizer<FormConfig['uiSchemas']>(),
    widgetNames: stabilizer<FormConfig['widgetNames']>(),
    messages: stabilizer<FormConfig['messages']>(),
    i18n: stabilizer<FormConfig['i18n']>(),
  };

  constructor(listener: StoreListener) {
    let fieldCount = 0;
    this.#listener = listener;
    this.#sources = new ErrorSources(() => listener.changed());
    this.#host = {
      dispatch: (...actions) => this.#dispatch(actions),
      locate: (anchor) => locate(rootPlace(this.#state.model, this.#state.state), anchor),
      handOut: (value) => this.#state.mirror.handOut(value),
      takeIn: (value) => this.#state.mirror.takeIn(value),
      rootValue: () => this.data,
      nextId: () => `field${fieldCount++}`,
    };
  }

  /**
   * Sets the configuration, and the data if `incoming` is there. Says whether defaults changed the data.
   * Call it before anything else.
   */
  configure(config: FormConfig, incoming?: { readonly data: unknown; readonly answer: boolean }): boolean {
    const stable = this.#stable;
    const converted = toJsonSchema((this.#source = config.schema));
    this.#conversionFaults = stable.conversionFaults(converted.diagnostics);
    this.#config = {
      ...config,
      schema: stable.schema(converted.schema),
      schemas: stable.schemas(config.schemas),
      uiSchema: stable.uiSchema(config.uiSchema),
      uiConfig: stable.uiConfig(config.uiConfig),
      uiSchemas: stable.uiSchemas(config.uiSchemas),
      widgetNames: stable.widgetNames(config.widgetNames),
      messages: stable.messages(config.messages),
      i18n: stable.i18n(config.i18n),
    };
    const { model } = this.#schema;
    const defaults = config.defaults === 'hint' ? 'hint' : 'fill';
    const isFirst = !this.#data;
    const state = (this.#data ??= new DataState(model, defaults));
    const before = incoming ? incoming.data : state.value;
    const isNewSchema = isFirst || model !== state.model || defaults !== state.defaults;
    Object.assign(state, { model, defaults, empty: config.empty === 'null' ? 'null' : 'omit' });
    const isNewData = !!incoming && state.receive(incoming.data, incoming);
    if (isNewData && !incoming.answer) this.#showAllErrors = false;
    if (isNewSchema && (!isNewData || incoming.answer)) state.refill();
    if (!isNewSchema && !isNewData) return false;
    // An empty root in place of no data at all is no news.
    const isStillEmpty = before === undefined && isContainer(state.value) && !Object.keys(state.value).length;
    return !isStillEmpty && !deepEqual(before, state.value);
  }

  get data(): unknown {
    return this.#state.value;
  }

  /** The data as nothing can mutate it, to compare with. Never give it to the page. */
  get snapshot(): unknown {
    return this.#state.state.value;
  }

  get isPageCopyChanged(): boolean {
    return !this.#state.refused && !deepEqual(this.data, this.snapshot);
  }

  /** How many edits the page has rejected. */
  get withdrawals(): number {
    return this.#state.withdrawals;
  }

  /** Takes back the last change, which the page has rejected. */
  withdraw(): void {
    this.#state.withdraw();
    this.#listener.changed();
  }

  valueAt(path: Path): unknown {
    return valueAt(this.data, path);
  }

  get dirty(): boolean {
    return this.#state.dirty;
  }

  get language(): Language {
    const { lang, messages, i18n } = this.#config;
    return this.#language(lang, messages, i18n, localeFor(i18n?.locale ?? lang));
  }

  get errors(): readonly FormError[] {
    const state = this.#state;
    if (this.#isRefused) return this.#limitErrors(this.diagnostics);
    return this.#sources.current(state.edited, state.value, this.language, this.#config, this.#source);
  }

  /** Resolves when an async check that is under way has answered. */
  get pending(): Promise<unknown> | undefined {
    void this.errors;
    return this.#sources.pending;
  }

  get diagnostics(): readonly Diagnostic[] {
    const { validator } = this.#config;
    if (validator && !this.#isRefused) void this.errors;
    const failure = !validator || isStandardSchema(validator) ? undefined : this.#sources.validator.failure;
    return this.#diagnostics(this.#schema.diagnostics, this.#ui.diagnostics, this.#state.excess, failure);
  }

  get showsAllErrors(): boolean {
    return this.#showAllErrors;
  }

  /** The field tree. Nothing, if the root is hidden or a limit leaves no form. */
  get root(): Field | undefined {
    if (this.#isRefused) return undefined;
    const errors = this.#treeOf(this.errors);
    const { validateOn, disabled, readonly, context } = this.#config;
    const settings = this.#settings(
      this.language,
      validateOn ?? 'blur',
      this.#showAllErrors,
      !!disabled,
      !!readonly,
      this.#state.empty,
      this.#config.unknownKeys === 'hide',
      this.#ui.root,
      context,
      this.#faults(this.#schema.diagnostics),
      this.#sources.extra.includes,
      this.#ui.readsAllData && this.data,
    );
    return this.#fields(this.#state.model, this.#state.state, errors, settings);
  }

  /** Whether an error is shown without waiting for the person. */
  isUrgent(error: FormError): boolean {
    return this.#sources.extra.includes(error);
  }

  /** Whether an error is about a field that does not show until a required question is answered. */
  awaitsAnswer({ pointer }: FormError): boolean {
    const path = fromPointer(pointer);
    const key = path.pop() ?? '';
    return this.#state.edited.descend(path).shape.members.waiting.get(key) === 'answer';
  }

  showAllErrors(): void {
    this.#showAllErrors = true;
    this.#listener.changed();
  }

  /** A new attempt: what went wrong with the last one, and cannot be mended in a field, is forgotten. */
  beginSubmit(): void {
    const { root } = this;
    const { extra, code, custom, validator } = this.#sources;
    extra.drop(
      this.#state.edited,
      ({ pointer }) => !root || (!pointer && 'children' in root) || !fieldAt(root, pointer),
    );
    for (const check of [code, custom, validator]) check.retryIfFailed();
    this.#listener.changed();
  }

  /** The page has taken the data as its own, so a new schema no longer withdraws the defaults in it. */
  acknowledge(): void {
    this.#state.isAcknowledged = true;
  }

  submitted(): void {
    this.#sources.extra.expectAnswer();
  }

  reset(): void {
    this.#showAllErrors = false;
    this.#sources.extra.drop(this.#state.edited, () => true);
    this.#change([], () => (this.#state.reset(), true));
  }

  travel(direction: 'undo' | 'redo'): void {
    this.#change([], () => this.#state.travel(direction));
  }

  #dispatch(actions: readonly Action[]): void {
    this.#change(actions.at(-1)?.path ?? [], () => this.#state.apply(actions));
  }

  #change(path: Path, change: () => boolean): void {
    const before = this.#state.state.value;
    if (!this.#state.tentatively(change)) return;
    this.#listener.changed();
    if (this.#state.state.value === before) return;
    const { data } = this;
    this.#listener.edited({ data, path, value: valueAt(data, path) });
  }

  get #state(): DataState {
    if (!this.#data) throw new Error('The form is not configured yet.');
    return this.#data;
  }

  get #isRefused(): boolean {
    return this.#schema.isRefused || !!this.#state.refused;
  }

  get #schema(): ReturnType<typeof modelOf> {
    const { schema, schemas, address } = this.#config;
    return this.#model(schema, schemas, address, this.#conversionFaults);
  }

  get #ui(): ReturnType<typeof compileUi> {
    const { uiSchema, uiConfig, uiSchemas, widgetNames } = this.#config;
    return this.#compiledUi(uiSchema, this.#schema.model, uiConfig, uiSchemas, widgetNames);
  }

  readonly #model = lastResult(modelOf);
  readonly #language = lastResult(
    (...inputs: ConstructorParameters<typeof Language>) => new Language(...inputs),
  );
  readonly #compiledUi = lastResult(
    (uiSchema: unknown, model: Model, config: unknown, uischemas: unknown, names: readonly string[] = []) =>
      compileUi(uiSchema, { model, widgetNames: names, config, uischemas }),
  );
  readonly #treeOf = lastResult(
    (errors: readonly FormError[]) => (this.#errorTree = buildErrorTree(errors, this.#errorTree)),
  );

  readonly #limitErrors = lastResult((diagnostics: readonly Diagnostic[]) =>
    diagnostics.flatMap(({ code, message }) =>
      code === 'limit' ? { pointer: '', keyword: code, message, schemaPointer: '' } : [],
    ),
  );

  readonly #diagnostics = lastResult(
    (
      ofSchema: readonly Diagnostic[],
      ofUi: readonly Diagnostic[],
      excess?: string,
      validatorFailure?: string,
    ) => {
      const all = [...ofSchema, ...ofUi];
      if (excess) all.push(limitDiagnostic(excess));
      if (validatorFailure !== undefined) {
        const message = `The validator failed, so the built-in one is used: ${validatorFailure}`;
        all.push({ code: 'validator-failed', severity: 'error', schemaPointer: '', message });
      }
      return all;
    },
  );

  readonly #faults = lastResult((diagnostics: readonly Diagnostic[]) => {
    const faults = new Map<string, Diagnostic[]>();
    for (const fault of diagnostics)
      if (isShownFault(fault)) cached(faults, fault.schemaPointer, () => []).push(fault);
    return faults;
  });

  readonly #settings = lastResult(
    (
      language: Language,
      validateOn: Settings['validateOn'],
      showAllErrors: boolean,
      disabled: boolean,
      readonly: boolean,
      empty: Settings['empty'],
      hidesUnknownKeys: boolean,
      ui: Settings['ui'],
      context: unknown,
      faults: Settings['faults'],
      urgent: Settings['urgent'],
      _dataThatRulesRead: unknown,
    ): Settings => ({
      language,
      validateOn,
      showAllErrors,
      disabled,
      readonly,
      empty,
      hidesUnknownKeys,
      ui,
      context,
      faults,
      urgent,
      host: this.#host,
    }),
  );

  readonly #fields = lastResult((model: Model, state: Cell, errors: ErrorTree, settings: Settings) => {
    const source = {
      settings,
      place: rootPlace(model, state),
      path: [],
      errors,
      ui: settings.ui,
      inherited: ROOT_INHERITS,
      identity: '',
    };
    return (this.#root = buildField(source, this.#root));
  });
}
