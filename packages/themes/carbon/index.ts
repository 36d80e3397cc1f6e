import { define, JsonSchemaFormElement } from '../../element/index.js';
import { theme } from './theme.js';

export type * from '../../element/entry-types.js';

/**
 * A form for a JSON Schema, drawn with Carbon.
 * @tag jsf-carbon
 */
export class JsfCarbon extends JsonSchemaFormElement {
  static override theme = theme;
}

define('jsf-carbon', JsfCarbon);

declare global {
  interface HTMLElementTagNameMap {
    'jsf-carbon': JsfCarbon;
  }
}
