// Serves the page, and answers its questions as slowly as a real server.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { json, buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { readSubmission } from 'lit-schema-form/server';
import { logicFor } from './logic.js';
import { schema } from './schema.js';
import { answers, refusals } from './shop.js';

const { PORT = 3000, DELAY = 300 } = process.env;
const FILES = {
  '/': './index.html',
  '/main.js': './main.js',
  '/logic.js': './logic.js',
  '/schema.js': './schema.js',
  '/bundle/json-schema-form.js': 'lit-schema-form/dist/bundle/json-schema-form.js',
};
let orders = 1000;

/** The page's own logic runs again here, so a price or a choice that was tampered with does not count. */
async function order(sent) {
  const logic = logicFor(async (name, { q }) => answers[name](q ?? ''));
  const body = new URLSearchParams({
    'jsf-state': JSON.stringify({ version: 1, data: sent, isFinal: true }),
  });
  const { data, valid, errors } = await readSubmission(schema, body, { logic });
  const problems = valid ? refusals(data) : errors;
  return problems.length ? { errors: problems } : { number: ++orders, total: data.total };
}

async function answer(request) {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  if (Object.hasOwn(FILES, pathname)) {
    const type = pathname === '/' ? 'text/html' : 'text/javascript';
    return [200, type, await readFile(new URL(import.meta.resolve(FILES[pathname])))];
  }
  const name = pathname.replace('/api/', '');
  if (name !== 'order' && !Object.hasOwn(answers, name)) return [204, 'text/plain', ''];
  const body = await (name === 'order' ? json : buffer)(request);
  await sleep(DELAY);
  const value = name === 'order' ? await order(body) : answers[name](searchParams.get('q') ?? '');
  return [200, 'application/json', JSON.stringify(value ?? null)];
}

const server = createServer(async (request, response) => {
  const [status, type, body] = await answer(request).catch(({ message }) => [400, 'text/plain', message]);
  response.writeHead(status, { 'Content-Type': `${type}; charset=utf-8` }).end(body);
});
server.listen(PORT, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
