/** The types that every theme's entry exports. */
export type { Diagnostic, FormError, JsonSchema } from '../core/index.js';
export type {
  DataOf,
  Field,
  FormEventMap,
  FormHandlers,
  FormProps,
  Logic,
  Messages,
  PartialDataOf,
  Renderer,
  TypedForm,
  View,
  Widget,
  Widgets,
} from './index.js';
