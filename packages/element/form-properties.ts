import { LitElement, type PropertyDeclarations } from 'lit';
import type {
  CustomValidate,
  DefaultsMode,
  EmptyMode,
  FormConfig,
  I18n,
  JsonSchema,
  Logic,
  Messages,
  OwnErrors,
  SchemaDocuments,
  StandardSchema,
  TransformErrors,
  ValidateOn,
  Validator,
} from '../core/internal.js';
import type { LoadSchema } from './page/documents.js';
import type { Renderer, Widgets } from './view.js';

/** The attributes that hold JSON, and the property that each sets. */
export const JSON_ATTRIBUTES: Readonly<Record<string, string | undefined>> = {
  schema: 'schema',
  schemas: 'schemas',
  data: 'data',
  'ui-schema': 'uiSchema',
  uischema: 'uiSchema',
  ui: 'uiSchema',
  messages: 'messages',
  stylesheets: 'styleSheets',
};

const NO_ATTRIBUTE = { attribute: false };

/** What the page can set on a form. */
export class FormProperties extends LitElement {
  static override properties: PropertyDeclarations = {
    schema: NO_ATTRIBUTE,
    schemas: NO_ATTRIBUTE,
    loadSchema: NO_ATTRIBUTE,
    src: {},
    uiSchema: NO_ATTRIBUTE,
    ui: { attribute: false, noAccessor: true },
    uiConfig: NO_ATTRIBUTE,
    uiSchemas: NO_ATTRIBUTE,
    validator: NO_ATTRIBUTE,
    customValidate: NO_ATTRIBUTE,
    transformErrors: NO_ATTRIBUTE,
    extraErrors: NO_ATTRIBUTE,
    logic: NO_ATTRIBUTE,
    record: {},
    validateOn: { attribute: 'validate-on' },
    defaults: {},
    empty: {},
    unknownKeys: { attribute: 'unknown-keys' },
    disabled: { type: Boolean, reflect: true },
    readonly: { type: Boolean },
    novalidate: { type: Boolean },
    messages: NO_ATTRIBUTE,
    i18n: NO_ATTRIBUTE,
    timeZone: { attribute: 'time-zone' },
    widgets: NO_ATTRIBUTE,
    renderers: NO_ATTRIBUTE,
    context: NO_ATTRIBUTE,
    mode: {},
    view: {},
    debug: { type: Boolean },
    action: {},
    method: {},
    enctype: {},
    target: {},
    autocomplete: {},
    name: { reflect: true },
    submitButton: { converter: (text: string | null) => text !== 'false' },
    submitButtonText: {},
    submitButtonLabel: {},
    styleSheets: NO_ATTRIBUTE,
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...Object.keys(JSON_ATTRIBUTES)];
  }

  /**
   * The JSON Schema, of draft 4 to 2020-12.
   * @attr schema
   */
  schema?: JsonSchema | null;
  /**
   * Other documents for `$ref`, by address.
   * @attr schemas
   */
  schemas?: SchemaDocuments;
  /** Gets a document that `$ref` names and `schemas` lacks. Without it, nothing is loaded. */
  loadSchema?: LoadSchema;
  /** The address of the schema, used when `schema` is not set. */
  src?: string;
  /**
   * A UI schema in the style of RJSF and JSFE, or of JSON Forms.
   * @attr ui-schema
   */
  uiSchema?: object | null;
  /** JSON Forms' `config`: control options for the whole form. */
  uiConfig?: object;
  /** JSON Forms' `uischemas`: layouts for details, each with its tester. */
  uiSchemas?: readonly object[];
  /** `ajvValidator()`, which then decides in place of the built-in one, or a Standard Schema, which adds to it. */
  validator?: Validator | StandardSchema;
  /** Own rules. Returns errors, or a promise of them. */
  customValidate?: CustomValidate;
  /** Rewords or filters the errors. */
  transformErrors?: TransformErrors;
  /** Errors from a server. Each stands until its value is edited. */
  extraErrors?: OwnErrors;
  /** Functions by JSON Pointer: options, searches, checks, computed values and uploads. */
  logic?: Logic;
  /** Names the record that is being edited. While it stays the same, new `data` is a patch. */
  record?: string | number | null;
  /** When a field starts to show its errors. */
  validateOn: ValidateOn = 'blur';
  /** Whether defaults are written into the data, or only shown. */
  defaults: DefaultsMode = 'fill';
  /** What clearing an optional value that may be `null` writes. */
  empty: EmptyMode = 'omit';
  /** Whether keys of the data that the schema does not describe show. Hidden ones stay in the data. */
  unknownKeys: 'show' | 'hide' = 'show';
  /** Disables every control. */
  disabled = false;
  /** Shows the values, and lets none be changed. */
  readonly = false;
  /** Submits even when there are errors. */
  novalidate = false;
  /**
   * Own wording for any built-in text.
   * @attr messages
   */
  messages?: Messages;
  /** JSON Forms' `i18n`: a locale, and a function that translates labels and errors by key. */
  i18n?: I18n;
  /** The zone in which times are shown and entered, such as `Europe/Berlin`. Without it, the browser's. */
  timeZone?: string;
  /** Own widgets by name. */
  widgets?: Widgets;
  /** Own widgets by tester and rank. */
  renderers?: readonly Renderer[];
  /** Handed to own widgets and testers. */
  context?: unknown;
  /** `read` shows the data as text. */
  mode: 'edit' | 'read' = 'edit';
  /** `settings` is for a large schema: what is set comes first, with a search and an outline. */
  view?: 'form' | 'settings';
  /** Shows the current data and errors under the form, and where in the schema each fault is. */
  debug = false;
  /** Where a submit that is not cancelled goes. */
  action?: string;
  /** As on `form`. */
  method?: string;
  /** As on `form`. */
  enctype?: string;
  /** As on `form`. */
  target?: string;
  /** As on `form`. */
  autocomplete?: string;
  /** Inside a page's `form`, the name under which the data is sent as JSON. */
  name?: string;
  /** Whether the form has a submit button of its own. */
  submitButton = true;
  /** The text of the submit button. */
  submitButtonText?: string;
  /** Another name for `submitButtonText`. */
  submitButtonLabel?: string;
  /** Further styles for the shadow root. */
  styleSheets?: readonly (string | CSSStyleSheet)[];
  /** Called with each `data` event, as in JSFE. */
  dataChangeCallback?: (
    data: unknown,
    path: (string | number)[],
    value: unknown,
    schemaPath: string[],
  ) => void;
  /** Called with each `submit` event, as in JSFE. */
  submitCallback?: (data: unknown, valid: boolean) => void;

  /** Another name for `uiSchema`, as in JSFE. */
  get ui(): object | null | undefined {
    return this.uiSchema;
  }

  set ui(ui: object | string | null | undefined) {
    // A framework sets the property even where its template has the attribute's JSON.
    if (typeof ui === 'string') this.setAttribute('ui', ui);
    else this.uiSchema = ui;
  }
}

/** What the store needs that follows from the properties alone. */
export function configOf(properties: FormProperties): Omit<FormConfig, 'schema'> {
  const { uiConfig, uiSchemas, context, defaults, empty, unknownKeys, messages, i18n } = properties;
  const { validator, customValidate, transformErrors, extraErrors, logic, mode, timeZone } = properties;
  return {
    ...{ uiConfig, uiSchemas, context, defaults, empty, unknownKeys, messages, i18n },
    ...{ validator, customValidate, transformErrors, extraErrors, logic, mode, timeZone },
    uiSchema: properties.uiSchema ?? undefined,
    validateOn: properties.novalidate ? 'submit' : properties.validateOn,
    widgetNames: Object.keys(properties.widgets ?? {}),
    readonly: properties.readonly || properties.mode === 'read',
  };
}
