import type { Page } from 'puppeteer-core';

const inputAt = (pointer: string) => `json-schema-form >>> [data-pointer="${pointer}"] >>> input`;

export async function waitForField(page: Page, pointer: string) {
  await page.waitForSelector(inputAt(pointer), { visible: true });
}

/** Types over the text of a field, with real keys. */
export async function typeInto(page: Page, pointer: string, text: string) {
  await page.locator(inputAt(pointer)).click({ count: 3 });
  await page.keyboard.type(text);
}

export async function waitForText(page: Page, selector: string, text: string) {
  const has = (selector, text) => document.querySelector(selector).textContent.includes(text);
  await page.waitForFunction(has, {}, selector, text);
}
