import type { JSX as Solid } from 'solid-js';
import type { FormHandlers, FormProps, FormTag, JsonSchemaFormElement } from '../dist/element/index.js';

// Without `prop:`, Solid writes a name such as `uiSchema` in lower case.
type Own = { [Name in keyof FormProps as `prop:${Name}`]: FormProps[Name] } & FormHandlers<'on:'>;
type Tags = Record<FormTag, Own & Omit<Solid.HTMLAttributes<JsonSchemaFormElement>, keyof Own>>;

declare module 'solid-js' {
  namespace JSX {
    interface IntrinsicElements extends Tags {}
  }
}
