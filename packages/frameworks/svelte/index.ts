import type { Component, ComponentConstructorOptions, ComponentInternals, SvelteComponent } from 'svelte';
import type { HTMLAttributes } from 'svelte/elements';
import type { FormHandlers, FormProps, TypedForm } from '../../themes/shoelace/json-schema-form.js';
import Form from './Form.svelte';

export type * from '../shared/types.js';

type Own<Schema> = FormProps<Schema> & NoInfer<FormHandlers<'on', Schema>>;

export type JsonSchemaFormProps<Schema = unknown> = Own<Schema> &
  Omit<HTMLAttributes<HTMLElement>, keyof Own<unknown>> & {
    /** Svelte components by widget name, drawn in the light DOM. */
    components?: Readonly<Record<string, Component<never> | undefined>>;
    /** The element, to bind. */
    element?: NoInfer<TypedForm<Schema>>;
  };

interface FormComponent {
  <const Schema = unknown>(internals: ComponentInternals, props: JsonSchemaFormProps<Schema>): object;
  /** Svelte's checker reads a generic component from its constructor. */
  new <const Schema = unknown>(
    options: ComponentConstructorOptions<JsonSchemaFormProps<Schema>>,
  ): SvelteComponent<JsonSchemaFormProps<Schema>> & { $$bindings?: 'data' | 'step' | 'element' };
}

/** `<json-schema-form>` for Svelte 5, with `bind:data`. The type of the data is inferred from `schema`. */
export const JsonSchemaForm = Form as unknown as FormComponent;
