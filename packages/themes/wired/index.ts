import { define, JsonSchemaFormElement } from '../../element/index.js';
import { theme } from './theme.js';

export type * from '../../element/entry-types.js';

/**
 * A form for a JSON Schema, drawn with Wired Elements.
 * @tag jsf-wired
 */
export class JsfWired extends JsonSchemaFormElement {
  static override theme = theme;
}

define('jsf-wired', JsfWired);

declare global {
  interface HTMLElementTagNameMap {
    'jsf-wired': JsfWired;
  }
}
