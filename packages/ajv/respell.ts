import type { AnySchema } from 'ajv';
import { Mirror } from '../core/json/mirror.js';
import { isArray, isObject, isString, own } from '../core/json/value.js';
import { draftOf } from '../core/schema/dialect.js';
import { eachSubschema } from '../core/schema/subschemas.js';
import type { Draft } from '../core/schema/types.js';
import { splitUri } from '../core/schema/uri.js';

type Subschema = Record<string, unknown>;

function rename(schema: Subschema, from: string, to: string): void {
  if (from in schema) schema[to] ??= schema[from];
  delete schema[from];
}

/** A copy of a document with its older spellings brought up to `draft`, as AJV reads one draft at a time. */
export function respell(document: unknown, draft: Draft): AnySchema {
  const copy = new Mirror().takeIn(document);
  if (draft === '4') return copy as AnySchema;
  const subschemas = new Set([copy].filter(isObject) as Subschema[]);
  for (const schema of subschemas) eachSubschema(schema, (child) => isObject(child) && subschemas.add(child));
  const references = new Set([...subschemas].map(({ $ref }) => $ref));
  const knowsOldId = (draftOf(own(document, '$schema')) ?? '4') === '4';

  for (const schema of subschemas) {
    for (const [flag, bound] of [
      ['exclusiveMinimum', 'minimum'],
      ['exclusiveMaximum', 'maximum'],
    ] as const) {
      const isExclusive = schema[flag];
      if (typeof isExclusive === 'boolean') delete schema[flag];
      if (isExclusive === true) rename(schema, bound, flag);
    }
    // Generators give each subschema an id and still point from the top, so only an id in use is kept.
    if (knowsOldId && isString(schema.id) && (schema === copy || references.has(schema.id))) {
      if (!splitUri(schema.id)[1].startsWith('/')) rename(schema, 'id', '$id');
    }
    if (draft !== '2020-12') continue;
    if (isArray(schema.items)) {
      rename(schema, 'items', 'prefixItems');
      rename(schema, 'additionalItems', 'items');
    }
    if (isString(schema.$ref)) {
      schema.$ref = schema.$ref.replace(
        /(?<=#.*)(?<!\/(?:properties|definitions|\$defs))\/(?:(items)(?=\/\d)|additionalItems\b)/g,
        (_, isTuple) => (isTuple ? '/prefixItems' : '/items'),
      );
    }
  }
  return copy as AnySchema;
}
