import type { AnySchema, ErrorObject, Options } from 'ajv';
import { entriesOf, isArray, own, textOrNothing } from '../core/json/value.js';
import { draftOf } from '../core/schema/dialect.js';
import { resolveAddress, splitUri } from '../core/schema/uri.js';
import type { ValidationRequest } from '../core/validation/types.js';
import { createInstance, settingsOf, type AjvInstance } from './instance.js';
import { respell } from './respell.js';

export interface Check {
  (data: unknown): boolean | Promise<unknown>;
  errors?: ErrorObject[] | null;
}

const idOf = (schema: unknown): string =>
  splitUri(textOrNothing(own(schema, '$id') ?? own(schema, 'id')) ?? '')[0];

/** Compiles the schema of a request, with the documents that it may refer to. */
export function compile(
  { schema, schemas, address = '' }: ValidationRequest,
  given: Options | AjvInstance,
): Check {
  const draft = draftOf(own(schema, '$schema')) ?? '2020-12';
  const settings = settingsOf(given);
  const ajv = createInstance(draft, settings);
  const root = respell(schema, draft);
  const base = resolveAddress(idOf(root), address);
  // AJV may hold the id already: that of a meta-schema, or the empty one after adding a keyword.
  ajv.removeSchema(idOf(root)).removeSchema('');
  ajv.addSchema(root, address || undefined);

  const documents = [
    ...(isArray(schemas)
      ? schemas.map((document) => [idOf(document), document] as const)
      : entriesOf(schemas)),
    ...Object.entries({ ...settings.refs, ...settings.schemas }).flatMap(([key, entry]) =>
      typeof entry === 'object' && !entry.meta ? [[key, entry.schema] as const] : [],
    ),
  ];
  for (const [key, document] of documents) {
    let copy: AnySchema | undefined;
    for (const uri of new Set([key, resolveAddress(key, base)])) {
      try {
        if (uri) ajv.addSchema((copy ??= respell(document, draft)), uri);
      } catch {
        // The first document at an address wins. A broken one matters only once a reference needs it.
      }
    }
  }
  return ajv.compile(root);
}
