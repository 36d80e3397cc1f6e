// A form draws inside its shadow root, and later than the page loads if it needs a feature.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import type { Browser } from 'puppeteer-core';
import { launchBrowser } from './support/puppeteer.js';

let browser: Browser;
before(async () => (browser = await launchBrowser()));
after(() => browser?.close());

const WAITS = {
  waitForSelector: (page, selector) => page.waitForSelector(selector),
  locator: (page, selector) => page.locator(selector).waitHandle(),
};

for (const [name, wait] of Object.entries(WAITS)) {
  for (const selector of ['pierce/button', 'div >>> button']) {
    test(`${name}('${selector}') finds what a shadow root draws after the first look`, async () => {
      const page = await browser.newPage();
      page.setDefaultTimeout(10_000);
      await page.setContent('<div></div>');
      await page.$eval('div', (host) => {
        const root = host.attachShadow({ mode: 'open' });
        setTimeout(() => (root.innerHTML = '<button>Send</button>'), 500);
      });
      const button = await wait(page, selector);
      assert.equal(await button.evaluate(({ textContent }) => textContent), 'Send');
    });
  }
}
