import type { ValidateOn } from '../fields/context.js';
import type { JsonSchema, SchemaDocuments } from '../schema/types.js';
import type { DefaultsMode, EmptyMode } from '../state/fill.js';
import type { I18n } from '../text/language.js';
import type { Messages } from '../text/messages.js';
import type { FormError, Validator } from '../validation/types.js';
import type { Logic } from './logic-types.js';
import type { OwnErrors, StandardSchema } from './own-errors.js';

type Answer = OwnErrors | undefined | null | void;

/** Rules that a schema cannot state. The signal aborts when newer data makes the answer useless. */
export type CustomValidate = (
  data: unknown,
  run: { readonly signal: AbortSignal },
) => Answer | Promise<Answer>;

export type TransformErrors = (errors: FormError[]) => readonly FormError[];

/** Everything about a form but its data. */
export interface FormConfig {
  readonly schema: JsonSchema;
  readonly schemas?: SchemaDocuments;
  /** Where the schema was loaded from. */
  readonly address?: string;
  readonly uiSchema?: unknown;
  /** JSON Forms' `config`: options for every control. */
  readonly uiConfig?: object;
  /** JSON Forms' `uischemas`: `{ tester, uischema }` for objects and items. The highest rank wins. */
  readonly uiSchemas?: readonly object[];
  readonly widgetNames?: readonly string[];
  readonly context?: unknown;
  readonly defaults?: DefaultsMode;
  readonly empty?: EmptyMode;
  readonly unknownKeys?: 'show' | 'hide';
  readonly validator?: Validator | StandardSchema;
  readonly customValidate?: CustomValidate;
  readonly transformErrors?: TransformErrors;
  readonly extraErrors?: OwnErrors;
  readonly logic?: Logic;
  readonly mode?: 'edit' | 'read';
  readonly validateOn?: ValidateOn;
  readonly disabled?: boolean;
  readonly readonly?: boolean;
  readonly lang?: string;
  /** The zone in which times are shown and entered, such as `Europe/Berlin`. */
  readonly timeZone?: string;
  readonly messages?: Messages;
  readonly i18n?: I18n;
}
