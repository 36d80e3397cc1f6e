import type { HTMLAttributes } from 'svelte/elements';
import type { FormHandlers, FormProps, FormTag, JsonSchemaFormElement } from '../dist/element/index.js';

type Own = FormProps & FormHandlers<'on'>;
type Tags = Record<FormTag, Own & Omit<HTMLAttributes<JsonSchemaFormElement>, keyof Own>>;

declare module 'svelte/elements' {
  interface SvelteHTMLElements extends Tags {}
}

declare global {
  namespace svelteHTML {
    interface IntrinsicElements extends Tags {}
  }
}
