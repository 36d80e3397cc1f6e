export type {
  ArrayField,
  BooleanField,
  EnumField,
  Field,
  FilesField,
  JsonField,
  Messages,
  MultiChoiceField,
  NumberField,
  ObjectField,
  StringField,
} from '../core/internal.js';
export { JsonSchemaFormElement } from './form-element.js';
export type { Button, FormEventMap, Renderer, Theme, View, Widget, Widgets } from './types.js';
