import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { describeExcess, findExcess } from '../../core/json/measure.js';
import { isString, own, textOrNothing } from '../../core/json/value.js';
import { LIMITS } from '../../core/limits.js';
import type { LoadedForm } from '../check.js';
import { problemOf, warningsOf } from '../files.js';
import { describe } from '../report.js';
import { Refusal, type DataFile, type Edit } from './data-file.js';
import { PAGE } from './markup.js';
import type { Changes, Opened, Saved } from './page.js';

const BUNDLE = new URL('../../bundle/', import.meta.url);

/** In characters of JSON: a schema from this size on opens in the settings view. */
const LARGE_SCHEMA = 8000;
const MOST_LINES = 500;

const HEADERS = {
  'Cache-Control': 'no-store',
  'Content-Security-Policy':
    "default-src 'self'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  // The token is in the address, and a description may link to another site.
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

type Answer = readonly [type: string, body: string | Buffer];

const json = (value: unknown): Answer => ['application/json', JSON.stringify(value)];

export interface EditorOptions {
  readonly form: LoadedForm;
  readonly file: DataFile;
  readonly port: number;
  readonly view?: Opened['view'];
  onSaved(): void;
}

/** The path below the token. Other sites and other users of this machine can reach the port too. */
function admit({ headers, method, socket, url = '' }: IncomingMessage, token: string): string {
  const { host, origin } = headers;
  const port = socket.localPort === 80 ? '' : `:${socket.localPort}`;
  // Another name that leads here would be DNS rebinding.
  if (host !== `127.0.0.1${port}` && host !== `localhost${port}`) throw new Refusal(403, 'Unknown host.');
  if (origin === undefined ? method !== 'GET' : origin !== `http://${host}`)
    throw new Refusal(403, 'Only the form’s own page may ask.');
  const wanted = Buffer.from(`/${token}/`);
  const given = Buffer.from(url).subarray(0, wanted.length);
  if (given.length !== wanted.length || !timingSafeEqual(given, wanted))
    throw new Refusal(403, 'Open the whole address that the command printed.');
  return url.slice(wanted.length).replace(/\?.*/, '');
}

async function readBody(request: IncomingMessage): Promise<Edit> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    // A character of JSON text takes up to three bytes.
    if ((size += chunk.length) > 3 * LIMITS.size + 1000)
      throw new Refusal(413, describeExcess('data', { limit: 'size', pointer: '' }));
    chunks.push(chunk);
  }
  let body: unknown;
  try {
    body = JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    throw new Refusal(400, 'The request is not JSON.');
  }
  const [data, version] = [own(body, 'data'), own(body, 'version')];
  if (data === undefined || !isString(version)) throw new Refusal(400, 'There is no data to save.');
  const excess = findExcess(data);
  if (excess) throw new Refusal(413, describeExcess('data', excess));
  return { data, version, base: textOrNothing(own(body, 'base')), trace: own(body, 'trace') };
}

function opened({ form: { files, uiSchema }, file, view }: EditorOptions): Opened {
  const { document, version } = file.read();
  const { schema, schemas } = files;
  const warnings = warningsOf({ file: file.name, document }).map(
    ({ line, message }) => `Line ${line}: ${message}`,
  );
  view ??= JSON.stringify([schema, schemas]).length >= LARGE_SCHEMA ? 'settings' : 'form';
  return { name: file.name, schema, schemas, uiSchema, data: document.value, version, warnings, view };
}

async function answer(request: IncomingMessage, path: string, options: EditorOptions): Promise<Answer> {
  const route = `${request.method} /${path}`;
  if (route === 'GET /') return ['text/html', PAGE];
  if (route === 'GET /file') return json(opened(options));
  if (route === 'PUT /file') {
    const saved: Saved = options.file.save(await readBody(request));
    if (saved.isChanged) options.onSaved();
    return json(saved);
  }
  if (route === 'POST /changes') {
    const lines = options.file.preview(await readBody(request));
    return json({ lines: lines.slice(0, MOST_LINES), count: lines.length } satisfies Changes);
  }
  if (route === 'GET /page.js') return ['text/javascript', readFileSync(new URL('page.js', import.meta.url))];
  // Picked from the folder's own list, so that no path is ever made from a request.
  const names = readdirSync(BUNDLE, { recursive: true, encoding: 'utf8' });
  const script = names
    .map((name) => name.replaceAll('\\', '/'))
    .find((name) => route === `GET /bundle/${name}`);
  if (script?.endsWith('.js')) return ['text/javascript', readFileSync(new URL(script, BUNDLE))];
  throw new Refusal(404, 'There is no such page.');
}

function refusalOf(error: unknown, file: string): Refusal {
  if (error instanceof Refusal) return error;
  try {
    return new Refusal(500, describe(problemOf(error, file)));
  } catch {
    // The server stays up: the page still holds the person's edits.
    console.error(error);
    return new Refusal(500, String(error));
  }
}

/** Serves the form on the loopback interface, at an address that cannot be guessed. */
export async function startEditor(options: EditorOptions): Promise<{ url: string; server: Server }> {
  const token = randomBytes(24).toString('hex');
  const server = createServer(async (request, response) => {
    const send = (status: number, [type, body]: Answer): void => {
      response.writeHead(status, { ...HEADERS, 'Content-Type': `${type}; charset=utf-8` }).end(body);
    };
    try {
      send(200, await answer(request, admit(request, token), options));
    } catch (error) {
      const { status, message } = refusalOf(error, options.file.name);
      request.resume();
      send(status, ['text/plain', message]);
    }
  });
  await once(server.listen(options.port, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${token}/`, server };
}
