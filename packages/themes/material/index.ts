import { define, JsonSchemaFormElement } from '../../element/index.js';
import { theme } from './theme.js';

export type * from '../../element/entry-types.js';

/**
 * A form for a JSON Schema, drawn with Material Design.
 * @tag jsf-material
 */
export class JsfMaterial extends JsonSchemaFormElement {
  static override theme = theme;
}

define('jsf-material', JsfMaterial);

declare global {
  interface HTMLElementTagNameMap {
    'jsf-material': JsfMaterial;
  }
}
