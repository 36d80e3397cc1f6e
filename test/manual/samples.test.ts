// Runs the manual's samples against the source. Those for Express and Fastify run in `test/server/frameworks.test.ts`.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';
import { diagnose } from '../../packages/core/index.js';
import { ENTRIES, inLanguage, ROOT, samples } from '../support/manual.js';
import { launchBrowser } from '../support/puppeteer.js';
import { serve } from '../support/serve.js';

type Sample = (typeof samples)[number];

const sourceOf = new Map(ENTRIES);
const nameOf = ({ page, index }: Sample) => `${page}, sample ${index + 1}`;
const isForServer = ({ code }: Sample) => code.includes('lit-schema-form/server');

const ANSWERS = {
  '/plans': '["Free", "Team"]',
  '/is-taken': 'false',
  '/accounts': '[]',
  '/pets': '{}',
  '/bootstrap.css': '.btn {}',
  '/gateway.schema.json': '{ "properties": { "port": { "type": "integer" } } }',
};

/** The given and the sample are built together, so that they share one copy of the package. */
async function modulesOf({ code, language }: Sample) {
  const plugin: Plugin = {
    name: 'manual',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^lit-schema-form/ }, ({ path }) => ({ path: sourceOf.get(path) }));
      onResolve({ filter: /^sample$/ }, ({ path }) => ({ path, namespace: 'sample' }));
      onLoad({ filter: /./, namespace: 'sample' }, () => ({
        contents: /^(js|tsx?)$/.test(language) ? code : '',
        loader: 'tsx',
        resolveDir: ROOT,
      }));
    },
  };
  const { outputFiles } = await build({
    entryPoints: { given: join(import.meta.dirname, 'given.ts'), sample: 'sample' },
    plugins: [plugin],
    bundle: true,
    splitting: true,
    format: 'esm',
    jsx: 'automatic',
    outdir: '/',
    write: false,
  });
  return Object.fromEntries(outputFiles.map(({ path, text }) => [path, text]));
}

let browser: Awaited<ReturnType<typeof launchBrowser>>;
before(async () => void (browser = await launchBrowser()));
after(() => browser.close());

async function runInBrowser(sample: Sample) {
  const { language, code } = sample;
  const markup = { html: code, css: `<style>${code}</style>` }[language] ?? '';
  const files = {
    ...ANSWERS,
    ...(await modulesOf(sample)),
    '/index.html': `<!doctype html><meta charset="utf-8"><body class="dark">${markup}`,
    '/node_modules/lit-schema-form/dist/bundle/json-schema-form.js': "import '/given.js';",
  };
  const site = await serve((path) => files[path]);
  const page = await browser.newPage();
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(String(error)));
  page.on('console', (line) => /error|assert/.test(line.type()) && faults.push(line.text()));
  try {
    await page.goto(`${site.origin}/index.html`);
    const bringsForm = language === 'html' || /createElement|JsonSchemaForm|customElements/.test(code);
    const [, tag] = /customElements\.define\('(.+?)'/.exec(code) ?? [];
    const found = await page.evaluate(`(async () => {
      const given = await import('/given.js');
      await given.give(${!bringsForm});
      const { Form } = await import('/sample.js');
      if (Form) given.mount(Form);
      if (${!!tag}) given.show('${tag}');
      while (Form && !document.querySelector('json-schema-form')) await new Promise(requestAnimationFrame);
      const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]);
      const idle = rules.filter(({ selectorText }) => !document.querySelector(selectorText.split('::')[0]));
      return [...idle.map(({ selectorText }) => selectorText + ' matches nothing'), ...(await given.faults())];
    })()`);
    assert.deepEqual([...faults, ...(found as string[])], []);
  } finally {
    await page.close();
    site.close();
  }
}

async function runOnServer({ code }: Sample) {
  const folder = mkdtempSync(join(tmpdir(), 'manual-'));
  const file = join(folder, 'sample.mjs');
  writeFileSync(
    file,
    code.replace(/lit-schema-form\/\w+/g, (entry) => pathToFileURL(sourceOf.get(entry)).href),
  );
  const { handle, verify } = await import(pathToFileURL(file).href).finally(() =>
    rmSync(folder, { recursive: true }),
  );
  if (verify) {
    const schema = { properties: { total: { type: 'number' } } };
    const { data, valid } = await verify(schema, { '/total': { compute: () => 5 } }, { total: 1 });
    return assert.deepEqual([data, valid], [{ total: 5 }, true]);
  }
  const page = await (await handle(new Request('http://localhost/'))).text();
  const [, name] = /<input(?=[^>]*part="control")[^>]*\sname="([^"]+)"/.exec(page);
  const post = (value: string) =>
    handle(
      new Request('http://localhost/', { method: 'POST', body: new URLSearchParams({ [name]: value }) }),
    );
  assert.match(await (await post('')).text(), /This field is required/);
  assert.deepEqual(await (await post('Ada')).json(), { name: 'Ada' });
}

for (const sample of inLanguage(/^(js|tsx?|html|css)$/))
  if (!/from '(express|fastify)'/.test(sample.code))
    test(nameOf(sample), () => (isForServer(sample) ? runOnServer(sample) : runInBrowser(sample)));

for (const sample of inLanguage(/^json$/))
  test(nameOf(sample), () => assert.deepEqual(diagnose(JSON.parse(sample.code)), []));

test('no sample is in a language that nothing runs, but for commands and signatures', () => {
  assert.deepEqual(inLanguage(/^(?!(js|tsx?|html|css|json|sh|text)$)/).map(nameOf), []);
});
