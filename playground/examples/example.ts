import type { JsonSchemaFormElement } from '../../packages/element/index.js';

export interface Example {
  /** Also its address, so it stays as it is. */
  readonly id: string;
  readonly name: string;
  readonly about: string;
  /** A text goes into the editor as it is. A function makes a large value only when it is needed. */
  readonly schema: object | string | (() => object);
  readonly ui?: object;
  readonly view?: 'settings';
  readonly data?: object | (() => object);
  /** Properties that only code can set. Links and snippets do not carry them. */
  readonly code?: {
    readonly text: string;
    load(): Promise<{ default: Partial<JsonSchemaFormElement> }>;
  };
}
