// The example of widgets that load on demand, built as its users would build it.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'vite';
import { ensureInstalled } from '../../scripts/npm.js';
import { visit } from '../package/visit.js';

const root = join(import.meta.dirname, '../../examples/editors');

test('the editors load as chunks, edit the data, take the focus for an error, and reset', async (t) => {
  const outDir = mkdtempSync(join(tmpdir(), 'editors-'));
  t.after(() => rmSync(outDir, { recursive: true }));
  ensureInstalled(root);
  await build({ root, logLevel: 'error', build: { outDir, emptyOutDir: false } });
  const { page, form, messages, requests } = await visit(t, outDir, '/index.html');
  // Without `visible`, Puppeteer waits for mutations, and sees none inside a shadow root.
  const shown = (selector: string) => page.waitForSelector(selector, { visible: true });
  const code = await shown('>>> .cm-content');
  const prose = await shown('>>> .ProseMirror');
  assert.equal(requests.filter((url) => /\/(code|rich-text)-/.test(url)).length, 2);

  assert.equal((await form.submit()).type, 'invalid');
  await shown('>>> .cm-focused');
  await page.keyboard.type('a + b');
  await prose.click();
  await form.press('End');
  await page.keyboard.type(' ');
  await page.click('>>> .tools ::-p-text(Italic)');
  await page.keyboard.type('Fast');
  const { detail } = await form.submit();
  assert.deepEqual(detail.data, { notes: 'Adds **two** numbers. *Fast*', source: 'a + b' });

  await page.$eval('json-schema-form', (element) => (element.reset(), element.updateComplete));
  const texts = [code, prose].map((editor) => editor.evaluate(({ textContent }) => textContent));
  assert.deepEqual(await Promise.all(texts), ['', 'Adds two numbers.']);
  assert.deepEqual(messages, []);
});
