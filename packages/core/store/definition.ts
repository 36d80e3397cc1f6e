import { own } from '../json/value.js';
import type { Diagnostic, JsonSchema } from '../schema/types.js';
import { Language } from '../text/language.js';
import { localeFor } from '../text/locales.js';
import { compileUi } from '../ui/compile.js';
import { toJsonSchema } from './code-schema.js';
import type { FormConfig } from './config.js';
import { modelOf } from './schema-model.js';
import { derived, stabilizer } from './stable.js';

/** What follows from a form's configuration alone, whatever its data. */
export class Definition {
  /** With the earlier objects in place of equal copies, and the schema as JSON Schema. */
  config!: FormConfig;
  /** The schema as last given: one from code may have new refinements and the same JSON Schema. */
  givenSchema!: JsonSchema;
  #conversionFaults?: readonly Diagnostic[];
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

  set(config: FormConfig): void {
    const stable = this.#stable;
    const converted = toJsonSchema((this.givenSchema = config.schema));
    this.#conversionFaults = stable.conversionFaults(converted.diagnostics);
    this.config = {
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
  }

  readonly schema = derived(
    () => {
      const { schema, schemas, address } = this.config;
      return { schema, schemas, address, faults: this.#conversionFaults };
    },
    ({ schema, schemas, address, faults }) => modelOf(schema, schemas, address, faults),
  );

  readonly #lookups = stabilizer<unknown>();

  readonly ui = derived(
    () => {
      const { uiSchema, uiConfig, uiSchemas, widgetNames } = this.config;
      const lookups = this.#lookups(own(this.config.context, 'layoutGridLookupMap'));
      return {
        uiSchema,
        lookups,
        model: this.schema().model,
        config: uiConfig,
        uischemas: uiSchemas,
        widgetNames,
      };
    },
    ({ uiSchema, widgetNames = [], ...rest }) => compileUi(uiSchema, { ...rest, widgetNames }),
  );

  readonly language = derived(
    () => {
      const { lang, messages, i18n, timeZone } = this.config;
      return { lang, messages, i18n, timeZone, locale: localeFor(i18n?.locale ?? lang) };
    },
    ({ lang, messages, i18n, locale, timeZone }) => new Language(lang, messages, i18n, locale, timeZone),
  );
}
