import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openForm } from '../../test/support/headless.js';
import { validate } from '../core/index.js';
import { ajvValidator } from './index.js';

const DRAFT_4 = 'http://json-schema.org/draft-04/schema#';
const DRAFT_6 = 'http://json-schema.org/draft-06/schema#';
const DRAFT_7 = 'http://json-schema.org/draft-07/schema#';
const DRAFT_2019 = 'https://json-schema.org/draft/2019-09/schema';
const DRAFT_2020 = 'https://json-schema.org/draft/2020-12/schema';

const even = {
  keyword: 'even',
  type: 'number',
  metaSchema: { type: 'boolean' },
  validate: (_, n) => n % 2 === 0,
  error: { message: 'Enter an even number' },
};

/** Asks the validator as the form does. */
function ask(validator, schema, data, more = {}) {
  const { errors } = validate(schema, data, { formats: true, schemas: more.schemas });
  return validator.validate({ schema, data, errors, usesKeyword: () => true, ...more });
}
const places = (errors) => errors.map(({ pointer, keyword }) => `${pointer} ${keyword}`);
const check = (schema, data, options = undefined, more = {}) =>
  places(ask(ajvValidator(options), schema, data, more));

const pet = {
  $defs: {
    cat: {
      properties: { kind: { const: 'cat' }, lives: { maximum: 9 }, mail: { format: 'email' } },
      required: ['kind'],
    },
    dog: {
      properties: { kind: { const: 'dog' }, legs: { even: true }, mail: { format: 'uri' } },
      required: ['kind', 'name'],
    },
  },
  oneOf: [{ $ref: '#/$defs/cat' }, { $ref: '#/$defs/dog' }],
};

for (const [name, schema, data] of [
  ['a missing property with an awkward name', { required: ['a/b', '', 'constructor'] }, {}],
  ['a forbidden property', { additionalProperties: false }, { 'x~y': 1 }],
  ['a false schema', { properties: { a: false } }, { a: 1 }],
  ['a dependent property', { dependentRequired: { a: ['b'] }, dependencies: { a: ['c'] } }, { a: 1 }],
  [
    'bad property names',
    { propertyNames: { $ref: '#/$defs/n' }, $defs: { n: { maxLength: 1 } } },
    { aa: 1, b: 1, cc: 1 },
  ],
  ['a condition', { if: { required: ['a'] }, then: { required: ['b'] } }, { a: 1 }],
  ['a property that not forbids', { not: { required: ['a'] } }, { a: 1 }],
  ['surplus items', { prefixItems: [{}], items: false }, [1, 2, 3]],
  ['surplus items in the old spelling', { items: [{ type: 'string' }], additionalItems: false }, [1, 2]],
  ['unevaluated items', { prefixItems: [{}], unevaluatedItems: false }, [1, 2]],
  ['a list with no matching item', { contains: { const: 1 }, minContains: 2 }, [1, 2, 3]],
  ['an exclusive bound of draft 4', { $schema: DRAFT_4, minimum: 1, exclusiveMinimum: true }, 1],
  ['a fault in the chosen branch', pet, { kind: 'cat', lives: 10, mail: 'a@b.c' }],
  ['a tag that names no branch', pet, { kind: 'fish' }],
  ['two matching alternatives', { oneOf: [{ required: ['a'] }, { required: ['b'] }] }, { a: 1, b: 1 }],
  ['a fault beside a union', { ...pet, required: ['age'] }, { kind: 'dog' }],
  [
    'a wrong value under unevaluatedProperties',
    { anyOf: [{ properties: { a: { type: 'string' } } }], unevaluatedProperties: false },
    { a: 1 },
  ],
  ['wording from the schema', { minLength: 3, errorMessage: 'Too short' }, 'a'],
  ['alternatives that are all false', { anyOf: [false, false] }, 1],
  ['the schema false', false, 1],
]) {
  test(`the errors for ${name} are the form's own`, () => {
    const { errors } = validate(schema, data, { formats: true });
    assert.notEqual(errors.length, 0);
    assert.deepEqual(ask(ajvValidator(), schema, data), errors);
  });
}

test('each draft is read as itself', () => {
  for (const $schema of [DRAFT_4, DRAFT_6, DRAFT_7, DRAFT_2019, DRAFT_7.replace('http', 'https')]) {
    assert.deepEqual(check({ $schema, items: [{ type: 'string' }] }, [1, 2]), ['/0 type']);
  }
  assert.deepEqual(check({ $schema: DRAFT_7, unevaluatedProperties: false }, { a: 1 }), []);
  assert.deepEqual(check({ $schema: DRAFT_2019, unevaluatedProperties: false }, { a: 1 }), [
    '/a unevaluatedProperties',
  ]);
  assert.deepEqual(check({ $schema: DRAFT_2020, prefixItems: [{ type: 'string' }] }, [1]), ['/0 type']);
});

