// Writes the README's pictures: the checkout example, the settings view, and a posted form with JavaScript off.
import { join } from 'node:path';
import type { Page } from 'puppeteer-core';
import { logicFor } from '../examples/checkout/logic.js';
import { schema, uiSchema } from '../examples/checkout/schema.js';
import { answers } from '../examples/checkout/shop.js';
import { readSubmission, renderForm } from '../packages/server/index.js';
import { gateway } from '../playground/examples/gateway.js';
import { bundleScript, launchBrowser } from '../test/support/puppeteer.js';

const ROOT = join(import.meta.dirname, '..');
const START =
  '<!doctype html><html lang="en"><body style="margin: 24px; font-family: system-ui, sans-serif">';

async function showForm(page: Page, properties: object, logic = 'undefined') {
  await page.setContent(START);
  await page.evaluate(
    await bundleScript(join(ROOT, 'packages/themes/shoelace/json-schema-form.ts'), 'theme'),
  );
  await page.evaluate(`document.body.appendChild(
    Object.assign(document.createElement('json-schema-form'), ${JSON.stringify(properties)}, { logic: ${logic} }),
  ).updateComplete`);
}

async function checkout(page: Page) {
  await page.exposeFunction('answer', (name, query) => answers[name](query));
  const items = ['chair', 'lamp', 'rug'].map((product, index) => ({ product, quantity: 4 - index }));
  await showForm(
    page,
    { schema, uiSchema, data: { items } },
    `(${logicFor})((name, { q }) => answer(name, q))`,
  );
  await page.waitForFunction(`document.querySelector('json-schema-form').data.total > 0`);
}

const settings = (page: Page) =>
  showForm(page, { schema: gateway.schema(), data: gateway.data, view: 'settings', defaults: 'hint' });

async function noScript(page: Page) {
  const properties = {
    email: { type: 'string', format: 'email' },
    guests: { type: 'array', items: { type: 'string', title: 'Guest' } },
  };
  const booking = { type: 'object', properties, required: ['email'] };
  const state = JSON.stringify({ version: 1, data: { email: 'ada@', guests: ['Ada', 'Bo'] }, isFinal: true });
  const { data, errors } = await readSubmission(booking, new URLSearchParams({ 'jsf-state': state }));
  await page.setJavaScriptEnabled(false);
  await page.setContent(START + (await renderForm({ schema: booking, data, errors })));
}

const PICTURES = [
  { name: 'checkout', width: 720, show: checkout },
  { name: 'settings', width: 1020, show: settings },
  { name: 'no-script', width: 720, show: noScript },
];

const browser = await launchBrowser();
try {
  for (const { name, width, show } of PICTURES) {
    const page = await browser.newPage();
    await page.setViewport({ width, height: (width * 2) / 3 });
    await show(page);
    // Transitions end.
    await new Promise((resolve) => setTimeout(resolve, 800));
    await page.screenshot({ path: join(ROOT, `docs/images/${name}.png`) });
  }
} finally {
  await browser.close();
}
