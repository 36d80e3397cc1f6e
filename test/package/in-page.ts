// Injected by the debugger, so the page's own policy and requests are the product's alone.
import { FormDriver } from '../support/form-driver.js';
import { devices } from '../support/page-devices.js';

export const violations: string[] = [];

addEventListener('securitypolicyviolation', (event) => {
  violations.push(`${event.effectiveDirective} blocked ${event.blockedURI}`);
});

let driver: FormDriver;

/** Calls a method of the driver for the page's form. */
export async function act(method: string, ...args: unknown[]) {
  driver ??= new FormDriver(devices, document.querySelector('json-schema-form'));
  await driver.settled();
  return driver[method](...args);
}

export function widgetOf(pointer: string) {
  return driver.field(pointer)?.dataset.widget;
}

export function clickControl(pointer: string) {
  return driver.click(driver.control(pointer));
}
