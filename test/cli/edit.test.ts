import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { test, type TestContext } from 'node:test';
import { launchBrowser } from '../support/puppeteer.js';
import { quickBuild, startServer, temporaryFolder } from './command.js';
import { typeInto, waitForField, waitForText } from './page.js';

const BIN = join(quickBuild(), 'dist/cli/bin.js');
const TEXT =
  '\ufeff{\r\n\t// Where to listen\r\n\t"port": 80,\r\n\t"id": 12345678901234567890, // keep\r\n}\r\n';

async function edit(t: TestContext) {
  const folder = temporaryFolder();
  const file = join(folder, 'real.json');
  writeFileSync(
    join(folder, 's.yaml'),
    'properties:\n  port: {$ref: port.json}\n  host: {type: string, default: localhost}\n',
  );
  writeFileSync(join(folder, 'port.json'), '{"type": "integer"}');
  writeFileSync(file, TEXT, 'utf16le');
  chmodSync(file, 0o640);
  symlinkSync(file, join(folder, 'my config.json'));
  const server = await startServer([BIN, 'edit', 's.yaml', 'my config.json'], folder);
  t.after(server.stop);
  return { ...server, folder, file, read: () => readFileSync(file, 'utf16le') };
}

test('a person edits and saves; only that value changes, and a change from outside is never overwritten', async (t) => {
  const { url, folder, file, read, stop } = await edit(t);
  const browser = await launchBrowser();
  t.after(() => browser.close());
  const page = await browser.newPage();
  const logged = [];
  page.on('console', (message) => logged.push(message.text())).on('pageerror', (error) => logged.push(error));
  await page.goto(url);

  await typeInto(page, '/port', '1.5');
  await page.click('#save');
  await waitForText(page, '#status', 'has errors');
  assert.equal(read(), TEXT);

  for (const port of ['8080', '443']) {
    await typeInto(page, '/port', port);
    await page.click('#save');
    await waitForText(page, '#status', 'Saved');
    assert.equal(read(), TEXT.replace('80', port));
  }
  assert.deepEqual(logged, []);
  assert.equal(statSync(file).mode & 0o777, 0o640);
  assert.ok(lstatSync(join(folder, 'my config.json')).isSymbolicLink());
  assert.deepEqual(readdirSync(folder).sort(), ['my config.json', 'port.json', 'real.json', 's.yaml']);

  writeFileSync(file, TEXT, 'utf16le');
  await typeInto(page, '/port', '1');
  await page.keyboard.press('Enter');
  await waitForText(page, '#failure', 'was changed after this form was opened');
  assert.equal(read(), TEXT);
  assert.equal(await stop(), 0);
});

test('only its own page is answered', async (t) => {
  const { url, read } = await edit(t);
  const { hostname, port, pathname, origin } = new URL(url);
  assert.equal(hostname, '127.0.0.1');
  const { version } = await (await fetch(`${url}file`)).json();
  const statusOf = (
    method: string,
    path: string,
    headers = {},
    body = JSON.stringify({ version, data: {} }),
  ) =>
    new Promise((resolve, reject) =>
      request({ hostname, port, method, path, headers }, (response) => resolve(response.resume().statusCode))
        .on('error', reject)
        .end(method === 'PUT' ? body : undefined),
    );
  assert.equal(await statusOf('GET', pathname), 200);
  assert.equal(await statusOf('GET', '/'), 403);
  assert.equal(await statusOf('PUT', `/${'0'.repeat(48)}/file`, { origin }), 403);
  assert.equal(await statusOf('GET', pathname, { host: `other.example:${port}` }), 403);
  assert.equal(await statusOf('PUT', `${pathname}file`, { origin: 'https://other.example' }), 403);
  assert.equal(await statusOf('PUT', `${pathname}file`), 403);
  assert.equal(await statusOf('GET', `${pathname}bundle/../../package.json`), 404);
  assert.equal(await statusOf('PUT', `${pathname}file`, { origin }, '{'), 400);
  const deep = `{"version":"${version}","data":${'['.repeat(300)}${']'.repeat(300)}}`;
  assert.equal(await statusOf('PUT', `${pathname}file`, { origin }, deep), 413);
  assert.equal(read(), TEXT);
});

