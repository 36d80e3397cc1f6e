import assert from 'node:assert/strict';
import type { Page } from 'puppeteer-core';

export type Drive = (page: Page) => Promise<void>;

/** Repeats a check until it passes, and fails with its last complaint. */
export async function eventually(check: () => Promise<void>) {
  for (const deadline = Date.now() + 30_000; ; await new Promise((resolve) => setTimeout(resolve, 50))) {
    try {
      return await check();
    } catch (cause) {
      if (Date.now() > deadline) throw cause;
    }
  }
}

/** Waits until an element, which may lie in a shadow root or on the next page, has this in its text or value. */
export const shows = (page: Page, selector: string, text: string) =>
  eventually(async () => {
    const shown = await page.$eval(selector, (element) => element.value ?? element.textContent);
    assert.ok(shown.includes(text), `${selector} shows “${shown}”, not “${text}”`);
  });
