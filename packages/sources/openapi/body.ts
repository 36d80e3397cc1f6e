import {
  displayText,
  entriesOf,
  isArray,
  isContainer,
  isObject,
  isString,
  own,
  textOrNothing,
  type JsonObject,
} from '../../core/json/value.js';
import { listOf, SourceError } from '../source.js';
import { isBase64 } from './convert.js';
import type { Description } from './description.js';
import { allParts } from './layout.js';
import { isJsonType, type Body } from './operation.js';
import { changesOf } from './patch.js';
import { formPairs, joined } from './styles.js';
import { filesIn } from './uploads.js';

/** How the form holds a file: `data:text/plain;name=a.txt;base64,…` */
const DATA_URL = /^data:([^;,]*)([^,]*);base64,/;

function fileOf(value: unknown, where: string): File | undefined {
  if (value instanceof Blob) return value as File;
  const [start, type, details = ''] = (isString(value) && DATA_URL.exec(value)) || [];
  if (!start) return undefined;
  try {
    const binary = atob((value as string).slice(start.length));
    const bytes = new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
    return new File([bytes], decodeURIComponent(/;name=([^;]*)/.exec(details)?.[1] ?? 'file'), { type });
  } catch {
    throw new SourceError(`The file in ${where} is not a valid data URL.`);
  }
}

/** The value as the server takes it: no read-only properties, and a file in base64 where that is asked for. */
export function outgoing(description: Description, schemas: readonly unknown[], value: unknown): unknown {
  const start = isString(value) && DATA_URL.exec(value)?.[0];
  if (!start && !isContainer(value)) return value;
  const parts = allParts(description, schemas);
  if (start) {
    const encoded = parts.find(isBase64);
    const text = (value as string).slice(start.length);
    if (encoded?.contentEncoding === 'base64url') return text.replaceAll('+', '-').replaceAll('/', '_');
    return encoded ? text : value;
  }
  if (isArray(value)) {
    const schemasAt = (index: number): unknown[] =>
      parts.map((part) => listOf(part.prefixItems)[index] ?? part.items);
    return value.map((item, index) => outgoing(description, schemasAt(index), item));
  }
  const always = description.readOnlyNames(schemas.length === 1 ? description.parts(schemas[0]) : []);
  const sometimes = description.readOnlyNames(parts);
  const entries = entriesOf(value).flatMap(([key, item]) => {
    const named = parts.flatMap(({ properties }) => own(properties, key) ?? []);
    // One alternative may ask for a property that is read-only in another.
    const isReadOnly = (schema: unknown): boolean => description.keyword(schema, 'readOnly') === true;
    if (always.includes(key) || (sometimes.includes(key) && named.every(isReadOnly))) return [];
    const others = named.length ? [] : parts.map((part) => part.additionalProperties);
    return [[key, outgoing(description, [...named, ...others], item)]];
  });
  return Object.fromEntries(entries);
}

/** Any of these in a property's encoding replaces its `contentType`. */
const hasStyle = (rules: unknown): rules is JsonObject =>
  isObject(rules) && ['style', 'explode', 'allowReserved'].some((key) => key in rules);

export function urlEncoded(encoding: unknown, value: unknown): string {
  const pairs = entriesOf(value).flatMap(([name, item]) => {
    const rules = own(encoding, name);
    if (hasStyle(rules)) return formPairs(name, item, rules);
    // Without a style, an object is JSON text.
    const isJson = isObject(item) || isJsonType(String(own(rules, 'contentType')));
    return formPairs(name, isJson ? JSON.stringify(item) : item, {});
  });
  return joined(pairs).join('&');
}

function multipart(description: Description, { media }: Body, value: unknown): FormData {
  const form = new FormData();
  const parts = allParts(description, [media.schema]);
  // OpenAPI 3.0 has styles for URL-encoded bodies only.
  const readsStyles = description.isSwagger || !description.isLegacy;
  for (const [name, whole] of entriesOf(value)) {
    const rules = own(media.encoding, name);
    const schemas = parts.map(({ properties }) => own(properties, name));
    const takesFiles = filesIn(description, schemas).files.length > 0;
    if (readsStyles && hasStyle(rules) && !takesFiles) {
      if (whole !== null) for (const pair of formPairs(name, whole, rules, true)) form.append(...pair);
      continue;
    }
    const type = textOrNothing(own(rules, 'contentType')) ?? '';
    for (const item of isArray(whole) && (takesFiles || !isJsonType(type)) ? whole : [whole]) {
      const file = takesFiles || item instanceof Blob ? fileOf(item, `"${name}"`) : undefined;
      if (file) form.append(name, file);
      // Only a blob can carry the type that the document asks for. Servers take it for an upload otherwise.
      else if (isJsonType(type)) form.append(name, new Blob([JSON.stringify(item)], { type }));
      else if (item !== null) form.append(name, displayText(item));
    }
  }
  return form;
}

function sequence({ mediaType }: Body, value: unknown): string {
  if (!isArray(value)) throw new SourceError(`A body of the type ${mediaType} must be a list.`);
  const start = /json-seq/i.test(mediaType) ? '\x1e' : '';
  return value.map((item) => `${start}${JSON.stringify(item)}\n`).join('');
}

/** What a patch sends. A form has no `null`, and clears a value with an empty one. */
function patchOf(description: Description, body: Body, original: unknown, value: unknown): unknown {
  const before = outgoing(description, [body.media.schema], original);
  if (!isObject(before) || !isObject(value)) return value;
  const changes = changesOf(description, body, before, value);
  return body.kind === 'json'
    ? changes
    : Object.fromEntries(entriesOf(changes).map(([key, item]) => [key, item ?? '']));
}

/**
 * A body and its `Content-Type`. A multipart body has none yet: `Request` adds it, with the boundary. With
 * `original`, it holds only what differs from that.
 */
export function encodeBody(
  description: Description,
  body: Body,
  given: unknown,
  original: unknown,
): { content: BodyInit; type?: string } {
  const { kind, mediaType, media } = body;
  const exact = mediaType.includes('*') ? undefined : mediaType;
  if (kind === 'text') return { content: displayText(given), type: exact ?? 'text/plain' };
  if (kind === 'file') {
    const file = fileOf(given, 'the body');
    return { content: file ?? displayText(given), type: exact ?? (file?.type || 'application/octet-stream') };
  }
  const value = patchOf(description, body, original, outgoing(description, [media.schema], given));
  if (kind === 'sequence') return { content: sequence(body, value), type: mediaType };
  if (kind === 'json') return { content: JSON.stringify(value), type: exact ?? 'application/json' };
  if (!isObject(value)) throw new SourceError(`A body of the type ${mediaType} must be an object.`);
  if (kind === 'urlencoded') return { content: urlEncoded(media.encoding, value), type: mediaType };
  return { content: multipart(description, body, value) };
}
