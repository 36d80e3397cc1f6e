/** What the other packages of this repository use. Not a public entry. */
export type { DataOf, PartialDataOf } from './data-of.js';
export { missingDocuments } from './diagnostics/documents.js';
export { isShownFault } from './diagnostics/shown.js';
export { accessory, isLocked } from './fields/base.js';
export type { ValidateOn } from './fields/context.js';
export { errorId } from './fields/error-tree.js';
export type * from './fields/types.js';
export { fieldAt, fieldsIn, mainPanels, trailTo } from './fields/walk.js';
export { canonicalWidget } from './fields/widget-names.js';
export { describeExcess, findExcess } from './json/measure.js';
export { fromPointer, toPointer } from './json/pointer.js';
export {
  deepEqual,
  displayText,
  entriesOf,
  isArray,
  isObject,
  isString,
  jsonText,
  own,
} from './json/value.js';
export { LIMITS } from './limits.js';
export { compileSchema } from './schema/compile.js';
export type { Diagnostic, JsonSchema, SchemaDocuments } from './schema/types.js';
export type { DefaultsMode, EmptyMode } from './state/fill.js';
export { reasonOf } from './store/check.js';
export { toJsonSchema } from './store/code-schema.js';
export type { CustomValidate, FormConfig, TransformErrors } from './store/config.js';
export type { Incoming } from './store/data-state.js';
export type { FieldLogic, Logic, LogicInput, LogicOption } from './store/logic-types.js';
export { readErrors, type OwnErrors, type StandardSchema } from './store/own-errors.js';
export { lastResult, stabilizer } from './store/stable.js';
export { FormStore, type DataChange } from './store/store.js';
export { pad, toLocalInput } from './text/dates.js';
export { findRoundedNumber } from './text/json-text.js';
export { Language, type I18n, type Parameters } from './text/language.js';
export { onLocaleAdded } from './text/locales.js';
export type { MessageKey, Messages } from './text/messages.js';
export type { UiOptions } from './ui/types.js';
export type { FormError, Validator } from './validation/types.js';
