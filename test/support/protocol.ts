// What only Chromium's debugging protocol can do.
import { executeServerCommand } from '@web/test-runner-commands';
import { afterTest } from './stage.js';

export const isChromium = 'chrome' in window || /Chrome/.test(navigator.userAgent);

/** A test that needs this file. Other browsers skip it, and say why. */
export function itInChromium(title: string, test: () => unknown) {
  if (isChromium) it(title, test);
  else it.skip(`${title} (needs Chromium's debugging protocol)`);
}

export function protocol(method: string, parameters = {}) {
  return executeServerCommand('protocol', { method, parameters });
}

/** Puts the browser in a time zone, such as `Europe/Berlin`, until the test ends. */
export async function setTimeZone(zone: string) {
  afterTest(() => executeServerCommand('time-zone', {}));
  await executeServerCommand('time-zone', { zone });
}

/** Sets media features, such as `forced-colors`, until the test ends. */
export function emulate(features: Record<string, string>) {
  afterTest(() => protocol('Emulation.setEmulatedMedia', { features: [] }));
  const list = Object.entries(features).map(([name, value]) => ({ name, value }));
  return protocol('Emulation.setEmulatedMedia', { features: list });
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
