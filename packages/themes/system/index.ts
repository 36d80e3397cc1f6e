import type { PropertyValues } from 'lit';
import { define, JsonSchemaFormElement, type Theme } from '../../element/index.js';
import { ClassMapper, type ClassMap } from './class-map.js';
import { nativeControls } from './controls.js';

export type * from '../../element/entry-types.js';
export type { ClassMap };

/**
 * A form for a JSON Schema, drawn with plain HTML controls.
 * @tag jsf-system
 */
export class JsfSystem extends JsonSchemaFormElement {
  static override theme: Theme = nativeControls;
  static override properties = {
    unstyled: { type: Boolean },
    classMap: { type: Object, attribute: 'class-map' },
  };

  /** Leaves inputs and buttons to the browser, or to `styleSheets`. The layout stays. */
  unstyled = false;
  /** Class names for each kind of element, for a CSS framework in `styleSheets`. */
  classMap?: ClassMap | null;

  #mapper?: ClassMapper;

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const root = this.renderRoot as ShadowRoot;
    root.querySelector('form')?.toggleAttribute('data-unstyled', this.unstyled);
    // Not by `changed`, which forgets what was set while a theme's components were loading.
    if (this.classMap || this.#mapper) (this.#mapper ??= new ClassMapper(root)).set(this.classMap);
  }
}

define('jsf-system', JsfSystem);

declare global {
  interface HTMLElementTagNameMap {
    'jsf-system': JsfSystem;
  }
}
