import assert from 'node:assert/strict';
import { test } from 'node:test';
import { integer, object, openForm, string } from '../../../test/support/headless.js';
import { diagnose, validate } from '../../core/index.js';
import { fromOpenAPI, toRequest } from '../index.js';

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

const api = (schema, schemas = {}, operation = {}, openapi = '3.0.3') => ({
  openapi,
  paths: {
    '/pets': {
      post: {
        operationId: 'addPet',
        requestBody: { required: true, content: { 'application/json': { schema } } },
        ...operation,
      },
    },
  },
  components: { schemas },
});

function formOf(document, data?) {
  const before = structuredClone(document);
  const { schema, uiSchema } = fromOpenAPI(document, 'addPet');
  assert.deepEqual(document, before);
  assert.deepEqual(diagnose(schema, uiSchema), []);
  const accepts = (value) => validate(schema, value).valid;
  return Object.assign(openForm(schema, { uiSchema, data }), { schema, accepts });
}

test('an operation is found by id, or by method and path', () => {
  const document = api(object({ name: string }));
  for (const name of ['addPet', 'post /pets', { method: 'POST', path: '/pets' }])
    assert.deepEqual(fromOpenAPI(document, name).schema, { type: 'object', properties: { name: string } });
});

test('only the components in use come along, recursive ones too', () => {
  const schemas = {
    Pet: object({ kids: { type: 'array', items: ref('Pet') }, tag: ref('a~1b') }),
    'a/b': string,
    Unused: {},
  };
  const form = formOf(api(ref('Pet'), schemas));
  assert.deepEqual(Object.keys(form.schema.$defs), ['Pet', 'a_b']);
  assert.ok(!form.accepts({ kids: [{ tag: 1 }] }));
});

test('a dereferenced document with a cycle gives a schema that is JSON', () => {
  const node = object({ name: string });
  node.properties.next = node;
  const schema = JSON.parse(JSON.stringify(fromOpenAPI(api(node), 'addPet').schema));
  assert.ok(!validate(schema, { next: { next: { name: 1 } } }).valid);
});

test('schemas that share their objects do not multiply', () => {
  let node = { type: 'string' };
  for (let level = 0; level < 60; level++) node = object({ a: node, b: node });
  assert.ok(JSON.stringify(fromOpenAPI(api(node), 'addPet').schema).length < 2e6);
});

test('a nullable body starts as an object', () => {
  for (const body of [object({ name: string }), { allOf: [object({ name: string })] }]) {
    const form = formOf(api({ ...body, nullable: true }));
    assert.deepEqual([form.data, form.shown], [{}, ['/name']]);
  }
});

test('3.0: nullable, flags for bounds, examples, and keys beside a reference', () => {
  const properties = {
    size: {
      type: 'number',
      minimum: 0,
      exclusiveMinimum: true,
      maximum: 9,
      exclusiveMaximum: false,
      example: 3,
    },
    kind: { ...string, enum: ['a'], nullable: true },
    owner: { nullable: true, allOf: [ref('Owner')] },
    nick: { ...ref('Name'), maxLength: 1 },
    nullable: { ...object({ example: { type: 'boolean' } }, []), default: { example: true } },
  };
  const form = formOf(api(object(properties), { Owner: object({ name: string }), Name: string }));
  assert.deepEqual(form.schema.properties.size, {
    type: 'number',
    exclusiveMinimum: 0,
    maximum: 9,
    examples: [3],
  });
  assert.ok(form.accepts({ kind: null, owner: null, nick: 'long', size: 9 }));
  assert.ok(!form.accepts({ owner: 1 }));
  assert.deepEqual(form.schema.properties.nullable, properties.nullable);
});

test('3.1: keys beside a reference count, and a component may have an id and definitions', () => {
  const Pet = {
    $id: 'https://example.com/pet',
    $defs: { n: string },
    ...object({ nick: { $ref: '#/$defs/n', maxLength: 1 } }),
  };
  const form = formOf(api({ $ref: 'https://example.com/pet' }, { Pet }, {}, '3.1.0'));
  assert.deepEqual([{ nick: 'a' }, { nick: 'ab' }, { nick: 1 }].map(form.accepts), [true, false, false]);
});

test('read-only properties are left out, wherever they are required', () => {
  const schemas = {
    Id: { ...integer, readOnly: true },
    Base: object({ id: ref('Id'), name: string }),
    Needs: { required: ['id', 'name'] },
  };
  const form = formOf(api({ allOf: [ref('Base'), ref('Needs'), { required: ['id'] }] }, schemas));
  assert.deepEqual([form.shown, form.errorsAt], [['/name'], ['/name']]);
  assert.equal(form.schema.$defs.Id, undefined);
});

