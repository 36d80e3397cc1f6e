// Themes that import their components late, on pages where that goes wrong.
import assert from 'node:assert/strict';
import { after, before, test, type TestContext } from 'node:test';
import { build } from 'esbuild';
import { bundleScript, launchBrowser } from './support/puppeteer.js';
import { entryOf } from './support/themes.js';

const SCHEMA = {
  properties: {
    text: { type: 'string' },
    choice: { enum: [1, 2] },
    tick: { type: 'boolean' },
  },
};

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser?.close());

/** Runs the scripts, shows a form, and resolves with the page and the tags of the form's controls. */
async function show(t: TestContext, theme: string, ...scripts: string[]) {
  const page = await browser.newPage();
  t.after(() => page.close());
  for (const script of scripts) await page.evaluate(script);
  const tags = await page.evaluate(
    async (tag, schema) => {
      const form = document.body.appendChild(Object.assign(document.createElement(tag), { schema }));
      await form.focusField('/text');
      return [...form.shadowRoot.querySelectorAll('[part~=control]')].map(({ localName }) => localName);
    },
    `jsf-${theme}`,
    SCHEMA,
  );
  return { page, tags };
}

for (const theme of ['material', 'carbon', 'wired']) {
  test(`/${theme} works with plain controls when no component arrives`, async (t) => {
    // Left out of the bundle, they are imports that the page cannot resolve.
    const { outputFiles } = await build({
      entryPoints: [entryOf(theme)],
      external: ['@material/*', '@carbon/*', 'wired-elements'],
      bundle: true,
      write: false,
    });
    const { page, tags } = await show(t, theme, outputFiles[0].text);
    assert.deepEqual(tags, ['input', 'select', 'input']);
    await page.keyboard.type('a');
    assert.deepEqual(await page.$eval(`jsf-${theme}`, ({ data }) => data), { text: 'a' });
  });
}

test("/material has all its components beside the page's own copy of Material", async (t) => {
  const own = await bundleScript('@material/web/button/filled-button.js', 'own');
  const { page, tags } = await show(t, 'material', own, await bundleScript(entryOf('material'), 'theme'));
  assert.deepEqual(tags, ['md-filled-text-field', 'md-filled-select', 'md-checkbox']);
  await assert.rejects(page.evaluate(`customElements.define('md-ripple', class extends HTMLElement {})`));
});
