// The format of shared links. Every link that was ever written must open: see README.md before changing it.

/** The editors' texts, which need not be valid, and how the form is shown. Nothing here is code or an address. */
export interface Shared {
  readonly schema: string;
  readonly ui?: string;
  readonly data?: string;
  readonly operation?: string;
  readonly theme?: string;
  readonly lang?: string;
  readonly mode?: string;
  readonly view?: string;
}

const KEYS = ['schema', 'ui', 'data', 'operation', 'theme', 'lang', 'mode', 'view'] as const;

export const MOST_CHARACTERS = 1_000_000;
export const MOST_BYTES = 5_000_000;

/** Why a link cannot be read or written, for the person. */
export class LinkError extends Error {
  override readonly name = 'LinkError';
}

const damaged = () => new LinkError('This link is damaged. It may have been cut off when it was copied.');
const tooLarge = () => new LinkError('This is more than a link may hold: 5 MB, and 1 MB as an address.');

export const isLink = (fragment: string): boolean => /^v\d+\./.test(fragment);

/** The fragment, without its `#`. */
export async function writeLink(shared: Shared): Promise<string> {
  const json = JSON.stringify(Object.fromEntries(KEYS.map((key) => [key, shared[key]])));
  const bytes = new TextEncoder().encode(json);
  if (bytes.length > MOST_BYTES) throw tooLarge();
  const packed = await transform(bytes, new CompressionStream('deflate'));
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(''));
  const fragment = `v1.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
  if (fragment.length > MOST_CHARACTERS) throw tooLarge();
  return fragment;
}

/** Throws nothing but a `LinkError`. */
export async function readLink(fragment: string): Promise<Shared> {
  if (!isLink(fragment)) throw damaged();
  if (!fragment.startsWith('v1.'))
    throw new LinkError('This link is from a newer version of the playground.');
  if (fragment.length > MOST_CHARACTERS) throw tooLarge();
  try {
    const binary = atob(fragment.slice(3).replaceAll('-', '+').replaceAll('_', '/'));
    const packed = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    const bytes = await transform(packed, new DecompressionStream('deflate'));
    return sharedIn(JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes)));
  } catch (error) {
    throw error instanceof LinkError ? error : damaged();
  }
}

/** Only the known keys are taken, so a link cannot name a property of the form. */
function sharedIn(content: Record<string, unknown>): Shared {
  const given = KEYS.filter((key) => content[key] !== undefined);
  if (typeof content.schema !== 'string' || given.some((key) => typeof content[key] !== 'string'))
    throw damaged();
  return { schema: content.schema, ...Object.fromEntries(given.map((key) => [key, content[key]])) };
}

/** A browser inflates each piece whole, up to a thousandfold, so small pieces let a bomb be stopped early. */
const PIECE = 4096;

async function transform(bytes: Uint8Array, stream: GenericTransformStream): Promise<Uint8Array> {
  let at = 0;
  const pieces = new ReadableStream<Uint8Array>({
    pull: (queue) => (at < bytes.length ? queue.enqueue(bytes.slice(at, (at += PIECE))) : queue.close()),
  });
  const reader = pieces.pipeThrough<Uint8Array<ArrayBuffer>>(stream).getReader();
  const parts: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    parts.push(read.value);
    if ((size += read.value.length) <= MOST_BYTES) continue;
    reader.cancel().catch(() => {});
    throw tooLarge();
  }
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}
