import { JsonSchemaFormElement, lazyWidget, tokenDefaults, type Theme } from '../../element/index.js';
import { checkbox, checkboxes } from './checkbox.js';
import { input } from './input.js';
import { plainSelect, plainTextarea } from './plain.js';
import { styles } from './styles.js';
import { fallbackTokens } from './tokens.js';

const select = lazyWidget(async () => (await import('./select.js')).select, plainSelect);

/** Shoelace needs layout and animations, which the imitations of the DOM in unit tests lack. */
const isImitation = /jsdom|HappyDOM/.test(globalThis.navigator?.userAgent);

const usePlainControls = async (): Promise<unknown> =>
  Object.assign(ShoelaceForm.theme, (await import('../system/controls.js')).nativeControls);

/** The form, drawn with Shoelace. */
export class ShoelaceForm extends JsonSchemaFormElement {
  static override theme: Theme = {
    styles: [tokenDefaults('sl-', fallbackTokens), styles],
    load: isImitation ? usePlainControls : undefined,
    input,
    checkbox,
    checkboxes,
    select,
    multiselect: select,
    textarea: lazyWidget(async () => (await import('./textarea.js')).textarea, plainTextarea),
    switch: lazyWidget(async () => (await import('./switch.js')).toggleSwitch, checkbox),
    radio: lazyWidget(async () => (await import('./radio.js')).radio, select as Theme['radio']),
    buttons: lazyWidget(async () => (await import('./buttons.js')).buttons, select as Theme['buttons']),
    range: lazyWidget(async () => (await import('./range.js')).range, input as Theme['range']),
    rating: lazyWidget(async () => (await import('./rating.js')).rating, input as Theme['rating']),
  };
}
