import assert from 'node:assert/strict';
import { test } from 'node:test';
import { launchBrowser } from '../support/puppeteer.js';
import { DATA, SCHEMA } from '../support/settings-sample.js';
import { readSubmission, renderForm } from '../../packages/server/index.js';

test('the settings view works without a script, and posts what is folded', async (t) => {
  const options = { schema: SCHEMA, defaults: 'hint', view: 'settings' } as const;
  const browser = await launchBrowser();
  t.after(() => browser.close());
  const page = await browser.newPage();
  const find = (pointer: string, inside: string) =>
    page.$(`json-schema-form >>> [data-pointer="${pointer}"] ${inside}`);
  const isShown = async (pointer: string) =>
    (await find(pointer, 'input')).evaluate((input) => input.checkVisibility());
  async function post(button: string) {
    const body = await (
      await find('', button)
    ).evaluate((one) => String(new URLSearchParams(new FormData(one.form, one.name ? one : null))));
    return readSubmission(SCHEMA, new URLSearchParams(body), options);
  }

  await page.setContent(await renderForm({ ...options, data: DATA }));
  assert.deepEqual(await Promise.all(['/port', '/host', '/routes/1/path'].map(isShown)), [
    true,
    false,
    false,
  ]);
  assert.equal(await (await find('/host', 'a')).evaluate(({ href }) => href), 'https://example.com/hosts');
  await (await find('', '[data-action=more]')).click();
  await (await find('/host', 'input')).type('a');
  const { data, errors } = await post('[data-pointer="/routes"] [data-action=add]');
  assert.deepEqual(data, { ...DATA, host: 'a', routes: [...DATA.routes, {}] });

  await page.setContent(await renderForm({ ...options, data, errors }));
  assert.deepEqual(await Promise.all(['/host', '/routes/1/path', '/routes/2/path'].map(isShown)), [
    true,
    false,
    true,
  ]);
});
