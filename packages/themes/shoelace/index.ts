import { define } from '../../element/index.js';
import { ShoelaceForm } from './element.js';

export type * from '../../element/entry-types.js';

/**
 * A form for a JSON Schema, drawn with Shoelace.
 * @tag jsf-shoelace
 */
export class JsfShoelace extends ShoelaceForm {}

define('jsf-shoelace', JsfShoelace);

declare global {
  interface HTMLElementTagNameMap {
    'jsf-shoelace': JsfShoelace;
  }
}
