import { JsonSchemaFormElement, type Theme, type Widget } from '../../element/internal.js';
import { defineComponents, onDemand } from './components.js';
import { range, rating } from './numbers.js';
import { multiselect, select } from './select.js';
import { styles } from './styles.js';
import { input, textarea } from './text.js';
import { buttons, checkbox, checkboxes, radio, toggleSwitch } from './toggles.js';
import { fallbackTokens } from './tokens.js';

defineComponents();

/** A component whose chunk did not arrive gives way to a plainer one. */
const ifDefined =
  <F>(tag: string, widget: Widget<F>, plainer: Widget<F>): Widget<F> =>
  (...inputs) =>
    (customElements.get(tag) ? widget : plainer)(...inputs);

/** The form, drawn with Shoelace. */
export class ShoelaceForm extends JsonSchemaFormElement {
  static override theme: Theme = {
    styles: [fallbackTokens(), styles],
    input,
    textarea,
    range: ifDefined('sl-range', range, input),
    rating: ifDefined('sl-rating', rating, input),
    checkbox,
    switch: toggleSwitch,
    select,
    radio,
    buttons: ifDefined('sl-radio-button', buttons, radio),
    checkboxes,
    multiselect,
    onDemand,
  };
}
