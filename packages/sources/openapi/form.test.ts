import assert from 'node:assert/strict';
import { test } from 'node:test';
import { integer, object, openForm, string } from '../../../test/support/headless.js';
import { diagnose, validate } from '../../core/index.js';
import { fromOpenAPI } from '../index.js';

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
  Cat: { allOf: [ref('Pet'), object({ lives: integer })] },
  Dog: { allOf: [ref('Pet'), object({ bark: string })] },
};

for (const [name, schemas] of Object.entries({
  'beside oneOf': {
    Pet: union,
    Cat: object({ lives: integer }),
    Dog: object({ kind: string, bark: string }),
  },
  'on a parent': { Pet: object({ kind: string }, ['kind'], { discriminator }), ...heirs },
  'on a parent that lists its heirs': {
    Pet: { ...object({ kind: { ...string, readOnly: true } }), ...union },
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
      if (name === 'on a parent') form.pick(`${at}/kind`, 'Dog');
      else form.branch(at, 1);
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
    [{ swagger: '2.0' }, 'a', /Swagger 2.0.*convert/],
    [{ openapi: '4.0.0' }, 'a', /4.0.0 is not supported/],
    [{ $jsonSchema: {} }, 'a', /use fromMongo/],
    ['openapi: 3.0.0', 'a', /parse it first/],
    [api(string, {}, { requestBody: { $ref: 'other.yaml#/a' } }), 'addPet', /another file/],
  ] as const)
    assert.throws(() => fromOpenAPI(given, name), { name: 'SourceError', message });
});
