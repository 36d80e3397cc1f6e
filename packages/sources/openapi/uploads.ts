import { entriesOf, isString, keysOf, own, type JsonObject } from '../../core/json/value.js';
import { listOf } from '../source.js';
import type { Description } from './description.js';
import { allParts } from './layout.js';
import { isJsonType, type Body } from './operation.js';
import { isFileType } from './swagger.js';

/** A file input refuses what is not of this type, and to a browser few files are octet streams. */
export const acceptOf = (mediaType: unknown): string | undefined =>
  isString(mediaType) && !/octet-stream|\*\/\*/.test(mediaType) ? mediaType : undefined;

/** Since 3.1 a file in a multipart body has no `format`: it is a part that has no type, or has a media type. */
function isFile(description: Description, schema: unknown): boolean {
  const parts = description.parts(schema);
  const has = (keyword: string): unknown => description.keyword(schema, keyword);
  if (has('items')) return false;
  if (has('format') === 'binary' || parts.some(isFileType)) return true;
  if (description.isLegacy || has('contentEncoding') || !parts.length) return false;
  const mediaType = has('contentMediaType');
  if (isString(mediaType)) return !(has('type') && isJsonType(mediaType));
  return parts.flatMap(keysOf).every((keyword) => /^(title|description|\$ref|x-.*)$/.test(keyword));
}

const alternativesOf = (description: Description, schema: unknown): unknown[] =>
  description.parts(schema).flatMap(({ anyOf, oneOf }) => [...listOf(anyOf), ...listOf(oneOf)]);

/** The schemas with their alternatives, at any depth. */
function withAlternatives(description: Description, schemas: readonly unknown[]): unknown[] {
  const found = new Set(schemas);
  for (const schema of found) for (const one of alternativesOf(description, schema)) found.add(one);
  return [...found];
}

/** Where a part may be a file: in itself or in its items, and in any alternative of these. */
export function filesIn(description: Description, schemas: readonly unknown[]) {
  const wholes = withAlternatives(description, schemas);
  const lists = wholes.filter((schema) => description.keyword(schema, 'items'));
  const items = lists.map((list) => description.keyword(list, 'items'));
  const files = withAlternatives(description, [...wholes, ...items]).filter((one) =>
    isFile(description, one),
  );
  return { files, lists, items };
}

/** The keywords that give the schemas of a multipart body their file inputs. */
export function uploadKeywords(description: Description, { media }: Body): Map<unknown, JsonObject> {
  const additions = new Map<unknown, JsonObject>();
  const properties = allParts(description, [media.schema]).flatMap((part) => entriesOf(part.properties));
  for (const [name, property] of properties) {
    const { files, lists, items } = filesIn(description, [property]);
    const given = own(own(media.encoding, name), 'contentType');
    const typeOf = (file: unknown): JsonObject => ({
      contentMediaType: acceptOf(given ?? description.keyword(file, 'contentMediaType')),
    });
    if (files.length) for (const list of lists) additions.set(list, typeOf(files.at(-1)));
    // The form looks for a list of files in the items' own schema, not in its alternatives.
    const isFileOrNull = (one: unknown): boolean => files.includes(one) || own(one, 'type') === 'null';
    for (const item of items) {
      const alternatives = alternativesOf(description, item);
      if (alternatives.length && alternatives.every(isFileOrNull))
        additions.set(item, { format: 'data-url' });
    }
    for (const file of files) additions.set(file, { ...typeOf(file), format: 'binary' });
  }
  return additions;
}
