import type { Page } from 'puppeteer-core';

/** Waits by frames: a locator looks again only after a change outside shadow roots. */
export async function waitForField(page: Page, pointer: string) {
  await page.waitForSelector(`json-schema-form >>> [data-pointer="${pointer}"] >>> input`, { visible: true });
}

/** Types over the text of a field, with real keys. */
export async function typeInto(page: Page, pointer: string, text: string) {
  await waitForField(page, pointer);
  await page.locator(`json-schema-form >>> [data-pointer="${pointer}"] >>> input`).click({ count: 3 });
  await page.keyboard.type(text);
}

export async function waitForText(page: Page, selector: string, text: string) {
  const has = (selector, text) => document.querySelector(selector).textContent.includes(text);
  await page.waitForFunction(has, {}, selector, text);
}
