import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';
import { render } from '@lit-labs/ssr';
import { collectResult } from '@lit-labs/ssr/lib/render-result.js';
import { readSubmission } from 'lit-schema-form/server';
import { page, type PageState } from './page.js';
import { schema } from './schema.js';

const scripts = new Map(
  readdirSync('dist/assets').map((name) => [`/assets/${name}`, readFileSync(`dist/assets/${name}`)]),
);

async function stateFor(request: IncomingMessage): Promise<PageState> {
  if (request.method !== 'POST') return request.url === '/?sample' ? { data: { name: 'Ada' } } : {};
  const headers = { 'content-type': request.headers['content-type'] ?? '' };
  const init = { method: 'POST', headers, body: Readable.toWeb(request) as ReadableStream, duplex: 'half' };
  const submission = await readSubmission(schema, new Request('http://localhost', init));
  const { data, errors } = submission;
  return submission.valid && submission.intent === 'submit'
    ? { data, greeting: `Welcome, ${submission.data.name}!` }
    : { data, errors };
}

const server = createServer(async (request, response) => {
  const script = scripts.get(request.url ?? '');
  if (script) return response.writeHead(200, { 'content-type': 'text/javascript' }).end(script);
  try {
    const text = await collectResult(render(page(await stateFor(request))));
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(text);
  } catch (error) {
    console.error(error);
    response.writeHead(500).end();
  }
});

server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  console.log(`Open http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
