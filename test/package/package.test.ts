// The package as its users get it: packed, then installed outside the checkout.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { build } from 'vite';
import { CHECKOUT, createProject, install, installTarball } from './install.js';
import { visit } from './visit.js';

const BUNDLE = '/node_modules/lit-schema-form/dist/bundle/';

const project = createProject();
const installed = join(project, 'node_modules/lit-schema-form');

before(() => installTarball(project));
after(() => rmSync(project, { recursive: true, force: true }));

function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: project, encoding: 'utf8' });
  assert.equal(stdout + stderr, '');
  assert.equal(status, 0);
}

function assertImports(entry, names = []) {
  node('--input-type=module', '--eval', `import { ${names.join(', ')} } from '${entry}';`);
}

async function assertMainJob({ form, messages }) {
  assert.equal((await form.submit()).type, 'invalid');
  await form.type('/name', 'Ines');
  assert.deepEqual(await form.submit(), { type: 'submit', detail: { data: { name: 'Ines' } } });
  assert.deepEqual(messages, []);
}

test('it ships the manifest and the licences, and no tests', () => {
  const files = readdirSync(installed, { recursive: true });
  assert.deepEqual(
    files.filter((file) => file.includes('.test.')),
    [],
  );
  for (const file of ['LICENSE', 'custom-elements.json']) assert.ok(files.includes(file), file);
  const notices = readFileSync(join(project, BUNDLE, 'LICENSES.txt'), 'utf8');
  for (const name of ['lit-html', '@shoelace-style/shoelace']) assert.ok(notices.includes(name), name);
});

test('the entries that need no optional peer import in Node without them', () => {
  assert.equal(existsSync(join(project, 'node_modules/ajv')), false);
  assertImports('lit-schema-form');
  assertImports('lit-schema-form/shoelace');
  assertImports('lit-schema-form/system');
  assertImports('lit-schema-form/testing', ['fill', 'submit']);
  assertImports('lit-schema-form/sources', ['fromOpenAPI', 'fromMongo', 'fromMcpTool', 'fromMutator']);
  assertImports('lit-schema-form/core', ['validate', 'compile', 'diagnose']);
  assertImports('lit-schema-form/locales/de', ['default as messages']);
  assertImports('lit-schema-form/element', ['JsonSchemaFormElement']);
});

test('TypeScript knows the tags, the properties and the events', () => {
  node(join(CHECKOUT, 'node_modules/typescript/bin/tsc'));
});

test('a form works through a bundler', async (t) => {
  await build({ root: project, logLevel: 'error', build: { rolldownOptions: { input: 'bundled.html' } } });
  await assertMainJob(await visit(t, join(project, 'dist'), '/bundled.html'));
});

test('the HTML example works with one script tag', async (t) => {
  cpSync(join(CHECKOUT, 'examples/html'), join(project, 'site/examples/html'), { recursive: true });
  // That file alone, as a page may have copied it.
  cpSync(join(project, BUNDLE, 'json-schema-form.js'), join(project, 'site/dist/bundle/json-schema-form.js'));
  const { page, form, messages } = await visit(t, join(project, 'site'), '/examples/html/index.html');
  await form.type('/name', 'Ines');
  await form.type('/email', 'ines@example.com');
  await form.submit();
  const shown = JSON.parse(await page.$eval('output', (output) => output.value));
  assert.deepEqual(shown, { name: 'Ines', email: 'ines@example.com', frequency: 'Monthly' });
  assert.deepEqual(messages, []);
});

test('a language works with the bundle by a second script tag', async (t) => {
  const { form, messages } = await visit(t, project, '/german.html');
  await form.submit();
  assert.equal(await form.error('/name'), 'Dieses Feld ist erforderlich');
  assert.deepEqual(messages, []);
});

test('the split bundle works, and loads less than the whole', async (t) => {
  const markup = readFileSync(join(project, 'german.html'), 'utf8').replace('form.js', 'form.split.js');
  writeFileSync(join(project, 'split.html'), markup);
  const { form, messages, requests } = await visit(t, project, '/split.html');
  await form.submit();
  assert.equal(await form.error('/name'), 'Dieses Feld ist erforderlich');
  assert.deepEqual(messages, []);
  const bytes = (paths) => paths.reduce((sum, path) => sum + statSync(join(project, path)).size, 0);
  const loaded = requests.filter((url) => url.startsWith(BUNDLE));
  assert.ok(bytes(loaded) < 0.75 * bytes([`${BUNDLE}json-schema-form.js`]));
});

