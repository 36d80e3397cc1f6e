import { LIMITS } from '../core/internal.js';
import { Refusal } from './refusal.js';
import { incomingOf, type Incoming, type ServerRequest } from './request.js';

export type Body = FormData | URLSearchParams | Request;
export type Entry = readonly [string, string | File];

const tooLarge = (): Refusal =>
  new Refusal('limit', `The post is larger than the limit of ${LIMITS.postSize / 1e6} MB.`);
const tooMany = (): Refusal =>
  new Refusal(
    'limit',
    `The post has more fields than the limit of ${LIMITS.postFields.toLocaleString('en')}.`,
  );

/** Stops reading at the limit, whatever length the request declares. */
async function bytesOf(request: Incoming): Promise<Blob> {
  if (Number(request.header('content-length')) > LIMITS.postSize) throw tooLarge();
  const chunks: BlobPart[] = [];
  let size = 0;
  for await (const chunk of request.chunks()) {
    if ((size += chunk.length) > LIMITS.postSize) throw tooLarge();
    chunks.push(chunk);
  }
  return new Blob(chunks);
}

async function parse(request: Incoming): Promise<FormData | URLSearchParams> {
  if (request.method === 'GET') return new URLSearchParams(/^[^?#]*(\?[^#]*)/.exec(request.url ?? '')?.[1]);
  const type = request.header('content-type');
  const bytes = await bytesOf(request);
  if (/^application\/x-www-form-urlencoded/i.test(type)) {
    const text = await bytes.text();
    if (text.split('&', LIMITS.postFields + 1).length > LIMITS.postFields) throw tooMany();
    return new URLSearchParams(text);
  }
  try {
    return await new Response(bytes, { headers: { 'content-type': type } }).formData();
  } catch {
    throw new Refusal('post', 'The post is neither URL-encoded nor well-formed multipart form data.');
  }
}

/** The fields of a post that is within the limits, and their size. */
export async function readBody(body: Body | ServerRequest): Promise<{ entries: Entry[]; size: number }> {
  const request = incomingOf(body);
  if (!request && typeof (body as Partial<FormData> | undefined)?.getAll !== 'function') {
    throw new TypeError(
      'readSubmission needs a FormData, a URLSearchParams or a Request as the body, or the request of Node, Express or Fastify. In place of a parsed req.body, pass the request itself, and keep body parsers off its route.',
    );
  }
  const entries: Entry[] = [];
  let size = 0;
  for (const entry of request ? await parse(request) : (body as FormData)) {
    const [name, value] = entry;
    size += name.length + (typeof value === 'string' ? value.length : value.size);
    if (size > LIMITS.postSize) throw tooLarge();
    if (entries.push(entry) > LIMITS.postFields) throw tooMany();
  }
  return { entries, size };
}
