// What a test needs of a browser's window, in Chromium and in WebKit alike.
import type { Page } from 'puppeteer-core';
import type { Devices } from '../support/hands.js';
import { launchWebKit } from '../support/webkit.js';

export interface Window extends Devices {
  open(address: string): Promise<unknown>;
  /** The value of an expression in the page, once it has resolved. */
  evaluate(expression: string): Promise<unknown>;
  /** Gives a file to the input that the expression finds. */
  upload(expression: string, file: string): Promise<unknown>;
}

export const chromiumWindow = (page: Page): Window => ({
  down: (key) => page.keyboard.down(key),
  up: (key) => page.keyboard.up(key),
  type: (text) => page.keyboard.type(text),
  click: (x, y) => page.mouse.click(x, y),
  open: (address) => page.goto(address),
  evaluate: (expression) => page.evaluate(expression),
  upload: async (expression, file) => (await page.evaluateHandle(expression)).uploadFile(file),
});

export async function webKitWindow(): Promise<Window & { close(): void }> {
  const { send, devices, close } = await launchWebKit();
  const evaluate = (expression: string) => send('execute/sync', { script: `return ${expression}`, args: [] });
  return {
    ...devices,
    close,
    evaluate,
    open: (url) => send('url', { url }),
    async upload(expression, text) {
      const [id] = Object.values(await evaluate(expression));
      await send(`element/${id}/value`, { text });
    },
  };
}
