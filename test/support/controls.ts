// How each kind of control is worked. Another theme's controls need only be taught here.
import { typeDate } from './dates.js';
import type { Hands } from './hands.js';
import { isVisible, textOf } from './hooks.js';
import { until } from './wait.js';

const DATE_TYPES = ['date', 'time', 'datetime-local'];
const TICKED = 'sl-checkbox, sl-switch, sl-radio';

/** The spot that reacts to a click: a control's box can be far wider. */
export function clickTarget(element: Element) {
  if (element.matches(TICKED)) return innerPart(element, 'control');
  if (element.matches('sl-select')) return innerPart(element, 'expand-icon');
  if (element.matches('sl-input, sl-textarea')) return nativeInput(element);
  return element;
}

export async function typeOver(hands: Hands, control: Element, text: string) {
  const input = nativeInput(control);
  if (DATE_TYPES.includes(input.type)) {
    input.focus();
    await typeDate(hands, input.type, text);
  } else {
    await hands.click(input);
    // The shortcut for "select all" differs between systems, and macOS ignores it from a driver.
    input.select();
    await (text === '' ? hands.press('Backspace') : hands.type(text));
  }
  await hands.leave();
}

/** Chooses an option by its label or position. In a multi-choice, that toggles it. */
export async function choose(hands: Hands, control: Element, which: string | number) {
  if (control.matches('sl-select')) return chooseFromList(hands, control, which);
  const option = await findOption(control, 'sl-radio, sl-radio-button, sl-checkbox', which);
  await hands.click(clickTarget(option));
}

async function chooseFromList(hands: Hands, select: Element, which: string | number) {
  const list = innerPart(select, 'listbox');
  if (!select.hasAttribute('open')) await hands.click(clickTarget(select));
  await until(() => isVisible(list), 'the list to open');
  await hands.click(await findOption(select, 'sl-option', which));
  if (select.matches('[multiple]')) await hands.press('Escape');
  await until(() => !isVisible(list), 'the list to close');
}

async function findOption(control: Element, selector: string, which: string | number) {
  const options = () => [...control.querySelectorAll(selector)];
  const find = () =>
    typeof which === 'number' ? options()[which] : options().find((option) => textOf(option) === which);
  return until(find).catch(() => {
    throw new Error(`No option ${JSON.stringify(which)} among ${JSON.stringify(options().map(textOf))}`);
  });
}

function nativeInput(control: Element) {
  const selector = 'input, textarea';
  const input = control.matches(selector) ? control : control.shadowRoot?.querySelector(selector);
  if (!input) throw new Error(`<${control.localName}> takes no text`);
  return input as HTMLInputElement | HTMLTextAreaElement;
}

function innerPart(control: Element, name: string) {
  return control.shadowRoot!.querySelector(`[part~=${name}]`)!;
}
