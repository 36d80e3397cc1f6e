// Each snippet goes through its framework's own compiler, and is then used in a browser.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { build, type Plugin } from 'esbuild';
import { FRAMEWORKS, snippet } from '../../playground/snippets.js';
import { ensureInstalled } from '../../scripts/npm.js';
import { launchBrowser } from '../support/puppeteer.js';
import { serve } from '../support/serve.js';

const HERE = import.meta.dirname;
const ROOT = join(HERE, '../..');
ensureInstalled(HERE);
const require = createRequire(import.meta.url);

const NASTY = `</script><!-- <script> </template><style>a{}</style> "' \` \${x} {{ x }} {#if} \\ $& &amp; \n\r\u2028\0\ud800 👋`;
const INPUT = {
  schema: { title: NASTY, properties: { name: { type: 'string' }, [NASTY]: { enum: [NASTY] } } },
  uiSchema: { name: { 'ui:help': NASTY } },
  data: { [NASTY]: NASTY, ['__proto__']: { a: 1 } },
};

const LOOKS = {
  'the default form': { theme: 'shoelace', lang: 'de', validator: 'own', mode: 'edit' },
  'another theme with AJV': { theme: 'system', lang: 'de', validator: 'ajv', mode: 'edit' },
} as const;

const { exports } = require('../../package.json');

/** The package by its own `exports`, but from its source, so that no build is needed. */
function sourceOf(name: string) {
  const [, subpath = '', locale] = /^lit-schema-form(\/locales\/(\w+)|\/.+)?$/.exec(name);
  const target = locale ? exports['./locales/*'].default.replace('*', locale) : exports[`.${subpath}`];
  return join(ROOT, (target.default ?? target).replace('dist', 'packages').replace(/js$/, 'ts'));
}

async function bundle(contents: string, component = '') {
  const plugin: Plugin = {
    name: 'snippet',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^lit-schema-form/ }, ({ path }) => ({ path: sourceOf(path) }));
      onResolve({ filter: /^component$/ }, ({ path }) => ({ path, namespace: 'snippet' }));
      onLoad({ filter: /./, namespace: 'snippet' }, () => ({
        contents: component,
        loader: 'jsx',
        resolveDir: HERE,
      }));
    },
  };
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: HERE },
    plugins: [plugin],
    ...{ bundle: true, write: false, format: 'esm', jsx: 'automatic' },
  });
  return outputFiles[0].text;
}

const app = async (main: string, component: string) => ({
  '/index.html': '<!doctype html><div id="app"></div><script type="module" src="main.js"></script>',
  '/main.js': await bundle(`import Form from 'component'; ${main}`, component),
});

/** The files of a site that shows a snippet. */
const SITES = {
  async html(text: string) {
    const [, script] = /<script type="module">(.*?)<\/script>/s.exec(text);
    if (text.includes('need a bundler')) {
      const page = text.replace(`>${script}`, ' src="main.js">');
      return { '/index.html': page, '/main.js': await bundle(script) };
    }
    const folder = '/node_modules/lit-schema-form/dist/bundle';
    return {
      '/index.html': text,
      [`${folder}/json-schema-form.js`]: await bundle(`import 'lit-schema-form';`),
      [`${folder}/locales/de.js`]: await bundle(`import 'lit-schema-form/locales/de';`),
    };
  },
  react: (text: string) =>
    app(
      `import { createElement } from 'react'; import { createRoot } from 'react-dom/client';
      createRoot(app).render(createElement(Form));`,
      text,
    ),
  vue(text: string) {
    const { parse, compileScript } = require('vue/compiler-sfc');
    // Without the option that the snippet's comment advises, which only silences a warning.
    const { descriptor, errors } = parse(text);
    assert.deepEqual(errors, []);
    const { content } = compileScript(descriptor, { id: 'form', inlineTemplate: true });
    return app(`import { createApp } from 'vue'; createApp(Form).mount(app);`, content);
  },
  svelte(text: string) {
    const { js, warnings } = require('svelte/compiler').compile(text, {});
    assert.deepEqual(warnings, []);
    return app(`import { mount } from 'svelte'; mount(Form, { target: app });`, js.code);
  },
};

let browser;
before(async () => void (browser = await launchBrowser()));
after(() => browser.close());

for (const framework of Object.keys(FRAMEWORKS)) {
  for (const [name, look] of Object.entries(LOOKS)) {
    test(`${FRAMEWORKS[framework]} runs ${name}, whatever its texts hold`, async (t) => {
      const files = await SITES[framework](snippet(framework, INPUT, look));
      const site = await serve((path) => files[path]);
      const page = await browser.newPage();
      t.after(() => (site.close(), page.close()));
      const faults = [];
      page.on('pageerror', (error) => faults.push(error));
      await page.evaluateOnNewDocument(
        () => (console.log = (data) => (window.logged = JSON.stringify(data))),
      );
      await page.goto(`${site.origin}/index.html`);
      assert.deepEqual(faults, []);

      const form = await page.waitForSelector('json-schema-form, jsf-system');
      await form.evaluate((form) => form.updateComplete.then(() => form.focusField('/name')));
      await page.keyboard.type('Ada\n');
      const logged = await page.waitForFunction(() => window.logged);
      assert.deepEqual(JSON.parse(await logged.jsonValue()), { ...INPUT.data, name: 'Ada' });
      const shown = await form.evaluate(({ schema, uiSchema, validator, shadowRoot }) =>
        JSON.stringify([
          schema,
          uiSchema,
          !!validator,
          shadowRoot.querySelector('[part~=submit]').textContent.trim(),
        ]),
      );
      assert.deepEqual(JSON.parse(shown), [
        INPUT.schema,
        INPUT.uiSchema,
        look.validator === 'ajv',
        'Absenden',
      ]);
      assert.deepEqual(faults, []);
    });
  }
}
