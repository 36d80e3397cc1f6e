import assert from 'node:assert/strict';
import { test } from 'node:test';
import { integer, object, openForm, string } from '../../../test/support/headless.js';
import { fromOpenAPI, toRequest } from '../index.js';

function send(operation, data, options?, path = '/pets') {
  const servers = [{ url: 'https://{host}/v1/', variables: { host: { default: 'example.com' } } }];
  return toRequest(
    { openapi: '3.1.0', servers, paths: { [path]: { post: operation } } },
    `POST ${path}`,
    data,
    options,
  );
}

const taking = (type: string, schema?, encoding?) => ({
  requestBody: { required: true, content: { [type]: { schema, encoding } } },
});
const FILE = 'data:image/png;name=a%20b.png;base64,AP8=';
const binary = { ...string, format: 'binary' };

test('parameters go to the path, query and headers, and the rest is the JSON body', async () => {
  const parameters = [
    { name: 'name', in: 'path' },
    { name: 'q', in: 'query' },
    { name: 'X-Tags', in: 'header' },
    { name: 'sid', in: 'cookie' },
    { name: 'filter', in: 'query', content: { 'application/json': {} } },
  ];
  const schema = object({
    id: { ...integer, readOnly: true },
    name: string,
    photo: { ...string, format: 'byte' },
  });
  const data = {
    'path.name': 'a/b é',
    q: 'x&y',
    'X-Tags': ['a', 'b'],
    sid: 1,
    filter: { a: 1 },
    id: 7,
    name: null,
    photo: FILE,
  };
  const request = send(
    { parameters, ...taking('application/json', schema) },
    data,
    { headers: { Authorization: 'Bearer t' } },
    '/pets/{name}',
  );
  assert.equal(request.url, 'https://example.com/v1/pets/a%2Fb%20%C3%A9?q=x%26y&filter=%7B%22a%22%3A1%7D');
  assert.deepEqual(Object.fromEntries(request.headers), {
    authorization: 'Bearer t',
    'content-type': 'application/json',
    cookie: 'sid=1',
    'x-tags': 'a,b',
  });
  assert.deepEqual(await request.json(), { name: null, photo: 'AP8=' });
});

test('each style writes a list and an object as the specification does', () => {
  for (const [location, style, explode, ofList, ofObject] of [
    ['path', 'simple', false, 'a,b', 'R,1,G,2'],
    ['path', 'simple', true, 'a,b', 'R=1,G=2'],
    ['path', 'label', true, '.a.b', '.R=1.G=2'],
    ['path', 'matrix', false, ';c=a,b', ';c=R,1,G,2'],
    ['path', 'matrix', true, ';c=a;c=b', ';R=1;G=2'],
    ['query', undefined, undefined, '?c=a&c=b', '?R=1&G=2'],
    ['query', 'form', false, '?c=a,b', '?c=R,1,G,2'],
    ['query', 'spaceDelimited', false, '?c=a%20b', '?c=R%201%20G%202'],
    ['query', 'pipeDelimited', false, '?c=a%7Cb', '?c=R%7C1%7CG%7C2'],
    ['query', 'deepObject', true, '?c%5B0%5D=a&c%5B1%5D=b', '?c%5BR%5D=1&c%5BG%5D=2'],
  ]) {
    const operation = { parameters: [{ name: 'c', in: location, style, explode }] };
    const written = (c) =>
      send(operation, { c }, {}, location === 'path' ? '/{c}' : '/').url.split('/v1/')[1];
    assert.deepEqual([written(['a', 'b']), written({ R: 1, G: 2 })], [ofList, ofObject]);
  }
});

test('a URL-encoded body follows its encoding', async () => {
  const operation = taking('application/x-www-form-urlencoded', object({}), {
    deep: { style: 'deepObject' },
  });
  const body = await send(operation, { a: 'x y+', list: [1, 2], o: { k: false }, deep: { k: 0 } }).formData();
  assert.deepEqual(
    [...body],
    [
      ['a', 'x y+'],
      ['list', '1'],
      ['list', '2'],
      ['o', '{"k":false}'],
      ['deep[k]', '0'],
    ],
  );
});

test('a multipart body has the files’ bytes, names and types', async () => {
  const schema = object({ files: { type: 'array', items: binary }, note: string, meta: object({}) });
  const body = await send(taking('multipart/form-data', schema), {
    files: [FILE, FILE],
    note: FILE,
    meta: { a: 1 },
  }).formData();
  const [file, second] = body.getAll('files') as File[];
  assert.deepEqual(
    [file.name, second.type, [...new Uint8Array(await file.arrayBuffer())]],
    ['a b.png', 'image/png', [0, 255]],
  );
  assert.deepEqual([body.get('note'), body.get('meta')], [FILE, '{"a":1}']);
});