test('a schema that names no draft may mix old and new spellings', () => {
  const schema = {
    id: 'https://example.com/old.json',
    properties: {
      old: { items: [{ maximum: 1, exclusiveMaximum: true }], additionalItems: { type: 'null' } },
      new: {
        prefixItems: [{ $ref: '#/properties/old/items/0' }, { $ref: '#/properties/old/additionalItems' }],
      },
      named: { $ref: '#text' },
    },
    definitions: { text: { id: '#text', type: 'string' } },
  };
  const before = structuredClone(schema);
  assert.deepEqual(check(schema, { old: [0, null], new: [0, null], named: '' }), []);
  assert.deepEqual(check(schema, { old: [1], new: [1, 1], named: 1 }), [
    '/old/0 exclusiveMaximum',
    '/new/0 exclusiveMaximum',
    '/new/1 type',
    '/named type',
  ]);
  assert.deepEqual(schema, before);
});

test('a custom keyword is reported in its own words', () => {
  const errors = ask(
    ajvValidator({ keywords: [even] }),
    { properties: { 'a b': { even: true } } },
    { 'a b': 1 },
  );
  assert.deepEqual(errors, [
    {
      pointer: '/a b',
      keyword: 'even',
      message: 'Enter an even number',
      schemaPointer: '/properties/a b/even',
    },
  ]);
});

test('a custom keyword in an alternative counts only where the form shows it', () => {
  const dog = { kind: 'dog', name: 'Rex', legs: 3 };
  assert.deepEqual(check(pet, dog, { keywords: [even] }), ['/legs even']);
  assert.deepEqual(check(pet, dog, { keywords: [even] }, { usesKeyword: () => false }), [' oneOf']);
});

test('a laxer or stricter format wins, also beside and inside a failed union', () => {
  assert.deepEqual(check({ format: 'email' }, 'me', { formats: { email: true } }), []);
  assert.deepEqual(check({ format: 'email' }, 'a@b.org', { formats: { email: /\.com$/ } }), [' format']);
  assert.deepEqual(check(pet, { kind: 'cat', lives: 10, mail: 'me' }, { formats: { email: true } }), [
    '/lives maximum',
  ]);
  assert.deepEqual(check(pet, { kind: 'cat', mail: 'a@b.org' }, { formats: { email: /\.com$/ } }), [
    '/mail format',
  ]);
});

test('an instance lends its keywords, formats and schemas to any draft, and stays as it was', () => {
  for (const ajv of [new Ajv(), new Ajv2020()]) {
    ajv.addKeyword(even).addFormat('sku', /^S/).addSchema({ type: 'string' }, 'text');
    const known = Object.keys(ajv.refs);
    for (const $schema of [undefined, DRAFT_4, DRAFT_7, DRAFT_2020]) {
      const properties = { a: { even: true }, b: { format: 'sku' }, c: { $ref: 'text' } };
      const schema = { $schema, $id: 'https://example.com/s', 'x-note': 1, properties };
      assert.deepEqual(check(schema, { a: 1, b: 'x', c: 1 }, ajv), ['/a even', '/b format', '/c type']);
    }
    assert.deepEqual(Object.keys(ajv.refs), known);
    assert.equal(ajv.opts.allErrors, undefined);
  }
});

test('an $async schema is awaited, and a failure of its own code stays visible', async () => {
  const free = {
    keyword: 'free',
    async: true,
    async validate(_, name) {
      if (name === 'down') throw new Error('No connection');
      return name !== 'taken';
    },
  };
  const validator = ajvValidator({ keywords: [free] });
  const schema = { $async: true, properties: { name: { free: true } } };
  assert.deepEqual(await ask(validator, schema, { name: 'new' }), []);
  assert.deepEqual(places(await ask(validator, schema, { name: 'taken' })), ['/name free']);
  await assert.rejects(ask(validator, schema, { name: 'down' }), /No connection/);
});