const discriminator = { propertyName: 'kind', mapping: { cat: '#/components/schemas/Cat' } };
const union = { oneOf: [ref('Cat'), ref('Dog')], discriminator };
const heirs = {
  Cat: { allOf: [ref('Pet'), object({ lives: integer }, ['lives'])] },
  Dog: { allOf: [ref('Pet'), object({ bark: string }, ['bark'])] },
};

for (const [name, schemas] of Object.entries({
  'beside oneOf': {
    Pet: union,
    Cat: object({ lives: integer }, ['lives']),
    Dog: object({ kind: string, bark: string }, ['bark']),
  },
  'on a parent': { Pet: object({ kind: string }, ['kind'], { discriminator }), ...heirs },
  'on a parent that lists its heirs': {
    Pet: { ...object({ kind: { ...string, readOnly: true } }, ['kind']), ...union },
    ...heirs,
  },
})) {
  test(`the form writes the tag of a discriminator ${name}`, () => {
    for (const [root, at] of [
      [ref('Pet'), ''],
      [object({ pet: { allOf: [ref('Pet')] } }, ['pet']), '/pet'],
    ]) {
      const form = formOf(api(root, schemas));
      assert.deepEqual(form.valueAt(at), { kind: 'cat' });
      if (form.field(at).choosers.length) form.branch(at, 1);
      else form.type(`${at}/kind`, 'Dog');
      form.type(`${at}/bark`, 'woof');
      assert.deepEqual([form.valueAt(at), form.errorsAt], [{ kind: 'Dog', bark: 'woof' }, []]);
    }
  });
}

test('an heir that is used directly writes its tag, and a branch’s own constant is respected', () => {
  formOf(api(ref('Cat'), { Pet: object({ kind: string }, ['kind'], { discriminator }), ...heirs })).holds({
    kind: 'cat',
  });
  const form = formOf(api(union, { Cat: object({}), Dog: object({ kind: { enum: ['dog'] } }) }));
  form.branch('', 1);
  form.holds({ kind: 'dog' });
});

test('parameters stand before the body’s properties, and give way to them', () => {
  const parameters = [
    { name: 'name', in: 'query', required: true, schema: string, examples: { a: { value: 'Rex' } } },
    { name: 'Authorization', in: 'header', schema: string },
    { name: 'dry', in: 'query', schema: { type: 'boolean' } },
  ];
  const form = formOf(api(object({ name: string }, [], { additionalProperties: false }), {}, { parameters }));
  assert.deepEqual([form.shown, form.errorsAt], [['/query.name', '/dry', '/name'], ['/query.name']]);
  assert.deepEqual(form.field('/query.name').suggestions, ['Rex']);
  assert.deepEqual(formOf(api({ type: 'array', items: string }, {}, { parameters })).shown, [
    '/name',
    '/dry',
    '/body',
  ]);
});

test('files get a file input in both versions', () => {
  const upload = (properties) => ({
    requestBody: {
      content: {
        'multipart/form-data': { schema: object(properties), encoding: { a: { contentType: 'image/png' } } },
      },
    },
  });
  for (const [version, file] of [
    ['3.0.3', { ...string, format: 'binary' }],
    ['3.1.0', {}],
  ] as const) {
    const form = formOf(
      api({}, {}, upload({ a: file, b: { type: 'array', items: { ...file } }, c: string }), version),
    );
    assert.deepEqual(
      ['/a', '/b', '/c'].map((at) => form.field(at).widget),
      ['file', 'files', 'text'],
    );
    assert.equal(form.schema.properties.a.contentMediaType, 'image/png');
  }
});

test('a broken reference in a schema breaks only its field', () => {
  const { schema } = fromOpenAPI(api(object({ a: ref('Gone'), b: string })), 'addPet');
  assert.deepEqual(
    diagnose(schema).map(({ code, schemaPointer }) => code + schemaPointer),
    ['unresolved-ref/properties/a'],
  );
});

test('errors name the cause and the near matches', () => {
  const document = api(string);
  for (const [given, name, message] of [
    [document, 'add_pets', /no operation "add_pets". Did you mean "addPet"\?/],
    [document, 'GET /pets', /Did you mean "POST \/pets"/],
    [document, 'somethingElse', /It has "addPet"/],
    [{ swagger: '1.2' }, 'a', /Swagger 1.2 is not supported/],
    [{ openapi: '4.0.0' }, 'a', /4.0.0 is not supported/],
    [{ $jsonSchema: {} }, 'a', /use fromMongo/],
    ['openapi: 3.0.0', 'a', /parse it first/],
    [api(string, {}, { requestBody: { $ref: 'other.yaml#/a' } }), 'addPet', /another file/],
  ] as const)
    assert.throws(() => fromOpenAPI(given, name), { name: 'SourceError', message });
});

