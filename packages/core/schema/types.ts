import type { JsonObject } from '../json/value.js';

/** A JSON Schema of any supported draft. `object` also admits interfaces such as `JSONSchema7`. */
export type JsonSchema = boolean | JsonObject | object;

/** Other documents for `$ref`: by address, or as a list of schemas that each have an `$id`. */
export type SchemaDocuments = Readonly<Record<string, JsonSchema>> | readonly JsonSchema[];

export type Draft = '4' | '6' | '7' | '2019-09' | '2020-12';

/** A fault of the schema or UI schema. An `error` breaks a field and is shown in the form. */
export interface Diagnostic {
  readonly code: string;
  readonly severity: 'error' | 'warning';
  /** A JSON Pointer to the subschema; in another document, that document's address and `#` come first. */
  readonly schemaPointer: string;
  readonly message: string;
}