test('other documents are found by address, by $id and from where the schema came from', () => {
  const text = { $schema: DRAFT_7, $id: 'https://example.com/text.json', type: 'string' };
  const broken = { $id: 5 };
  assert.deepEqual(check({ $ref: text.$id }, 1, {}, { schemas: [text] }), [' type']);
  assert.deepEqual(check({ $ref: 'a.json' }, 1, {}, { schemas: { broken, 'a.json': text } }), [' type']);
  const more = { address: 'https://example.com/root.json', schemas: { [text.$id]: text }, errors: [] };
  assert.deepEqual(check({ $ref: 'text.json' }, 1, {}, more), [' type']);
});

test('a schema is compiled once, and again when the other documents change', () => {
  let compilations = 0;
  const validator = ajvValidator({
    keywords: [{ keyword: 'counted', compile: () => (compilations++, () => true) }],
  });
  const schema = { counted: true };
  for (const data of [1, 2, 3]) ask(validator, schema, data);
  assert.equal(compilations, 1);
  ask(validator, schema, 1, { schemas: {} });
  assert.equal(compilations, 2);
});

test('a changed schema may keep its $id, even if the old one is among the documents', () => {
  const validator = ajvValidator(new Ajv());
  const old = { $id: 'https://example.com/s', type: 'string' };
  assert.deepEqual(ask(validator, old, 'a'), []);
  assert.deepEqual(ask(validator, { ...old, type: 'number' }, 1, { schemas: [old] }), []);
});

test('patterns and decimal multiples are read as the form reads them', () => {
  assert.deepEqual(check({ pattern: '^\\_\\-$' }, '_-'), []);
  assert.deepEqual(check({ pattern: '^\\p{L}$' }, 'é', new Ajv()), []);
  assert.deepEqual(check({ multipleOf: 0.01 }, 0.07), []);
  assert.deepEqual(check({ multipleOf: 0.01 }, 0.075), [' multipleOf']);
});

test('options that change data never reach the form', () => {
  const schema = { properties: { a: { type: 'number' }, b: { default: 1 } }, additionalProperties: false };
  const data = { a: '1', c: true };
  assert.deepEqual(check(schema, data, { coerceTypes: true, useDefaults: true, removeAdditional: true }), []);
  assert.deepEqual(data, { a: '1', c: true });
});

test('nothing is logged', (t) => {
  const spies = ['log', 'warn', 'error'].map((method) => t.mock.method(console, method));
  for (const given of [undefined, new Ajv()])
    check({ format: 'unknown', minimum: 1, 'x-note': 1 }, 'a', given);
  assert.deepEqual(
    spies.flatMap(({ mock }) => mock.calls),
    [],
  );
});

test('an invalid verdict has an error even if the keyword gives none', () => {
  const mute = Object.assign(() => ((mute.errors = [{}]), false), { errors: [] });
  assert.equal(check({ mute: true }, 1, { keywords: [{ keyword: 'mute', validate: mute }] }).length, 1);
});

test('a schema that AJV cannot compile throws with the reason', () => {
  assert.throws(() => check({ $ref: '#/nowhere' }, 1), /AJV cannot compile the schema: .*#\/nowhere/);
  assert.throws(() => check({ typo: 1 }, 1, { strict: true }), /unknown keyword: "typo"/);
});

test('$data confirms a password, and the message does not give it away', () => {
  const schema = {
    properties: { password: { type: 'string' }, again: { type: 'string', const: { $data: '1/password' } } },
  };
  const form = openForm(schema, { validator: ajvValidator({ $data: true }), data: { password: 'secret' } });
  form.type('/again', 'other');
  assert.deepEqual(form.errorsAt, ['/again']);
  assert.equal(form.store.errors[0].message, 'The two values must be the same');
  form.type('/again', 'secret');
  assert.deepEqual(form.errorsAt, []);
});

test('patterns of other dialects are read as the form reads them', () => {
  const schema = { properties: { a: { pattern: '\\A[[:digit:]]+\\z' }, b: { pattern: 'a++' } } };
  const errorsAt = (data) => openForm(schema, { validator: ajvValidator(), data }).errorsAt;
  assert.deepEqual([errorsAt({ a: '12', b: 'x' }), errorsAt({ a: 'x' })], [[], ['/a']]);
});

test('multipleOfPrecision makes AJV itself agree on decimal multiples', () => {
  const schema = { type: 'number', multipleOf: 0.01 };
  const inForm = (data) => !openForm(schema, { validator: ajvValidator(), data }).errorsAt.length;
  assert.deepEqual([inForm(19.99), new Ajv().validate(schema, 19.99)], [true, false]);
  const backEnd = new Ajv({ multipleOfPrecision: 6 });
  for (const amount of [19.99, 0.07, 1234567.89, 19.995])
    assert.equal(backEnd.validate(schema, amount), inForm(amount));
});
