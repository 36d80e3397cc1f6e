import type { FormEventMap } from '../../themes/shoelace/json-schema-form.js';

type Camel<Name> = Name extends `${infer First}-${infer Rest}` ? `${First}${Capitalize<Camel<Rest>>}` : Name;

/** A handler for each event, from `onData` to `onFieldBlur`. */
export type Handlers<Schema> = {
  [Type in keyof FormEventMap as Camel<`on-${Type}`>]?: (event: FormEventMap<Schema>[Type]) => unknown;
};
