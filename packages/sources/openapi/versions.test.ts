import assert from 'node:assert/strict';
import { test } from 'node:test';
import { arrayOf, integer, object, openForm, string } from '../../../test/support/headless.js';
import { diagnose, validate } from '../../core/index.js';
import { fromOpenAPI, toRequest } from '../index.js';

function formOf(document, name) {
  const { schema, uiSchema } = fromOpenAPI(document, name);
  assert.deepEqual(diagnose(schema, uiSchema), []);
  return Object.assign(openForm(schema, { uiSchema }), { schema });
}

const swagger = (parameters, rest = {}) => ({
  swagger: '2.0',
  host: 'example.com',
  basePath: '/v2',
  schemes: ['http', 'https'],
  paths: {
    '/pets/{id}': {
      parameters: [{ $ref: '#/parameters/id' }],
      post: { operationId: 'go', parameters, ...rest },
    },
  },
  parameters: {
    id: { name: 'id', in: 'path', required: true, ...integer, minimum: 0, exclusiveMinimum: true },
  },
  definitions: {
    Pet: object({ kind: string, name: { ...string, 'x-nullable': true } }, ['kind'], {
      discriminator: 'kind',
    }),
    Cat: {
      allOf: [{ $ref: '#/definitions/Pet' }, object({ lives: integer })],
      'x-discriminator-value': 'cat',
    },
  },
});

test('Swagger: a body parameter, definitions, and the server', async () => {
  const document = swagger([
    { name: 'pet', in: 'body', required: true, schema: { $ref: '#/definitions/Cat' } },
  ]);
  const form = formOf(document, 'go');
  form.type('/id', '0');
  assert.deepEqual(form.errorsAt, ['/id']);
  form.type('/id', '7');
  form.type('/lives', '9');
  assert.ok(validate(form.schema, { ...form.data, name: null }).valid);
  const request = toRequest(document, 'go', form.data);
  assert.deepEqual(
    [request.url, request.headers.get('content-type'), await request.json()],
    ['https://example.com/v2/pets/7', 'application/json', { kind: 'cat', lives: 9 }],
  );
});

test('Swagger: each collectionFormat', () => {
  for (const [collectionFormat, query, header] of [
    [undefined, 'q=a,b', 'a,b'],
    ['ssv', 'q=a%20b', 'a b'],
    ['tsv', 'q=a%09b', 'a\tb'],
    ['pipes', 'q=a%7Cb', 'a|b'],
    ['multi', 'q=a&q=b', 'a,b'],
  ]) {
    const list = { ...arrayOf(string), collectionFormat };
    const document = swagger([
      { name: 'q', in: 'query', ...list },
      { name: 'h', in: 'header', ...list },
    ]);
    const { url, headers } = toRequest(document, 'go', { id: 1, q: ['a', 'b'], h: ['a', 'b'] });
    assert.deepEqual([url.split('?')[1], headers.get('h')], [query, header]);
  }
  const nested = swagger([
    { name: 'q', in: 'query', ...arrayOf(arrayOf(integer, { collectionFormat: 'pipes' })) },
  ]);
  assert.match(toRequest(nested, 'go', { id: 1, q: [[1, 2], [3]] }).url, /q=1%7C2,3$/);
});

test('Swagger: form data is URL-encoded, or multipart with a file', async () => {
  const tags = { name: 'tags', in: 'formData', required: true, ...arrayOf(string) };
  assert.equal(await toRequest(swagger([tags]), 'go', { id: 1, tags: ['a', 'b'] }).text(), 'tags=a,b');
  const consumes = ['application/x-www-form-urlencoded', 'multipart/form-data'];
  const document = swagger([tags, { name: 'photo', in: 'formData', type: 'file' }], { consumes });
  assert.equal(formOf(document, 'go').field('/photo').widget, 'file');
  const data = { id: 1, tags: ['a', 'b'], photo: 'data:image/png;name=a.png;base64,AP8=' };
  const sent = await toRequest(document, 'go', data).formData();
  assert.deepEqual([sent.get('tags'), (sent.get('photo') as File).size], ['a,b', 2]);
});

const latest = (item) => ({
  openapi: '3.2.0',
  $self: 'https://example.com/api.json',
  servers: [{ url: 'https://example.com' }],
  paths: { '/pets': item },
  components: {
    schemas: { Name: string },
    mediaTypes: {
      Pet: { schema: object({ name: { $ref: 'api.json#/components/schemas/Name', maxLength: 3 } }) },
    },
  },
});
const PET = { $ref: '#/components/mediaTypes/Pet' };

test('3.2: QUERY, further methods, shared media types and $self', async () => {
  const operation = { requestBody: { content: { 'application/json': PET } } };
  const document = latest({ query: operation, additionalOperations: { COPY: operation } });
  for (const method of ['QUERY', 'COPY']) {
    const { schema } = formOf(document, `${method} /pets`);
    assert.deepEqual(
      ['Rex', 'Rover', 1].map((name) => validate(schema, { name }).valid),
      [true, false, false],
    );
    const request = toRequest(document, `${method} /pets`, { name: 'Rex' });
    assert.deepEqual([request.method, await request.json()], [method, { name: 'Rex' }]);
  }
});

test('3.2: a whole query string, the style "cookie" and dataValue', () => {
  const documentWith = (type: string) =>
    latest({
      get: {
        parameters: [
          { name: 'filter', in: 'querystring', content: { [type]: PET } },
          { name: 'c', in: 'cookie', style: 'cookie', schema: string, examples: { a: { dataValue: 'x' } } },
        ],
      },
    });
  const document = documentWith('application/x-www-form-urlencoded');
  const form = formOf(document, 'GET /pets');
  assert.deepEqual([form.shown, form.field('/c').suggestions], [['/filter', '/filter/name', '/c'], ['x']]);
  const data = { filter: { name: 'a&b' }, c: 'a/b%20' };
  const { url, headers } = toRequest(document, 'GET /pets', data);
  assert.deepEqual([url, headers.get('cookie')], ['https://example.com/pets?name=a%26b', 'c=a/b%20']);
  assert.equal(
    toRequest(documentWith('application/json'), 'GET /pets', data).url.split('?')[1],
    '%7B%22name%22%3A%22a%26b%22%7D',
  );
});

test('3.2: a sequence of JSON texts is a list', async () => {
  for (const [type, text] of [
    ['application/jsonl', '{"n":1}\n{}\n'],
    ['application/json-seq', '\x1e{"n":1}\n\x1e{}\n'],
  ]) {
    const document = latest({
      post: { requestBody: { content: { [type]: { itemSchema: object({ n: integer }) } } } },
    });
    assert.equal(formOf(document, 'POST /pets').field('').kind, 'array');
    assert.equal(await toRequest(document, 'POST /pets', [{ n: 1 }, {}]).text(), text);
  }
});
