import type { HTMLAttributes, PublicProps } from 'vue';
import type { FormEventMap, FormProps, FormTag, TypedForm } from '../dist/element/index.js';

type Camel<Name> = Name extends `${infer First}-${infer Rest}` ? `${First}${Capitalize<Rest>}` : Name;

type Handlers<Schema> = {
  [Type in keyof FormEventMap as Camel<`on-${Type}`>]?: (event: FormEventMap<Schema>[Type]) => unknown;
};

type Props<Schema> = FormProps<Schema> &
  NoInfer<Handlers<Schema>> &
  Omit<HTMLAttributes, keyof FormProps | keyof Handlers<unknown>> &
  PublicProps;

/** Vue's checker reads a constructor as a component, and infers its type parameter from the props. */
type Form = new <const Schema = unknown>(
  props: Props<Schema>,
) => TypedForm<Schema> & { $props: Props<Schema> };

type Tags = Record<FormTag, Form>;

declare module 'vue' {
  interface GlobalComponents extends Tags {}
}
