// What a UI test imports.
import { executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';
import '../../packages/themes/shoelace/json-schema-form.js';
import { FormDriver } from './form-driver.js';
import type { Devices } from './hands.js';

export { isVisible, textOf } from './hooks.js';
export { until } from './wait.js';

const devices: Devices = {
  down: (down) => sendKeys({ down }),
  up: (up) => sendKeys({ up }),
  type: (type) => sendKeys({ type }),
  click: (x, y) => sendMouse({ type: 'click', position: [x, y] }),
};

const cleanUps: (() => unknown)[] = [];

afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0)) await cleanUp();
});

/** Shows a form with these properties until the test ends. */
export async function showForm(properties: object, parent?: Element) {
  const form = new FormDriver(devices);
  cleanUps.push(() => form.element.remove());
  await form.show(properties, parent);
  return form;
}

/** Puts the browser in a time zone, such as `Europe/Berlin`, until the test ends. */
export async function setTimeZone(zone: string) {
  cleanUps.push(() => executeServerCommand('time-zone', {}));
  await executeServerCommand('time-zone', { zone });
}

export interface AccessibleNode {
  role: string;
  name: string;
  description: string;
  value?: unknown;
  /** Chromium's own: `invalid`, `required`, `checked`, `disabled`, `focused` and so on. */
  [state: string]: unknown;
}

/** What a screen reader is told about the page, as a flat list in reading order. */
export function accessibilityTree(): Promise<AccessibleNode[]> {
  return executeServerCommand('accessibility-tree');
}
