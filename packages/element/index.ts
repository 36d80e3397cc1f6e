export type { DataOf, Logic, Messages, PartialDataOf } from '../core/internal.js';
export { JsonSchemaFormElement } from './form-element.js';
export * from './kit/index.js';
export type { FormHandlers, FormProps, FormTag, TypedForm } from './typed-form.js';
export type { FormEventMap } from './view.js';
