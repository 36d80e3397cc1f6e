import type { HTMLAttributes } from 'preact';
import type { FormHandlers, FormProps, FormTag, JsonSchemaFormElement } from '../dist/element/index.js';

type Own = FormProps & FormHandlers<'on'>;
type Tags = Record<FormTag, Own & Omit<HTMLAttributes<JsonSchemaFormElement>, keyof Own>>;

declare module 'preact' {
  namespace JSX {
    interface IntrinsicElements extends Tags {}
  }
}
