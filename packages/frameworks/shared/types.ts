/** The types that every wrapper exports. */
export type {
  BooleanField,
  EnumField,
  Field,
  MultiChoiceField,
  NumberField,
  StringField,
  TextField,
} from '../../element/kit/index.js';
export type {
  DataOf,
  FormEventMap,
  Logic,
  PartialDataOf,
  TypedForm,
} from '../../themes/shoelace/json-schema-form.js';
export type { FieldProps } from './field-props.js';
