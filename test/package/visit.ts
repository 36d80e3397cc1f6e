import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TestContext } from 'node:test';
import { bundleScript, exposeDevices, launchBrowser } from '../support/puppeteer.js';
import { serve } from '../support/serve.js';

const STEPS = ['type', 'toggle', 'pick', 'add', 'remove', 'up', 'press', 'leave', 'submit', 'error'];

/** Opens a page of `folder` until the test ends, and records all that the browser requests and reports. */
export async function visit(t: TestContext, folder: string, path: string, headers = {}) {
  const read = (file) => (existsSync(join(folder, file)) ? readFileSync(join(folder, file)) : undefined);
  const site = await serve(read, headers);
  t.after(() => site.close());
  const browser = await launchBrowser();
  t.after(() => browser.close());

  const page = await browser.newPage();
  const messages: string[] = [];
  const requests: string[] = [];
  // At the verbose level Chromium gives advice, such as on password managers.
  page.on('console', (message) => message.type() !== 'verbose' && messages.push(message.text()));
  page.on('pageerror', (error) => messages.push(`uncaught ${error}`));
  page.on('request', (request) => requests.push(request.url().replace(site.origin, '')));
  await exposeDevices(page);
  await page.evaluateOnNewDocument(await bundleScript(join(import.meta.dirname, 'in-page.ts'), 'inPage'));
  await page.goto(site.origin + path);

  const form = Object.fromEntries(
    STEPS.map((step) => [step, (...args) => page.evaluate((all) => inPage.act(...all), [step, ...args])]),
  );
  return { page, form, messages, requests };
}
