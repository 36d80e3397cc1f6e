import { JsonSchemaFormElement, type Theme } from '../../element/internal.js';
import { defineComponents } from './components.js';
import { range, rating } from './numbers.js';
import { multiselect, select } from './select.js';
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
    range,
    rating,
    checkbox,
    switch: toggleSwitch,
    select,
    radio,
    buttons,
    checkboxes,
    multiselect,
  };
}
