export { validate, type ValidateOptions, type ValidationResult } from './validation/validate.js';
export { compile } from './compiled/compile.js';
export { diagnose } from './store/schema-model.js';
export type { DataOf, PartialDataOf } from './data-of.js';
export type { Diagnostic, Draft, JsonSchema, SchemaDocuments } from './schema/types.js';
export type { ErrorInput, FormError, ValidationRequest, Validator } from './validation/types.js';
