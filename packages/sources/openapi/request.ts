import { displayText, isObject, isString, keysOf, own } from '../../core/json/value.js';
import { assertWithinLimits, quote, SourceError, without } from '../source.js';
import { encodeBody, outgoing, urlEncoded } from './body.js';
import { Description } from './description.js';
import type { OpenAPIOptions } from './form.js';
import { layoutOf } from './layout.js';
import {
  findOperation,
  isJsonType,
  type Operation,
  type OperationName,
  type Parameter,
} from './operation.js';
import { isPatch } from './patch.js';
import { escape, formPairs, inlineValue, joined, pathEscape } from './styles.js';

export interface RequestOptions extends OpenAPIOptions {
  /** The address that the path is added to, in place of the document's first server. */
  readonly server?: string;
  /** Further headers, such as `Authorization`. */
  readonly headers?: HeadersInit;
  /** The data that the form was loaded with. A patch then sends only what differs from it. */
  readonly original?: unknown;
}

const TEMPLATE = /\{([^{}]+)\}/g;

function serverOf({ server }: Operation): string {
  return String(own(server, 'url') ?? '').replace(TEMPLATE, (_, name: string) => {
    const value = own(own(own(server, 'variables'), name), 'default');
    if (value !== undefined) return displayText(value);
    throw new SourceError(`The server's variable ${quote(name)} has no default. Give the option "server".`);
  });
}

function fillPath({ path, route }: Operation, values: ReadonlyMap<string, string>): string {
  return path.replace(/#.*/, '').replace(/[^/]*\{[^/]*/g, (segment) => {
    const filled = segment.replace(TEMPLATE, (_, name: string) => {
      const value = values.get(name);
      if (!value) throw new SourceError(`${route} needs a value for the path parameter ${quote(name)}.`);
      return value;
    });
    // A URL resolves these even when they are escaped, and the request would go to another operation.
    if (/^\.\.?$/.test(filled)) throw new SourceError(`${segment} in ${route} cannot be ${quote(filled)}.`);
    return filled;
  });
}

function setHeader(headers: Headers, name: string, value: string): void {
  try {
    headers.set(name, value);
  } catch {
    throw new SourceError(
      `The header ${quote(name)} can hold neither line breaks nor letters beyond Latin-1.`,
    );
  }
}

/** A parameter with `content` is one text in that media type, and has no style. */
function valueOf(description: Description, parameter: Parameter, given: unknown): unknown {
  const [mediaType] = keysOf(parameter.content);
  if (mediaType === undefined) return outgoing(description, [parameter.schema], given);
  return isJsonType(mediaType) ? JSON.stringify(given) : displayText(given);
}

/** A parameter that is the whole query string. */
function wholeQuery(description: Description, parameter: Parameter, given: unknown): string {
  const [mediaType = ''] = keysOf(parameter.content);
  if (!/x-www-form-urlencoded/i.test(mediaType))
    return escape(displayText(valueOf(description, parameter, given)));
  const media = own(parameter.content, mediaType);
  if (isString(given)) return given.replaceAll('#', '%23');
  return urlEncoded(own(media, 'encoding'), outgoing(description, [own(media, 'schema')], given));
}

/** The `Request` for the data of the form that `fromOpenAPI` gives for the same operation and media type. */
export function toRequest(
  document: unknown,
  operation: OperationName,
  data: unknown,
  options: RequestOptions = {},
): Request {
  assertWithinLimits('data', data);
  assertWithinLimits('original', options.original);
  const description = new Description(document);
  const found = findOperation(description, operation, options.mediaType);
  const { parameters, bodyKey } = layoutOf(description, found);
  const { body, method, route } = found;

  const inPath = new Map<string, string>();
  const query: string[] = [];
  const cookie: string[] = [];
  const headers = new Headers(options.headers);
  for (const [key, parameter] of parameters) {
    const given = own(data, key);
    if (given === undefined || (given === null && !parameter.required)) continue;
    const { name } = parameter;
    const value = valueOf(description, parameter, given);
    if (parameter.in === 'path') inPath.set(name, inlineValue(name, value, parameter, pathEscape(parameter)));
    else if (parameter.in === 'header') setHeader(headers, name, inlineValue(name, value, parameter, String));
    else if (parameter.in === 'query') query.push(...joined(formPairs(name, value, parameter)));
    else if (parameter.in === 'cookie')
      cookie.push(...joined(formPairs(name, value, parameter, parameter.style === 'cookie')));
    else query.push(...[wholeQuery(description, parameter, given)].filter(Boolean));
  }
  if (cookie.length) setHeader(headers, 'Cookie', [headers.get('Cookie') ?? [], cookie].flat().join('; '));

  const bodyIn = (whole: unknown): unknown =>
    bodyKey ? own(whole, bodyKey) : isObject(whole) ? without(whole, parameters.keys()) : whole;
  const value = bodyIn(data);
  const original = isPatch(found) ? bodyIn(options.original) : undefined;
  const isLeftOut =
    value === undefined ||
    (!bodyKey && !body?.isRequired && !original && isObject(value) && !keysOf(value).length);
  const encoded = body && !isLeftOut ? encodeBody(description, body, value, original) : undefined;
  if (encoded && /^(GET|HEAD)$/.test(method))
    throw new SourceError(`${route} has a body, which fetch cannot send.`);
  if (encoded?.type) headers.set('Content-Type', encoded.type);
  else if (encoded) headers.delete('Content-Type');

  const address = (options.server ?? serverOf(found)).replace(/\/$/, '') + fillPath(found, inPath);
  const url = query.length ? `${address}${address.includes('?') ? '&' : '?'}${query.join('&')}` : address;
  try {
    return new Request(url, { method, headers, body: encoded?.content });
  } catch (error) {
    const cause = /^[a-z][a-z\d+.-]*:/i.test(url)
      ? (error as Error).message
      : 'Give an absolute address as the option "server".';
    throw new SourceError(`No request can be made for ${method} ${url}. ${cause}`);
  }
}
