import type { PropertyValues } from 'lit';
import { define, JsonSchemaFormElement, type FeatureTable, type Theme } from '../../element/index.js';
import type { ClassMap } from './class-map.js';
import { theme } from './theme.js';

export type * from '../../element/entry-types.js';
export type { ClassMap };

/**
 * A form for a JSON Schema, drawn with plain HTML controls.
 * @tag jsf-system
 */
export class JsfSystem extends JsonSchemaFormElement {
  static override theme: Theme = theme;
  static override features: FeatureTable = {
    ...JsonSchemaFormElement.features,
    'class-map': {
      load: () => import('./class-map.js'),
      form: ({ element }) => Reflect.get(element, 'classMap'),
    },
  };
  static override properties = {
    unstyled: { type: Boolean },
    classMap: { type: Object, attribute: 'class-map' },
  };

  /** Leaves inputs and buttons to the browser, or to `styleSheets`. The layout stays. */
  unstyled = false;
  /** Class names for each kind of element, for a CSS framework in `styleSheets`. */
  classMap?: ClassMap | null;

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.renderRoot.querySelector('form')?.toggleAttribute('data-unstyled', this.unstyled);
  }
}

define('jsf-system', JsfSystem);

declare global {
  interface HTMLElementTagNameMap {
    'jsf-system': JsfSystem;
  }
}
