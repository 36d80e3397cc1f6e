import { Refusal } from './refusal.js';

/** Node's `IncomingMessage`, which Express's request is too. Spelt out, so that the types need no `@types/node`. */
export interface NodeRequest {
  readonly method?: string;
  readonly url?: string;
  readonly headers: Readonly<Record<string, string | readonly string[] | undefined>>;
  readonly readableDidRead: boolean;
  readonly body?: unknown;
  iterator(options: { destroyOnReturn: boolean }): AsyncIterable<unknown>;
  resume(): unknown;
}

/** Fastify keeps Node's request as `raw`. */
export type ServerRequest = NodeRequest | { readonly raw: NodeRequest; readonly body?: unknown };

type Chunk = Uint8Array<ArrayBuffer> | string;

/** What reading a post needs of a request, whichever server made it. */
export interface Incoming {
  readonly method?: string;
  readonly url?: string;
  header(name: string): string;
  /** Leaving the loop early must keep the connection open, since the answer has to go through it. */
  chunks(): AsyncIterable<Chunk>;
}

const readAlready = (advice: string): TypeError =>
  new TypeError(`The body of this request was read already, so readSubmission cannot read it. ${advice}`);

function fromFetch(request: Request): Incoming {
  async function* chunks(): AsyncIterable<Chunk> {
    if (request.bodyUsed || request.body?.locked)
      throw readAlready('Pass the FormData that was read from it, or a clone() made before that.');
    const reader = request.body?.getReader();
    try {
      for (let read = await reader?.read(); read && !read.done; read = await reader?.read()) yield read.value;
    } finally {
      reader?.releaseLock();
    }
  }
  const { method, url, headers } = request;
  return { method, url, header: (name) => headers.get(name) ?? '', chunks };
}

/** `parsed` is what a body parser left. Only a raw one keeps the names, their order and the files. */
function fromNode(request: NodeRequest, parsed: unknown): Incoming {
  async function* chunks(): AsyncIterable<Chunk> {
    if (request.readableDidRead) {
      if (typeof parsed === 'string' || parsed instanceof Uint8Array) return yield parsed as Chunk;
      throw readAlready(
        'Keep body parsers off this route: in Express, add it before express.urlencoded() and multer; in Fastify, give it a content type parser that only calls done(null).',
      );
    }
    try {
      yield* request.iterator({ destroyOnReturn: false }) as AsyncIterable<Chunk>;
    } catch {
      throw new Refusal('post', 'The connection closed before the post was complete.');
    } finally {
      // A browser reads no answer until it has sent all.
      request.resume();
    }
  }
  const { method, url, headers } = request;
  return { method, url, header: (name) => String(headers[name] ?? ''), chunks };
}

/** Nothing, if `given` is no request. */
export function incomingOf(given: unknown): Incoming | undefined {
  const { raw, body } = (given ?? {}) as { raw?: unknown; body?: unknown };
  const request = (raw ?? given) as Partial<NodeRequest & Request> | undefined;
  if (typeof request?.headers?.get === 'function') return fromFetch(request as Request);
  return request?.headers && typeof request.iterator === 'function'
    ? fromNode(request as NodeRequest, body)
    : undefined;
}
