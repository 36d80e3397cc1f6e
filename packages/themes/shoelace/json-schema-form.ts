import { define } from '../../element/index.js';
import { ShoelaceForm } from './element.js';

export type * from '../../element/entry-types.js';

/**
 * A form for a JSON Schema, drawn with Shoelace.
 * @tag json-schema-form
 */
export class JsonSchemaForm extends ShoelaceForm {}

define('json-schema-form', JsonSchemaForm);

declare global {
  interface HTMLElementTagNameMap {
    'json-schema-form': JsonSchemaForm;
  }
}
