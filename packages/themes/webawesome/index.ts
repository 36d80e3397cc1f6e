import { define, ifLoaded, JsonSchemaFormElement, type Theme } from '../../element/index.js';
import { nativeControls as plain } from '../system/controls.js';
import { load, onDemand } from './components.js';
import { range, rating } from './numbers.js';
import { select } from './select.js';
import { styles } from './styles.js';
import { input, textarea } from './text.js';
import { buttons, checkbox, checkboxes, radio, toggleSwitch } from './toggles.js';
import { tokens } from './tokens.js';

export type * from '../../element/entry-types.js';

/**
 * A form for a JSON Schema, drawn with Web Awesome.
 * @tag jsf-webawesome
 */
export class JsfWebawesome extends JsonSchemaFormElement {
  static override theme: Theme = {
    styles: [tokens, plain.styles, styles],
    input: ifLoaded('wa-input', input, plain.input),
    textarea: ifLoaded('wa-textarea', textarea, plain.textarea),
    range: ifLoaded('wa-slider', range, plain.range),
    rating: ifLoaded('wa-rating', rating, plain.rating),
    checkbox: ifLoaded('wa-checkbox', checkbox, plain.checkbox),
    switch: ifLoaded('wa-switch', toggleSwitch, plain.switch),
    select: ifLoaded('wa-select', select, plain.select),
    radio: ifLoaded('wa-radio-group', radio, plain.radio),
    buttons: ifLoaded('wa-radio-group', buttons, plain.buttons),
    checkboxes: ifLoaded(['wa-checkbox-group', 'wa-checkbox'], checkboxes, plain.checkboxes),
    multiselect: ifLoaded('wa-select', select, plain.multiselect),
    load,
    onDemand,
  };
}

define('jsf-webawesome', JsfWebawesome);

declare global {
  interface HTMLElementTagNameMap {
    'jsf-webawesome': JsfWebawesome;
  }
}