test('a read-only value of a loaded record is shown locked, is valid, and is not sent', async () => {
  const closed = (properties) => object(properties, ['id'], { additionalProperties: false });
  const id = { ...integer, readOnly: true, default: 0 };
  const made = { ...string, format: 'date-time', readOnly: true };
  const document = api(closed({ id, made, toys: { type: 'array', items: closed({ id, name: string }) } }));
  const form = formOf(document, { id: 7, made: '2020-01-01 10:00', toys: [{ id: 1, name: 'Ball' }] });
  assert.deepEqual(form.errorsAt, []);
  for (const at of ['/id', '/made', '/toys/0/id'])
    assert.deepEqual(
      [form.field(at).readonly, form.field(at).row, form.field(at).choosers],
      [true, undefined, []],
    );
  const request = toRequest(document, 'addPet', form.data, { server: 'https://example.com' });
  assert.deepEqual(await request.json(), { toys: [{ name: 'Ball' }] });
  assert.deepEqual([formOf(document).data, formOf(document).shown], [{}, ['/toys']]);
});

test('a discriminator never changes the verdict', () => {
  const bodies = [undefined, null, 'cat', 'Dog', 'hound', 1].flatMap((kind) =>
    [{}, { lives: 1 }, { lives: 'x' }, { bark: 'a' }, { lives: 1, bark: 'a' }].map((rest) => ({
      kind,
      ...rest,
    })),
  );
  for (const kind of [string, { type: ['string', 'null'] }, { enum: ['cat', 'hound'] }, undefined]) {
    const Cat = object({ kind, lives: integer }, ['lives'], { additionalProperties: false });
    const Dog = object({ kind, bark: string });
    const family = { Pet: object({ kind }, [], { discriminator }), ...heirs };
    for (const [root, schemas] of [
      [union, { Cat, Dog }],
      [
        { anyOf: union.oneOf, discriminator },
        { Cat, Dog },
      ],
      [ref('Pet'), family],
      [ref('Cat'), family],
    ]) {
      const { schema } = fromOpenAPI(api(root, schemas, {}, '3.1.0'), 'addPet');
      const plain = { ...root, components: { schemas } };
      for (const body of bodies)
        assert.equal(
          validate(schema, body).valid,
          validate(plain, body).valid,
          JSON.stringify([root, kind, body]),
        );
    }
  }
});

test('allowOverlap accepts a body that several alternatives match', () => {
  const document = api(union, { Cat: object({ kind: string }), Dog: object({ kind: string }) });
  const accepts = (options) =>
    validate(fromOpenAPI(document, 'addPet', options).schema, { kind: 'cat' }).valid;
  assert.deepEqual([accepts({}), accepts({ allowOverlap: true })], [false, true]);
});

test('an optional upload, or a list of them, is a file input whose bytes are sent', async () => {
  const orNull = (schema) => ({ anyOf: [schema, { type: 'null' }] });
  const listOf = (items) => ({ type: 'array', items });
  for (const file of [
    { ...string, format: 'binary' },
    { ...string, contentMediaType: 'application/octet-stream' },
    ref('File'),
  ]) {
    const properties = {
      a: orNull(file),
      b: orNull(listOf(file)),
      c: listOf(orNull(file)),
      d: orNull(string),
    };
    const requestBody = { content: { 'multipart/form-data': { schema: object(properties) } } };
    const document = api({}, { File: { contentMediaType: 'image/png' } }, { requestBody }, '3.1.0');
    const form = formOf(document);
    assert.deepEqual(
      form.shown.map((at) => form.field(at).widget),
      ['file', 'files', 'files', 'text'],
    );
    const url = 'data:image/png;name=a.png;base64,AP8=';
    const data = { a: url, b: [url], c: [url, null], d: null };
    assert.ok(form.accepts(data));
    const sent = await toRequest(document, 'addPet', data, { server: 'https://example.com' }).formData();
    assert.deepEqual(
      [...sent].map(([name, { size }]) => name + size),
      ['a2', 'b2', 'c2'],
    );
  }
});

test('a tag that is a number is written as one', () => {
  const mapping = { 1: 'Cat', 2: 'Dog' };
  const schemas = { Cat: object({ kind: integer }, ['kind']), Dog: object({ kind: integer }, ['kind']) };
  const form = formOf(api({ anyOf: union.oneOf, discriminator: { ...discriminator, mapping } }, schemas));
  form.holds({ kind: 1 });
  form.branch('', 1);
  form.holds({ kind: 2 });
});
