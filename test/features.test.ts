// Features and components as separate chunks, on pages where those come late or never.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, test, type TestContext } from 'node:test';
import { build } from 'esbuild';
import { renderForm } from '../packages/server/index.js';
import { launchBrowser } from './support/puppeteer.js';
import { serve } from './support/serve.js';

const string = { type: 'string' };
const colour = { enum: ['red', 'blue'] };
const files = new Map<string, string>();
/** The source of each chunk that loads on demand, by its path. */
const sources = new Map<string, string>();

let browser;
before(async () => {
  browser = await launchBrowser();
  const { outputFiles, metafile } = await build({
    absWorkingDir: join(import.meta.dirname, '../packages'),
    entryPoints: ['themes/shoelace/json-schema-form.ts'],
    ...{ bundle: true, splitting: true, format: 'esm', outdir: 'out', write: false, metafile: true },
  });
  const pathOf = (file: string) => file.replace(/.*[\\/]/, '/');
  for (const { path, text } of outputFiles) files.set(pathOf(path), text);
  for (const [file, { entryPoint }] of Object.entries(metafile.outputs))
    if (entryPoint && !file.endsWith('/json-schema-form.js')) sources.set(pathOf(file), entryPoint);
});
after(() => browser?.close());

/** Opens a page with this markup. `onChunk` answers each request for what loads on demand. */
async function open(t: TestContext, markup: string, onChunk = (request) => request.continue()) {
  const html = `<!doctype html><html lang="en">${markup}<script type="module" src="/json-schema-form.js"></script>`;
  const site = await serve((path) => (path === '/index.html' ? html : files.get(path)));
  const page = await browser.newPage();
  const [asked, faults] = [[], []];
  t.after(async () => {
    await page.close();
    site.close();
    assert.deepEqual(faults, []);
  });
  page.on('pageerror', (error) => faults.push(error));
  await page.setRequestInterception(true);
  page.on('request', (request) => {
    const source = sources.get(new URL(request.url()).pathname);
    if (source) asked.push(source);
    return source ? onChunk(request) : request.continue();
  });
  await page.goto(`${site.origin}/index.html`, { waitUntil: 'domcontentloaded' });
  const ask = (question, ...inputs) => page.$eval('json-schema-form', question, ...inputs);
  return {
    ...{ page, asked, ask },
    settled: () => ask((form) => form.updateComplete),
    async type(pointer: string, text: string) {
      assert.equal(await ask((form, at) => form.focusField(at), pointer), true);
      await page.keyboard.type(text);
    },
  };
}

const tag = (properties: object, uiSchema = {}, more = '') =>
  `<json-schema-form schema='${JSON.stringify({ properties })}' ui-schema='${JSON.stringify(uiSchema)}' ${more}></json-schema-form>`;
const refuse = (request) => request.abort();

/** Holds requests back until `release` is called. `first` resolves once there is one. */
function gate() {
  let release, arrive;
  const released = new Promise((resolve) => (release = resolve));
  const first = new Promise((resolve) => (arrive = resolve));
  return { release, first, hold: (request) => (arrive(), released.then(() => request.continue())) };
}

test('a form of texts, numbers and checkboxes loads nothing more', async (t) => {
  const form = await open(t, tag({ a: string, b: { type: 'number' }, c: { type: 'boolean' } }));
  await form.type('/a', 'x');
  assert.deepEqual(form.asked, []);
});

test('a form loads what it needs and no more', async (t) => {
  const form = await open(t, tag({ a: string, b: colour }, { a: { 'ui:widget': 'file' } }));
  await form.settled();
  assert.deepEqual(form.asked.sort(), ['features/files/index.ts', 'themes/shoelace/select.ts']);
});

test('while a chunk is on its way nothing is drawn, and data, errors and diagnostics answer', async (t) => {
  const { hold, first, release } = gate();
  const properties = { a: { ...colour, default: 'red' }, b: { ...string, minLength: 2, maxLength: 1 } };
  const form = await open(t, tag(properties, { a: { 'ui:widget': 'search' } }, `data='{"b":"x"}'`), hold);
  await first;
  const state = await form.ask(({ data, errors, diagnostics, shadowRoot }) => [
    data,
    errors.map(({ keyword }) => keyword),
    diagnostics.map(({ code }) => code),
    shadowRoot.childElementCount,
  ]);
  assert.deepEqual(state, [{ a: 'red', b: 'x' }, ['minLength'], ['min-over-max'], 0]);
  const drawn = form.ask(
    async (form) => (await form.updateComplete) && form.shadowRoot.querySelector('[part~=control]').role,
  );
  release();
  assert.equal(await drawn, 'combobox');
});

