import { entriesOf, isObject, own, type JsonObject } from '../../core/json/value.js';
import { humanize } from '../../core/text/humanize.js';
import { compact, listOf, type FormSource, type Schema } from '../source.js';
import { Converter } from './convert.js';
import { Description } from './description.js';
import { bodySchemaOf, layoutOf } from './layout.js';
import { findOperation, type Body, type OperationName, type Parameter } from './operation.js';
import { isPatch } from './patch.js';
import { acceptOf, uploadKeywords } from './uploads.js';

export interface OpenAPIOptions {
  /** Which of the body's media types to use. The default is JSON, then URL-encoded, then multipart. */
  readonly mediaType?: string;
  /** Accept a value that matches several alternatives of a `oneOf` with a discriminator, as many servers do. */
  readonly allowOverlap?: boolean;
}

const asObject = (schema: unknown): Schema =>
  isObject(schema) ? schema : schema === false ? { not: {} } : {};

function bodySchema(converter: Converter, body: Body): Schema {
  const { description } = converter;
  const { kind, media, mediaType } = body;
  if (kind === 'file') {
    const contentMediaType = acceptOf(mediaType);
    return compact({
      title: 'File',
      description: body.description,
      type: 'string',
      format: 'data-url',
      contentMediaType,
    });
  }
  const source = bodySchemaOf(description, media.schema);
  // The schema of an XML body describes its elements, but the person gives its text.
  const isForeign = kind === 'text' && description.keyword(source, 'type') !== 'string';
  const schema = isForeign ? { type: 'string' } : asObject(converter.convert(source));
  return compact({
    ...(source === undefined && kind !== 'json' && { type: 'object' }),
    ...schema,
    ...(kind === 'text' && { 'ui:widget': 'textarea' }),
    description: schema.description ?? body.description,
    examples: description.examplesOf(media) ?? schema.examples,
  });
}

function parameterSchema(converter: Converter, key: string, parameter: Parameter): Schema {
  const holder = (entriesOf(parameter.content)[0]?.[1] ?? parameter) as JsonObject;
  const schema = asObject(converter.convert(own(holder, 'schema') ?? { type: 'string' }));
  const { name, description = schema.description, deprecated = schema.deprecated } = parameter;
  return compact({
    ...schema,
    // A shared schema's title names a type, such as "Id", and not this parameter.
    title:
      key === name
        ? (schema.title ?? (schema.$ref && humanize(name)))
        : `${humanize(name)} (${parameter.in})`,
    description,
    deprecated,
    // An id is often read-only in the body whose schema it shares, but here it has to be given.
    readOnly: converter.description.keyword(own(holder, 'schema'), 'readOnly') ? false : undefined,
    examples: converter.description.examplesOf({ ...parameter, ...holder }) ?? schema.examples,
  });
}

/** A form for the request of an operation: its body, with any parameters before the body's properties. */
export function fromOpenAPI(
  document: unknown,
  operation: OperationName,
  options: OpenAPIOptions = {},
): FormSource {
  const description = new Description(document);
  const found = findOperation(description, operation, options.mediaType);
  const { body, definition } = found;
  const { parameters, bodyKey } = layoutOf(description, found);
  const additions = body?.kind === 'multipart' ? uploadKeywords(description, body) : new Map();
  const converter = new Converter(description, additions, options.allowOverlap === true);
  const ofBody = body && bodySchema(converter, body);

  let schema: Schema =
    ofBody && !bodyKey ? ofBody : { type: 'object', properties: {}, additionalProperties: false };
  if (parameters.size || bodyKey) {
    const entries = [...parameters];
    const properties = [
      ...entries.map(([key, parameter]) => [key, parameterSchema(converter, key, parameter)]),
      ...(bodyKey ? [[bodyKey, ofBody]] : entriesOf(schema.properties)),
    ];
    const required = [
      ...entries.flatMap(([key, parameter]) =>
        parameter.in === 'path' || parameter.required === true ? key : [],
      ),
      ...(bodyKey && body?.isRequired ? [bodyKey] : listOf(schema.required)),
    ];
    schema = { ...schema, type: 'object', properties: Object.fromEntries(properties), required };
  }
  return {
    schema: compact({ ...schema, title: definition.summary ?? schema.title, $defs: converter.definitions() }),
    uiSchema: { 'ui:globalOptions': { enableMarkdownInDescription: true } },
    ...(isPatch(found) && { defaults: 'hint', empty: 'null' }),
  };
}
