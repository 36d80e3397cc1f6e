import { FormStore, type FormConfig, type JsonSchema, type OwnErrors } from '../core/internal.js';

/** What decides which controls a form has, so rendering it and reading it need the same. */
export type FormOptions = Pick<
  FormConfig,
  | 'uiSchema'
  | 'uiConfig'
  | 'uiSchemas'
  | 'schemas'
  | 'context'
  | 'logic'
  | 'defaults'
  | 'empty'
  | 'unknownKeys'
  | 'disabled'
  | 'readonly'
  | 'lang'
  | 'timeZone'
  | 'messages'
  | 'i18n'
>;

export interface RenderOptions extends FormOptions {
  readonly schema: JsonSchema;
  readonly data?: unknown;
  /** The step or tab that is open. */
  readonly step?: number;
  /** The errors to show. Those of `readSubmission` bring back what was typed, chosen and opened too. */
  readonly errors?: OwnErrors;
  readonly action?: string;
  /** `post`, unless given. */
  readonly method?: string;
  /** Multipart where the form has a file field, unless given. */
  readonly enctype?: string;
  readonly target?: string;
  readonly autocomplete?: string;
  /** Further values to post, such as a CSRF token. */
  readonly hiddenFields?: Readonly<Record<string, string>>;
  /** `read` shows the data as text. */
  readonly mode?: 'edit' | 'read';
  /** `settings` puts what is set first. Its search and outline come with the script. */
  readonly view?: 'form' | 'settings';
  readonly submitButton?: boolean;
  readonly submitButtonText?: string;
  /** The tag of another theme, whose entry the server has imported. */
  readonly tag?: string;
  /** The element's `id`. */
  readonly id?: string;
  /** For the `style` element, under a Content Security Policy. */
  readonly nonce?: string;
}

export interface ReadOptions
  extends FormOptions, Pick<FormConfig, 'validator' | 'customValidate' | 'transformErrors'> {
  /** The data as the server has it. A post cannot change its `readOnly` values, or keys that the schema does not describe. */
  readonly data?: unknown;
  /** Milliseconds that reading and validating may compute: 2,000, and 1,000 for each megabyte posted. */
  readonly timeout?: number;
}

/** The caller's checks are for what was posted, and need not run to draw a form. */
export const NO_CHECKS = { validator: undefined, customValidate: undefined, transformErrors: undefined };

/** A form that lives for one request, and that nobody listens to. */
export function openStore(config: FormConfig, data: unknown): FormStore {
  if (config.schema == null) throw new TypeError('The form needs a schema, and none was given.');
  const store = new FormStore({ changed() {}, edited() {} });
  store.configure(config, { data, answer: false });
  if (config.timeZone && !store.language.clock)
    throw new RangeError(
      `The timeZone “${config.timeZone}” is unknown. Give a name such as “Europe/Berlin”.`,
    );
  return store;
}
