export type {
  ArrayField,
  BooleanField,
  DataOf,
  EnumField,
  Field,
  FilesField,
  JsonField,
  Messages,
  MultiChoiceField,
  NumberField,
  ObjectField,
  PartialDataOf,
  StringField,
} from '../core/internal.js';
export { JsonSchemaFormElement } from './form-element.js';
export { framed } from './kit/framed.js';
export type { FormHandlers, FormProps, FormTag, TypedForm } from './typed-form.js';
export type { Button, FormEventMap, Renderer, Theme, View, Widget, Widgets } from './view.js';
export { inputBehaviour, inputHints } from './kit/text-input.js';
