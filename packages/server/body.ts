import { LIMITS } from '../core/internal.js';
import { Refusal } from './refusal.js';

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
async function bytesOf({ body, headers }: Request): Promise<Blob> {
  if (Number(headers.get('content-length')) > LIMITS.postSize) throw tooLarge();
  const reader = body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let read = await reader?.read(); read && !read.done; read = await reader?.read()) {
    chunks.push(read.value);
    if ((size += read.value.length) <= LIMITS.postSize) continue;
    // Cancelling would close the connection that the answer has to go through.
    reader?.releaseLock();
    throw tooLarge();
  }
  return new Blob(chunks);
}

async function parse(request: Request): Promise<FormData | URLSearchParams> {
  if (request.method === 'GET') return new URL(request.url).searchParams;
  const type = request.headers.get('content-type') ?? '';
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
export async function readBody(body: Body): Promise<{ entries: Entry[]; size: number }> {
  const isRequest = typeof body === 'object' && !!body && 'headers' in body && 'url' in body;
  if (!isRequest && typeof body?.getAll !== 'function')
    throw new TypeError('readSubmission needs a FormData, a URLSearchParams or a Request as the body.');
  const entries: Entry[] = [];
  let size = 0;
  for (const entry of isRequest ? await parse(body) : body) {
    const [name, value] = entry;
    size += name.length + (typeof value === 'string' ? value.length : value.size);
    if (size > LIMITS.postSize) throw tooLarge();
    if (entries.push(entry) > LIMITS.postFields) throw tooMany();
  }
  return { entries, size };
}