test('two copies of the bundle can share a page', async (t) => {
  cpSync(join(project, BUNDLE), join(project, 'second-copy'), { recursive: true });
  await assertMainJob(await visit(t, project, '/twice.html'));
});

test(`every widget works under default-src 'self' and Trusted Types, in silence and with no other request`, async (t) => {
  const headers = {
    'Content-Security-Policy': `default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html`,
  };
  const { page, form, messages, requests } = await visit(t, project, '/every-widget.html', headers);
  const click = (pointer) => page.evaluate((at) => inPage.clickControl(at), pointer);

  await form.submit();
  assert.notEqual(await form.error('/text'), '');
  await form.type('/text', 'a');
  await form.type('/number', '1.5');
  await form.pick('/select', 'b');
  await form.pick('/multiple', 'a');
  await form.pick('/multiple', 'b');
  await form.pick('/checkboxes', 'b');
  await form.pick('/search', 'b');
  await form.toggle('/checkbox');
  await form.pick('/radio', 'b');
  await form.toggle('/switch');
  await click('/range');
  await form.press('End');
  await click('/rating');
  await form.press('End');
  await form.type('/password', 'secret');
  await click('/colour');
  await form.press('Escape');
  await form.type('/textarea', 'a\nb');
  await form.type('/date', '2026-03-01');
  await form.add('/list');
  await form.add('/list');
  await form.type('/list/1', 'second');
  await form.up('/list/1');
  await form.remove('/list/1');

  const data = {
    text: 'a',
    number: 1.5,
    select: 'b',
    search: 'b',
    multiple: ['a', 'b'],
    checkboxes: ['b'],
    checkbox: true,
    radio: 'b',
    switch: true,
    range: 10,
    rating: 5,
    password: 'secret',
    colour: '#336699',
    textarea: 'a\nb',
    date: '2026-03-01',
    list: ['second'],
  };
  assert.deepEqual(await form.submit(), { type: 'submit', detail: { data } });

  // A widget name that the form ignored would leave that widget untested.
  const widgetOf = (name) => page.evaluate((at) => inPage.widgetOf(at), `/${name}`);
  const [text, number, checkbox, select, checkboxes] = await Promise.all(
    ['text', 'number', 'checkbox', 'select', 'checkboxes'].map(widgetOf),
  );
  const plainer = {
    password: text,
    colour: text,
    textarea: text,
    range: number,
    rating: number,
    switch: checkbox,
    radio: select,
    multiple: checkboxes,
  };
  for (const [name, widget] of Object.entries(plainer)) assert.notEqual(await widgetOf(name), widget, name);

  assert.deepEqual(await page.evaluate(() => inPage.violations), []);
  assert.deepEqual(messages, []);
  // The browser draws its own date button from a data: URL, which the policy does not govern.
  const isExpected = (url) =>
    url.startsWith(BUNDLE) || url.startsWith('data:image/') || url === '/favicon.ico';
  assert.deepEqual(
    requests.filter((url) => !isExpected(url)),
    ['/every-widget.html'],
  );
});

test('the other entries work once their peers are installed', async (t) => {
  const { peerDependencies } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  install(
    project,
    Object.entries(peerDependencies).flatMap(([name, range]) =>
      /^(ajv|react|vue|svelte|@lit-labs)/.test(name) ? `${name}@${range}` : [],
    ),
  );
  assertImports('lit-schema-form/ajv', ['ajvValidator']);
  assertImports('lit-schema-form/server', ['renderForm', 'readSubmission']);
  for (const framework of ['react', 'vue', 'svelte'])
    assertImports(`lit-schema-form/${framework}`, ['JsonSchemaForm']);

  await build({ root: project, logLevel: 'error', build: { rolldownOptions: { input: 'ajv.html' } } });
  const { form, messages } = await visit(t, join(project, 'dist'), '/ajv.html');
  await form.type('/size', '3');
  assert.match(await form.error('/size'), /even/);
  await form.type('/size', '4');
  assert.deepEqual([(await form.submit()).detail, messages], [{ data: { size: 4 } }, []]);
});
