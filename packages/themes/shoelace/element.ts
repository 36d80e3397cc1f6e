import { ifLoaded, JsonSchemaFormElement, type Theme } from '../../element/internal.js';
import { defineComponents, onDemand } from './components.js';
import { range, rating } from './numbers.js';
import { select } from './select.js';
import { styles } from './styles.js';
import { input, textarea } from './text.js';
import { buttons, checkbox, checkboxes, radio, toggleSwitch } from './toggles.js';
import { fallbackTokens } from './tokens.js';

defineComponents();

/** The form, drawn with Shoelace. */
export class ShoelaceForm extends JsonSchemaFormElement {
  static override theme: Theme = {
    styles: [fallbackTokens(), styles],
    input,
    textarea,
    range: ifLoaded('sl-range', range, input),
    rating: ifLoaded('sl-rating', rating, input),
    checkbox,
    switch: toggleSwitch,
    select,
    radio,
    buttons: ifLoaded('sl-radio-button', buttons, radio),
    checkboxes,
    multiselect: select,
    onDemand,
  };
}
