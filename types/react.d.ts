// The plain tags in React 19. React 18 sets no properties on them, and needs `lit-schema-form/react`.
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { FormHandlers, FormProps, FormTag, JsonSchemaFormElement } from '../dist/element/index.js';

type Native = DetailedHTMLProps<HTMLAttributes<JsonSchemaFormElement>, JsonSchemaFormElement>;
type Tags = Record<FormTag, FormProps & FormHandlers<'on'> & Native>;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends Tags {}
  }
}
