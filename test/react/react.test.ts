// The wrapper under both versions of React, in strict mode, with a schema made anew on each render.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { build } from 'esbuild';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { JsonSchemaForm } from '../../packages/frameworks/react/index.js';
import { ensureInstalled } from '../../scripts/npm.js';
import { launchBrowser } from '../support/puppeteer.js';

const HERE = import.meta.dirname;
const FOLDERS = { 18: join(HERE, 'v18'), 19: join(HERE, '../..') };

async function bundleWithReactOf(folder) {
  const { resolve } = createRequire(join(folder, 'package.json'));
  const alias = ['react', 'react-dom'].map((name) => [name, dirname(resolve(name))]);
  const { outputFiles } = await build({
    entryPoints: [join(HERE, 'apps.tsx')],
    alias: Object.fromEntries(alias),
    bundle: true,
    jsx: 'automatic',
    globalName: 'apps',
    write: false,
  });
  return outputFiles[0].text;
}

let browser;
before(async () => {
  ensureInstalled(FOLDERS[18]);
  browser = await launchBrowser();
});
after(() => browser.close());

for (const [major, folder] of Object.entries(FOLDERS)) {
  describe(`React ${major}`, () => {
    let script;
    before(async () => (script = await bundleWithReactOf(folder)));

    /** Opens an app with the caret in the middle of the name. */
    async function open(t, kind) {
      const page = await browser.newPage();
      t.after(() => page.close());
      const faults = [];
      page.on('console', (message) => /error|warn/.test(message.type()) && faults.push(message.text()));
      page.on('pageerror', (error) => faults.push(error));
      await page.addScriptTag({ content: script });
      assert.equal(await page.evaluate('parseInt(apps.version)'), Number(major));
      await page.evaluate(`apps.show('${kind}'), apps.ref.current.focusField('/name')`);
      for (const key of ['End', 'ArrowLeft']) await page.keyboard.press(key);

      /** Waits for the app's count of edits and name, then checks the focused text and what a submit gives. */
      async function ends(state, typed) {
        await page.waitForFunction((title) => document.title === title, {}, state);
        const shown = await page.evaluate(async () => {
          const form = apps.ref.current;
          await form.updateComplete;
          const { value, selectionEnd } = form.shadowRoot.activeElement.shadowRoot.activeElement;
          return `${value.slice(0, selectionEnd)}|${value.slice(selectionEnd)}`;
        });
        assert.equal(shown, typed);
        await page.click('json-schema-form >>> [part~=submit]');
        assert.deepEqual(await page.evaluate('apps.heard'), [{ name: typed.replace('|', ''), size: 'M' }]);
        assert.deepEqual(faults, []);
      }
      return { page, ends };
    }

    test('frozen state follows the typing', async (t) => {
      const { page, ends } = await open(t, 'prompt');
      await page.keyboard.type('bcd');
      await ends('3 Abcda', 'Abcd|a');
    });

    test('state that lags loses no key', async (t) => {
      const { page, ends } = await open(t, 'late');
      await page.keyboard.type('bc');
      for (const key of 'def') {
        await page.evaluate('apps.postponed.shift()()');
        await page.keyboard.type(key);
      }
      await page.evaluate('apps.postponed.forEach((update) => update())');
      await ends('5 Abcdefa', 'Abcdef|a');
    });

    test('data that is only the initial value survives renders', async (t) => {
      const { page, ends } = await open(t, 'never');
      await page.keyboard.type('bcd');
      await ends('3 Aa', 'Abcd|a');
    });

    test('a rewritten edit keeps the caret, and stays an edit', async (t) => {
      const { page, ends } = await open(t, 'rewriting');
      await page.keyboard.type('bcd');
      await ends('3 ABCDA', 'ABCD|A');
      assert.equal(await page.evaluate('apps.ref.current.dirty'), true);
    });

    test('a `step` that the state does not follow holds nobody back, and `onStep` tells of each', async (t) => {
      const { page } = await open(t, 'prompt');
      await page.evaluate('apps.showSteps(), apps.ref.current.focusField("/b")');
      await page.keyboard.press('Enter');
      await page.waitForFunction('apps.heard.length');
      assert.deepEqual(await page.evaluate('[apps.heard, apps.ref.current.step]'), [[2], 2]);
    });

    test('a rejected edit goes', async (t) => {
      const { page, ends } = await open(t, 'rejecting');
      await page.keyboard.type('b1c2');
      await ends('4 Abca', 'Abc|a');
    });
  });
}

test('on a server without `/server` it renders the bare tag', () => {
  const form = createElement(JsonSchemaForm, { schema: {}, data: {}, className: 'wide' });
  assert.equal(renderToString(form), '<json-schema-form class="wide"></json-schema-form>');
});
