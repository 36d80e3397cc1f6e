// The manual's recipes, as they are written there, in the real servers.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { test, type TestContext } from 'node:test';
import { pathToFileURL } from 'node:url';
import { readSubmission } from '../../packages/server/index.js';
import { ensureInstalled } from '../../scripts/npm.js';
import { CHECKOUT, temporaryFolder } from '../cli/command.js';

const FRAMEWORKS = join(import.meta.dirname, 'frameworks');
ensureInstalled(FRAMEWORKS);
const load = createRequire(join(FRAMEWORKS, 'package.json'));
const schema = { type: 'object', properties: { name: { type: 'string' } } };

async function recipe(heading: string) {
  const manual = readFileSync(join(CHECKOUT, 'docs/server.md'), 'utf8');
  const [, code] = new RegExp(`### ${heading}\n[^]*?\`\`\`js\n([^]*?)\`\`\``).exec(manual);
  const folder = temporaryFolder();
  symlinkSync(join(FRAMEWORKS, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const entry = pathToFileURL(join(CHECKOUT, 'packages/server/index.ts')).href;
  writeFileSync(join(folder, 'app.mjs'), code.replace('lit-schema-form/server', entry));
  return (await import(pathToFileURL(join(folder, 'app.mjs')).href)).app;
}

async function listen(t: TestContext, server: Server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const post = async (body, init = {}) => (await fetch(url, { method: 'POST', body, ...init })).text();
  return { url, post };
}

const serverOf = async (app): Promise<Server> => (app.ready ? (await app.ready()).server : createServer(app));

for (const name of ['Express', 'Fastify']) {
  test(`the recipe for ${name} renders a form and reads its posts`, async (t) => {
    const app = await recipe(name);
    // The rest of an application has its own parser.
    if (name === 'Fastify') app.register(load('@fastify/formbody'));
    const { url, post } = await listen(t, await serverOf(app));
    assert.match(await (await fetch(url)).text(), /name="name"/);
    assert.equal(await post(new URLSearchParams({ name: 'Zoë' })), '{"name":"Zoë"}');
    const multipart = new FormData();
    multipart.set('name', 'Zoë');
    assert.equal(await post(multipart), '{"name":"Zoë"}');
    assert.match(await post(new URLSearchParams({ name: '' })), /aria-invalid="true"/);

    const large = new URLSearchParams({ name: 'x'.repeat(11e6) });
    assert.match(await post(large), /larger than the limit of 10 MB/);
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    const unmeasured = new Blob([String(large)]).stream();
    assert.match(await post(unmeasured, { duplex: 'half', headers }), /larger than the limit of 10 MB/);
  });
}

const answer = (body) => readSubmission(schema, body).then(({ data }) => JSON.stringify(data), String);

test('Node’s own request is read, and so is its query', async (t) => {
  const { url, post } = await listen(
    t,
    createServer(async (request, response) => response.end(await answer(request))),
  );
  assert.equal(await post(new URLSearchParams({ name: 'a' })), '{"name":"a"}');
  assert.equal(await (await fetch(`${url}?name=b?`)).text(), '{"name":"b?"}');
});

test('a body that was read already gets advice, unless its bytes were kept', async (t) => {
  const body = new URLSearchParams({ name: 'a' });
  const express = load('express');
  const behind = async (parser, pick = (request) => request) => {
    const app = express().use(parser, async (request, response) =>
      response.send(await answer(pick(request))),
    );
    return (await listen(t, createServer(app))).post(body);
  };
  assert.match(await behind(express.urlencoded()), /TypeError.*read already.*before express.urlencoded/);
  assert.match(await behind(express.urlencoded(), (request) => request.body), /pass the request itself/);
  assert.equal(await behind(express.json()), '{"name":"a"}');
  assert.equal(await behind(express.raw({ type: '*/*' })), '{"name":"a"}');

  const fastify = load('fastify')().register(load('@fastify/formbody')).post('/', answer);
  assert.match(await (await listen(t, await serverOf(fastify))).post(body), /read already.*in Fastify/);

  const request = new Request('https://example.com', { method: 'POST', body });
  await request.formData();
  assert.match(await answer(request), /read already.*Pass the FormData/);
});