test('rows are followed by identity, from one save to the next', async (t) => {
  const folder = temporaryFolder();
  const list = (...ends: number[]) => `[${ends.map((end) => `123456789012345678${end}`).join(', ')}]`;
  writeFileSync(
    join(folder, 's.json'),
    '{"type": "array", "items": {"type": "integer"}, "ui:copyable": true}',
  );
  writeFileSync(join(folder, 'ids.json'), list(1, 2, 3));
  const { url, stop } = await startServer([BIN, 'edit', 's.json', 'ids.json'], folder);
  t.after(stop);
  const browser = await launchBrowser();
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(url);
  await waitForField(page, '/0');
  for (const [pointer, action, after] of [
    ['/0', 'remove', list(2, 3)],
    ['/1', 'up', list(3, 2)],
    ['/1', 'copy', list(3, 2, 2)],
  ]) {
    await page.locator(`json-schema-form >>> [data-pointer="${pointer}"] [data-action="${action}"]`).click();
    await waitForText(page, '#status', 'Unsaved');
    await page.click('#save');
    await waitForText(page, '#status', 'Saved');
    assert.equal(readFileSync(join(folder, 'ids.json'), 'utf8'), after);
  }
});

test('a file names its large schema, opens in the settings view, and shows what Save will change', async (t) => {
  const folder = temporaryFolder();
  const properties = Object.fromEntries(
    Array.from({ length: 400 }, (_, index) => [`key${index}`, { type: 'string' }]),
  );
  const text = '# yaml-language-server: $schema=../s.json\nkey1: a # one\nkey2: b\n';
  const file = join(folder, 'in/c.yaml');
  mkdirSync(join(folder, 'in'));
  writeFileSync(join(folder, 's.json'), JSON.stringify({ properties }));
  writeFileSync(file, text);
  const { url, stop } = await startServer([BIN, 'edit', 'in/c.yaml'], folder);
  t.after(stop);
  const browser = await launchBrowser();
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(url);
  await typeInto(page, '/key1', '<i>');
  await page.type('json-schema-form >>> [part=search]', 'key399');
  await typeInto(page, '/key399', 'c');
  await waitForText(page, '#changes', 'key399: c');
  const lines = await page.$$eval('#changes pre *', (all) =>
    all.map(({ textContent }) => textContent.trim()),
  );
  assert.deepEqual(lines, ['2 - key1: a # one', '2 + key1: <i> # one', '4 + key399: c']);
  assert.equal(readFileSync(file, 'utf8'), text);
  await page.click('#save');
  await waitForText(page, '#status', 'Saved');
  assert.equal(readFileSync(file, 'utf8'), `${text.replace(': a #', ': <i> #')}key399: c\n`);
  assert.equal(await page.$eval('#changes', (changes) => changes.hidden), true);
});

test('$schema is followed only to a local file', async (t) => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 's.json'), '{"title": "Local"}');
  writeFileSync(join(folder, 'c.json'), '{"$schema": "./s.json"}');
  const { url, stop } = await startServer([BIN, 'edit', 'c.json'], folder);
  t.after(stop);
  const { schema, view } = await (await fetch(`${url}file`)).json();
  assert.deepEqual([schema, view], [{ title: 'Local' }, 'form']);
  for (const [text, reason] of [
    ['{"$schema": "https://schemas.invalid/s.json"}', /nothing is downloaded/],
    ['{}', /names no schema/],
  ] as const) {
    writeFileSync(join(folder, 'd.json'), text);
    const { status, stderr } = spawnSync(process.execPath, [BIN, 'edit', 'd.json'], {
      cwd: folder,
      encoding: 'utf8',
    });
    assert.equal(status, 2);
    assert.match(stderr, reason);
  }
});
