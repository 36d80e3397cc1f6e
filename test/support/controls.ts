// How each kind of control is worked. Another theme's controls need only be taught here.
import { chooseInCarbonList, chooseInMaterial } from './component-controls.js';
import { typeDate } from './dates.js';
import type { Hands } from './hands.js';
import { deepElements, isVisible, textOf } from './hooks.js';
import { until } from './wait.js';

const DATE_TYPES = ['date', 'time', 'datetime-local'];
const TICKED = 'sl-checkbox, sl-switch, sl-radio, wa-checkbox, wa-switch';
const OPTIONS =
  'sl-radio, sl-radio-button, sl-checkbox, wa-radio, wa-checkbox, md-filter-chip, label.option, label:has(input), input + label';

/** The spot that reacts to a click: a control's box can be far wider. */
export function clickTarget(element: Element) {
  if (element.matches(TICKED)) return innerPart(element, 'control');
  if (element.matches('sl-select, wa-select')) return innerPart(element, 'expand-icon');
  if (element.matches('sl-input, sl-textarea, wa-input, wa-textarea')) return nativeInput(element);
  return element;
}

export async function typeOver(hands: Hands, control: Element, text: string) {
  const input = nativeInput(control);
  if (DATE_TYPES.includes(input.type)) {
    await typeDate(hands, input, text);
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
  if (control.matches('sl-select, wa-select')) return chooseFromList(hands, control, which);
  const find = (selector: string) => findOption(control, selector, which);
  if (control.matches('md-filled-select')) return chooseInMaterial(hands, control, find);
  if (control.matches('cds-multi-select')) return chooseInCarbonList(hands, control, find);
  if (control.matches('cds-select')) return choose(hands, nativeInput(control), which);
  if (control instanceof HTMLSelectElement) return chooseFromNative(hands, control, which);
  if (control.matches('input[role=combobox]')) {
    await hands.click(control);
    return hands.click(await findOption(control.parentElement!, '[role=option]', which));
  }
  await hands.click(clickTarget(await findOption(control, OPTIONS, which)));
}

async function chooseFromList(hands: Hands, select: Element, which: string | number) {
  const list = innerPart(select, 'listbox');
  if (!select.hasAttribute('open')) await hands.click(clickTarget(select));
  await until(() => isVisible(list), 'the list to open');
  await hands.click(await findOption(select, 'sl-option, wa-option', which));
  if (select.matches('[multiple]')) await hands.press('Escape');
  await until(() => !isVisible(list), 'the list to close');
}

async function chooseFromNative(hands: Hands, select: HTMLSelectElement, which: string | number) {
  select.focus();
  const option = (await findOption(select, 'option:not([value=""])', which)) as HTMLOptionElement;
  if (select.multiple) return hands.holding('Control', () => hands.click(option));
  // The open list is a window of the system, which no driver reaches, and arrow keys would choose on the way.
  option.selected = true;
  for (const type of ['input', 'change']) select.dispatchEvent(new Event(type, { bubbles: true }));
}

async function findOption(control: Element, selector: string, which: string | number) {
  const options = () => [...control.querySelectorAll(selector)];
  const find = () =>
    typeof which === 'number' ? options()[which] : options().find((option) => textOf(option) === which);
  return until(find).catch(() => {
    throw new Error(`No option ${JSON.stringify(which)} among ${JSON.stringify(options().map(textOf))}`);
  });
}

/** The native control that a design system's control is built around. */
export function nativeInput(control: Element) {
  const input = deepElements(control).find((element) => element.matches('input, textarea, select'));
  if (!input) throw new Error(`<${control.localName}> has no native control`);
  return input as HTMLInputElement;
}

/** The position of a slider, which may be no native control. */
export function sliderValue(control: Element) {
  const slider = deepElements(control).find((element) => element.matches('[role=slider]:not(input)'));
  return slider?.ariaValueNow ?? nativeInput(control).value;
}

function innerPart(control: Element, name: string) {
  return control.shadowRoot!.querySelector(`[part~=${name}]`)!;
}
