import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { validate } from '../../packages/core/index.js';
import { fromOpenAPI, SourceError, toRequest } from '../../packages/sources/index.js';
import { fuzzing } from '../support/fuzz.js';
import { json } from '../support/random-forms.js';
import { textsOf } from './texts.js';

const SEPARATORS = { csv: ',', ssv: ' ', tsv: '\t', pipes: '|' };
const FORMS = ['application/x-www-form-urlencoded', 'multipart/form-data'];

const swagger = (operation: object, more = {}) => ({
  swagger: '2.0',
  host: 'example.com',
  paths: { '/things': { post: { operationId: 'send', ...operation } } },
  ...more,
});

const word = textsOf([...'ab1&=+%#?/'], 3).filter((text) => !!text && text.isWellFormed());
const parameters = fc.uniqueArray(
  fc.record({
    name: fc.constantFrom('a', 'b c', 'd[]', 'e&f', 'constructor', '__proto__', 'é'),
    place: fc.constantFrom('query', 'formData'),
    format: fc.constantFrom(undefined, 'multi', ...Object.keys(SEPARATORS)),
    value: fc.oneof(word, fc.integer(), fc.boolean(), fc.array(word, { minLength: 1, maxLength: 3 })),
  }),
  { selector: ({ name }) => name, minLength: 1, maxLength: 4 },
);

test('the parameters of Swagger 2 are asked for, and arrive as their collectionFormat says', async () => {
  const property = fc.asyncProperty(parameters, fc.constantFrom(...FORMS), async (given, type) => {
    const document = swagger({
      consumes: [type],
      parameters: given.map(({ name, place, format, value }) => ({
        name,
        in: place,
        required: true,
        ...(Array.isArray(value)
          ? { type: 'array', items: { type: 'string' }, collectionFormat: format }
          : { type: typeof value }),
      })),
    });
    const data = Object.fromEntries(given.map(({ name, value }) => [name, value]));
    const { schema } = fromOpenAPI(document, 'send');
    assert.deepEqual([validate(schema, data).errors, validate(schema, {}).errors.length], [[], given.length]);

    const request = toRequest(document, 'send', data);
    const sent = {
      query: new URL(request.url).searchParams,
      formData: request.body && (await request.formData()),
    };
    for (const { name, place, format = 'csv', value } of given) {
      const texts = [value].flat().map(String);
      assert.deepEqual(
        sent[place].getAll(name),
        format === 'multi' ? texts : [texts.join(SEPARATORS[format])],
      );
    }
  });
  await fc.assert(property, fuzzing(21, 150));
});

test('a broken Swagger 2 document gives a form and a request, or a SourceError', () => {
  const either = (...usual: unknown[]) => fc.oneof({ weight: 3, arbitrary: fc.constantFrom(...usual) }, json);
  const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
  const parameter = fc.record({
    name: either('a', 'b'),
    in: either('query', 'header', 'path', 'body', 'formData'),
    type: either('string', 'array', 'file', undefined),
    items: either({ type: 'file' }, { type: 'array' }, undefined),
    schema: either({ $ref: '#/definitions/a' }, undefined),
    required: either(true),
    collectionFormat: either('multi', 'pipes', undefined),
  });
  const operation = some({
    parameters: fc.oneof(fc.array(parameter, { maxLength: 3 }), json),
    consumes: either(FORMS),
  });
  const more = some({
    host: either('example.com'),
    basePath: either('/v1'),
    schemes: json,
    definitions: json,
  });
  const property = fc.property(operation, more, json, (operation, more, data) => {
    try {
      validate(fromOpenAPI(swagger(operation, more), 'send').schema, data);
      toRequest(swagger(operation, more), 'send', data);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
    }
  });
  fc.assert(property, fuzzing(22, 300));
});