test('a raw file or text is the body, and an empty optional body is none', async () => {
  const request = send(taking('image/*', binary), { body: FILE });
  assert.deepEqual(
    [request.headers.get('content-type'), [...new Uint8Array(await request.arrayBuffer())]],
    ['image/png', [0, 255]],
  );
  assert.equal(await send(taking('text/plain', string), { body: 'é' }).text(), 'é');
  assert.equal(
    send({ requestBody: { content: { 'application/json': { schema: object({}) } } } }, {}).body,
    null,
  );
});

test('what cannot be sent is refused with its cause', () => {
  assert.throws(() => send({}, {}, {}, '/{id}'), /path parameter "id"/);
  assert.throws(() => send({}, { id: '..' }, {}, '/a/{id}'), /cannot be ".."/);
  assert.throws(() => send({ parameters: [{ name: 'X', in: 'header' }] }, { X: 'a\nb' }), /header "X"/);
  assert.throws(() => send({}, {}, { server: '/api' }), /absolute address/);
  assert.throws(
    () => send(taking('text/plain'), {}, { mediaType: 'text/csv' }),
    /Did you mean "text\/plain"/,
  );
});

test('allowReserved lets percent-encoded text through, and encodes a lone percent sign', () => {
  const url = (q) => send({ parameters: [{ name: 'q', in: 'query', allowReserved: true }] }, { q }).url;
  assert.equal(url('a%2Bb/c+d&50% é%2f'), 'https://example.com/v1/pets?q=a%2Bb/c%2Bd%2650%25%20%C3%A9%2f');
});

test('the parts of a multipart body follow style and explode, and are not percent-encoded', async () => {
  const encoding = {
    csv: { explode: false },
    pipes: { style: 'pipeDelimited' },
    spaces: { style: 'spaceDelimited' },
    flat: { style: 'form', contentType: 'application/json' },
    deep: { style: 'deepObject' },
  };
  const data = { csv: ['a b', 'é'], pipes: [1, 2], spaces: [1, 2], flat: { x: '&' }, deep: { k: '/' } };
  assert.deepEqual(
    Object.fromEntries(await send(taking('multipart/form-data', object({}), encoding), data).formData()),
    { csv: 'a b,é', pipes: '1|2', spaces: '1 2', x: '&', 'deep[k]': '/' },
  );
});

function patching(type: string, required?: string[]) {
  const properties = {
    id: { ...integer, readOnly: true },
    name: string,
    role: { ...string, default: 'user' },
    note: { type: ['string', 'null'] },
    home: object({ city: string, zip: string }),
    version: integer,
  };
  const document = {
    openapi: '3.1.0',
    servers: [{ url: 'https://example.com' }],
    paths: {
      '/users/{key}': { patch: { operationId: 'edit', ...taking(type, object(properties, required)) } },
    },
  };
  const { schema, ...settings } = fromOpenAPI(document, 'edit');
  return {
    settings,
    open: (data?) => openForm(schema, { ...settings, data }),
    send: (data, original?) => toRequest(document, 'edit', data, { original }),
  };
}

test('a patch sends no default, and only what differs from the loaded record', async () => {
  const { settings, open, send } = patching('application/json');
  assert.deepEqual([settings.defaults, settings.empty], ['hint', 'null']);
  const form = open({ key: 'a' });
  form.type('/name', 'Ada');
  assert.deepEqual(await send(form.data).json(), { name: 'Ada' });

  const record = {
    key: 'a',
    id: 1,
    name: 'Ada',
    role: 'admin',
    note: 'x',
    home: { city: 'Rome', zip: '1' },
    version: 3,
  };
  const edited = { ...record, name: 'Bo', note: undefined, home: { city: 'Oslo' } };
  assert.deepEqual(await send(record, record).json(), {});
  assert.equal(send(edited, record).url, 'https://example.com/users/a');
  assert.deepEqual(await send(edited, record).json(), { name: 'Bo', note: null, home: { city: 'Oslo' } });
  assert.deepEqual(await patching('application/merge-patch+json', ['version']).send(edited, record).json(), {
    name: 'Bo',
    note: null,
    home: { city: 'Oslo', zip: null },
    version: 3,
  });
  const cleared = await patching('multipart/form-data')
    .send({ ...record, note: null }, record)
    .formData();
  assert.deepEqual([...cleared], [['note', '']]);
});

test('other methods send all, whatever was loaded', async () => {
  const request = send(
    taking('application/json', object({ a: string })),
    { a: 'x' },
    { original: { a: 'x' } },
  );
  assert.deepEqual(await request.json(), { a: 'x' });
});
