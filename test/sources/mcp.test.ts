// Drives examples/mcp, which has the official SDK talk to server-everything over stdio.
import assert from 'node:assert/strict';
import { cpSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { ensureInstalled } from '../../scripts/npm.js';
import { CHECKOUT, quickBuild, startServer } from '../cli/command.js';
import { typeInto, waitForText } from '../cli/page.js';
import { launchBrowser } from '../support/puppeteer.js';

test('the MCP example', async (t) => {
  const source = join(CHECKOUT, 'examples/mcp');
  ensureInstalled(source);
  const example = join(quickBuild(), 'examples/mcp');
  cpSync(source, example, { recursive: true, filter: (path) => basename(path) !== 'node_modules' });
  symlinkSync(join(source, 'node_modules'), join(example, 'node_modules'), 'junction');
  const server = await startServer(['server.js'], example);
  t.after(server.stop);
  const browser = await launchBrowser();
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(server.url);
  await page.waitForSelector('json-schema-form');
  const submit = (within: string) => page.locator(`${within} json-schema-form >>> [part~=submit]`).click();

  await t.test('each tool has a form with its arguments and no fault', async () => {
    const tools = await (await fetch(`${server.url}tools`)).json();
    assert.ok(tools.length >= 10);
    for (const { name, inputSchema } of tools) {
      await page.select('select', name);
      const shown = await page.$eval('json-schema-form', async (form) => {
        await form.updateComplete;
        const fields = [...form.shadowRoot.querySelectorAll('[part~=field]')];
        return [form.diagnostics, fields.map((field) => field.dataset.pointer).filter(Boolean)];
      });
      assert.deepEqual(shown, [[], Object.keys(inputSchema.properties ?? {}).map((key) => `/${key}`)], name);
    }
  });

  await t.test('a filled-in form calls the tool', async () => {
    await page.select('select', 'get-sum');
    await typeInto(page, '/a', '2');
    await typeInto(page, '/b', '40.5');
    await submit('#tool');
    await waitForText(page, '#result', '42.5');
  });

  await t.test('a question is accepted, declined or cancelled', async () => {
    await page.select('select', 'trigger-elicitation-request');
    const answers = {
      'Name: Ada': () => typeInto(page, '/name', 'Ada').then(() => page.keyboard.press('Enter')),
      '"action": "decline"': () => page.click('[value=decline]'),
      '"action": "cancel"': () => page.keyboard.press('Escape'),
    };
    for (const [result, answer] of Object.entries(answers)) {
      await submit('#tool');
      await page.waitForSelector('dialog[open]');
      await answer();
      await waitForText(page, '#result', result);
    }
  });
});
