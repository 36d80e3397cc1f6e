// Puts forms and pages on show until the test ends. It loads no theme.
import { executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';
import { isWebKit } from './engine.js';
import { FormDriver } from './form-driver.js';
import type { Devices } from './hands.js';

// Firefox's driver knows the space bar only by its character.
const keyOf = (name: string) => (name === 'Space' ? ' ' : name);

const runnerDevices: Devices = {
  down: (key) => sendKeys({ down: keyOf(key) }),
  up: (key) => sendKeys({ up: keyOf(key) }),
  type: (type) => sendKeys({ type }),
  click: (x, y) => sendMouse({ type: 'click', position: [x, y] }),
};

const inWebKit =
  (name: keyof Devices) =>
  (...args: unknown[]) =>
    executeServerCommand<void, unknown>('webkit-device', { name, args });

export const devices: Devices = isWebKit
  ? { down: inWebKit('down'), up: inWebKit('up'), type: inWebKit('type'), click: inWebKit('click') }
  : runnerDevices;

const cleanUps: (() => unknown)[] = [];

afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  scrollTo(0, 0);
});

export function afterTest(cleanUp: () => unknown) {
  cleanUps.push(cleanUp);
}

/** Takes over a form element that exists already. */
export async function drive(element: Element) {
  const form = new FormDriver(devices, element as FormDriver['element']);
  await form.settled();
  return form;
}

/** Shows the form of one theme with these properties. */
export async function showTag(tag: string, properties: object, parent?: Element) {
  const form = new FormDriver(devices, document.createElement(tag) as FormDriver['element']);
  afterTest(() => form.element.remove());
  await form.show(properties, parent);
  return form;
}

/** Adds markup to the page, and returns its first element. */
export function showMarkup<T extends HTMLElement>(markup: string) {
  const holder = document.body.appendChild(document.createElement('div'));
  afterTest(() => holder.remove());
  holder.innerHTML = markup;
  return holder.firstElementChild as T;
}

/** Sets an attribute of the `html` element. */
export function setOnPage(name: string, value: string) {
  const page = document.documentElement;
  const before = page.getAttribute(name);
  afterTest(() => (before === null ? page.removeAttribute(name) : page.setAttribute(name, before)));
  page.setAttribute(name, value);
}

/** Collects what is written to the console at this level, in place of printing it. */
export function captureConsole(level: 'warn' | 'error') {
  const original = console[level];
  const lines: string[] = [];
  console[level] = (...words) => lines.push(words.join(' '));
  afterTest(() => (console[level] = original));
  return lines;
}