for (const [widget, schema, keys, value] of [
  ['search', colour, 'b', 'blue'],
  ['select', colour, 'b', 'blue'],
  ['radio', colour, 'b', 'blue'],
  ['multiselect', { type: 'array', uniqueItems: true, items: colour }, 'b', ['blue']],
  ['textarea', string, 'a\nb', 'a\nb'],
  ['switch', { type: 'boolean' }, ' ', true],
  ['range', { type: 'number' }, '4', 4],
  ['password', string, 'a', 'a'],
  ['alt-date', { ...string, format: 'date' }, '02022020', '2020-02-02'],
  ['file', string, 'data:,a', 'data:,a'],
  ['files', { type: 'array', items: string }, 'data:,a\ndata:,b', ['data:,a', 'data:,b']],
] as const) {
  test(`without its chunk, a ${widget} is a plain field that works, with a diagnostic`, async (t) => {
    const form = await open(t, tag({ a: schema }, { a: { 'ui:widget': widget } }), refuse);
    await form.type('/a', keys);
    const [data, codes] = await form.ask(({ data, diagnostics }) => [
      data,
      diagnostics.map(({ code }) => code),
    ]);
    assert.deepEqual([data, [...new Set(codes)]], [{ a: value }, ['code-not-loaded']]);
  });
}

test('without their chunks, tabs show all their fields, and rows come and go', async (t) => {
  const category = (name: string) => ({
    type: 'Category',
    label: name,
    elements: [{ type: 'Control', scope: `#/properties/${name}` }],
  });
  const uiSchema = { type: 'Categorization', elements: [category('a'), category('b')] };
  const markup = tag({ a: string, b: { type: 'array', items: string } }, uiSchema, `data='{"b":["x"]}'`);
  const form = await open(t, markup, refuse);
  await form.type('/a', 'a');
  await form.page.click('json-schema-form >>> [data-action=add]');
  await form.type('/b/1', 'y');
  await form.page.click('json-schema-form >>> [data-action=remove]');
  assert.deepEqual(await form.ask(({ data }) => data), { a: 'a', b: ['y'] });
});

const schema = {
  properties: { a: string, b: colour, c: { type: 'array', items: { properties: { d: string } } } },
};
const served = () => renderForm({ schema, uiSchema: { c: { 'ui:widget': 'table' } }, data: { c: [{}] } });

test("a server's form stays in place while chunks load, and what is typed meanwhile is kept", async (t) => {
  const { hold, first, release } = gate();
  const markup = await served();
  const form = await open(t, markup, hold);
  await first;
  const tops = () =>
    form.ask(({ shadowRoot }) =>
      [...shadowRoot.querySelectorAll('.leaf')].map((leaf) => leaf.getBoundingClientRect().top),
    );
  const before = await tops();
  await form.page.type('json-schema-form >>> input[part~=control]', 'A');
  release();
  await form.settled();
  await form.page.waitForSelector('json-schema-form >>> sl-input:focus');
  await form.page.keyboard.type('da');
  assert.deepEqual(await form.ask(({ data }) => data), { a: 'Ada', c: [{}] });
  for (const [index, top] of (await tops()).entries())
    assert.ok(Math.abs(top - before[index]) <= 2, `${before[index]} → ${top}`);
});

test("without the chunk that takes over, a server's form is left as it is", async (t) => {
  const form = await open(t, await served(), refuse);
  await form.settled();
  const [forms, states, messages] = await form.ask(({ shadowRoot, diagnostics }) => [
    shadowRoot.querySelectorAll('form').length,
    shadowRoot.querySelectorAll('form[method=post] > input[type=hidden]').length,
    diagnostics.map(({ message }) => message).join(),
  ]);
  assert.deepEqual([forms, states], [1, 1]);
  assert.match(messages, /“takeover” did not load/);
});
