// The wrapper on a server that has imported `/server`. `examples/next` has the Server Action.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { build } from 'esbuild';
import { createElement } from 'react';
import { renderToReadableStream, renderToString } from 'react-dom/server';
import { JsonSchemaForm } from '../../packages/frameworks/react/index.js';
import '../../packages/server/index.js';
import { launchBrowser } from '../support/puppeteer.js';
import { serve } from '../support/serve.js';

const props = {
  schema: { properties: { name: { type: 'string', title: '<b>Name</b>' } } },
  data: { name: 'A "b" </form>' },
};

test('the server waits for the options of `logic`', async () => {
  const logic = { '/name': { options: async () => ['Ada', 'Mary'] } };
  const stream = await renderToReadableStream(createElement(JsonSchemaForm, { schema: props.schema, logic }));
  assert.match(await text(stream as never), /<option[^>]*>\s*Mary/);
});

test('HTML that arrives after the script hydrates in silence, and an early submit loses nothing', async (t) => {
  const { outputFiles } = await build({
    stdin: {
      resolveDir: join(import.meta.dirname, '../..'),
      contents: `import { createElement } from 'react';
        import { hydrateRoot } from 'react-dom/client';
        import { JsonSchemaForm } from './packages/frameworks/react/index.js';
        const Text = ({ field, controlProps }) =>
          createElement('input', { ...controlProps, value: field.text, onChange: (event) => field.input(event.target.value) });
        const props = { ...${JSON.stringify(props)}, components: { text: Text } };
        window.hydrate = () => void hydrateRoot(document.querySelector('main'), createElement(JsonSchemaForm, props));`,
    },
    bundle: true,
    write: false,
  });
  const markup = `<!doctype html><link rel="icon" href="data:,"><script src="/app.js"></script><main>${renderToString(createElement(JsonSchemaForm, props))}</main>`;
  const site = await serve((path) => (path === '/app.js' ? outputFiles[0].text : markup));
  const browser = await launchBrowser();
  t.after(() => (site.close(), browser.close()));
  const page = await browser.newPage();
  const faults: unknown[] = [];
  page.on('console', (message) => /error|warn/.test(message.type()) && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error));

  await page.goto(`${site.origin}/index.html`);
  await page.focus('pierce/input[name=name]');
  await page.keyboard.press('Home');
  await page.keyboard.type('1');
  await page.keyboard.press('Enter');
  await page.evaluate('hydrate()');
  await page.waitForSelector('input[aria-label="<b>Name</b>"]:focus');
  await page.keyboard.type('2');
  assert.deepEqual(await page.$eval('json-schema-form', (form) => form.data), {
    name: `12${props.data.name}`,
  });
  assert.deepEqual(faults, []);
});
