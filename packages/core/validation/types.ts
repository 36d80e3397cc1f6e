import type { JsonSchema, SchemaDocuments } from '../schema/types.js';

/** Something wrong with the data. */
export interface FormError {
  /** A JSON Pointer to the value that can fix it; a missing property has its own pointer. */
  readonly pointer: string;
  readonly keyword: string;
  readonly message: string;
  /** A JSON Pointer to the keyword; empty for an error that does not come from the schema. */
  readonly schemaPointer: string;
}

/** An error as own code gives it. Without a pointer it belongs to the whole form. */
export type ErrorInput = Partial<FormError> & Pick<FormError, 'message'>;

export interface ValidationRequest {
  readonly schema: JsonSchema;
  /** All other documents, the loaded ones too. The same object until one of them changes. */
  readonly schemas?: SchemaDocuments;
  /** Where the schema came from, if it was loaded. */
  readonly address?: string;
  readonly data: unknown;
  /** What the built-in evaluator found: worded for people, and only from the chosen branches. */
  readonly errors: readonly FormError[];
  /** Whether a subschema that the form now shows for `pointer` has this keyword. */
  usesKeyword(pointer: string, keyword: string): boolean;
}

/** Has the last word on what the schema allows: its answer replaces the built-in evaluator's. */
export interface Validator {
  validate(request: ValidationRequest): readonly FormError[] | Promise<readonly FormError[]>;
}
