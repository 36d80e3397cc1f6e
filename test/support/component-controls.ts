// How the selects of Material and Carbon are worked.
import type { Hands } from './hands.js';
import { isVisible } from './hooks.js';
import { until } from './wait.js';

type Find = (selector: string) => Promise<Element>;

const inner = (control: Element, selector: string) => control.shadowRoot!.querySelector(selector)!;

export async function chooseInMaterial(hands: Hands, select: Element, find: Find) {
  const menu = inner(select, 'md-menu');
  const event = (type: string) =>
    new Promise((resolve) => menu.addEventListener(type, resolve, { once: true }));
  await Promise.all([event('opened'), hands.click(select)]);
  const option = await find('md-select-option');
  await Promise.all([event('closed'), hands.click(option)]);
}

export async function chooseInCarbonList(hands: Hands, select: Element, find: Find) {
  const list = inner(select, '#menu-body');
  await hands.click(inner(select, '#trigger-caret'));
  await until(() => isVisible(list), 'the list to open');
  await hands.click(await find('cds-multi-select-item'));
  await hands.press('Escape');
  await until(() => !isVisible(list), 'the list to close');
}
