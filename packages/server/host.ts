import { findExcess, toJsonSchema } from '../core/internal.js';
import { asciiJson } from '../core/post/index.js';
import type { RenderOptions } from './options.js';

/** A value past the limits has a diagnostic in the form, and may be too deep to write out. */
const attributeJson = (value: unknown): string | undefined =>
  value === undefined || findExcess(value, { shared: true }) ? undefined : asciiJson(value);

/** The attributes from which the element builds the same form in the browser. */
export function hostAttributes(options: RenderOptions): [string, string][] {
  const { id, lang, defaults, mode, action, method, enctype, target, autocomplete, submitButtonText } =
    options;
  const attributes = {
    ...{ id, lang, defaults, mode, action, method, enctype, target, autocomplete, submitButtonText },
    view: options.view,
    empty: options.empty,
    'unknown-keys': options.unknownKeys,
    'time-zone': options.timeZone,
    submitButton: options.submitButton === false ? 'false' : undefined,
    disabled: options.disabled ? '' : undefined,
    readonly: options.readonly ? '' : undefined,
    schema: attributeJson(toJsonSchema(options.schema).schema),
    schemas: attributeJson(options.schemas),
    'ui-schema': attributeJson(options.uiSchema),
    messages: attributeJson(options.messages),
    data: attributeJson(options.data),
  };
  return Object.entries(attributes).flatMap(([name, text]) =>
    text == null ? [] : [[name.toLowerCase(), text]],
  );
}
