import { countWork } from '../../../test/support/work.js';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build } from 'esbuild';
import fc from 'fast-check';
import { z } from 'zod';
import { fuzzing } from '../../../test/support/fuzz.js';
import { arrayOf, integer, object, string } from '../../../test/support/headless.js';
import { closedDocumentOf, documentOf, valueOf } from '../../../test/support/random-schemas.js';
import { compile, validate } from '../index.js';
import { LIMITS } from '../limits.js';

const nest = (depth, wrap, innermost) => Array.from({ length: depth }).reduce(wrap, innermost);
const chain = (count, define) => ({
  ...Array.from({ length: count }, (_, index) => define({ $ref: `#/$defs/${index + 1}` })),
  [count]: string,
});

/** Returns the verdicts. */
function assertAgrees(schema, samples, options = undefined) {
  const check = compile(schema, options);
  return samples.map((data) => {
    const result = check(data);
    assert.deepEqual(result, validate(schema, data, options));
    return result.valid;
  });
}

for (const draft of ['7', '2020-12'] as const) {
  test(`it answers as validate() does on generated schemas of draft ${draft}`, () => {
    const documents =
      draft === '7' ? documentOf(draft) : fc.oneof(documentOf(draft), closedDocumentOf(draft));
    const verdicts = new Set();
    fc.assert(
      fc.property(documents, fc.array(valueOf(2), { minLength: 10 }), (schema, samples) => {
        for (const verdict of assertAgrees(schema, samples, { draft })) verdicts.add(verdict);
      }),
      fuzzing(20_250_301, 200),
    );
    assert.equal(verdicts.size, 2);
  });
}

test('an object that is changed between calls is checked afresh', () => {
  const row = {
    oneOf: ['a', 'b'].map((tag) => object({ tag: { const: tag }, [tag]: integer }, ['tag', tag])),
  };
  for (const closing of [{}, { unevaluatedProperties: false }, { $ref: 'nowhere', if: false }]) {
    const schema = object({ rows: arrayOf(row, { uniqueItems: true }) }, [], closing);
    const data = {
      rows: [
        { tag: 'a', a: 1 },
        { tag: 'a', a: 2 },
      ],
    };
    const check = compile(schema);
    const faults = [
      () => {},
      () => (data.rows[1].a = 1),
      () => (data.rows[1].tag = 'b'),
      () => (data.rows[1].b = 1),
    ].map((change) => {
      change();
      assert.deepEqual(check(data), validate(schema, data));
      return check(data)
        .errors.flatMap(({ pointer }) => pointer || [])
        .join();
    });
    assert.deepEqual(faults, ['', '/rows', '/rows/1/b', '']);
  }
});

test('each answer is a new object', () => {
  const check = compile(string);
  check('a').errors.push({ message: 'own' });
  assert.deepEqual(check('a'), { valid: true, errors: [] });
});

test('it takes the options', () => {
  const options = { formats: true, draft: '4', schemas: { mail: { format: 'email' } } };
  assert.deepEqual(assertAgrees({ $ref: 'mail' }, ['a@b.example', 'a'], options), [true, false]);
  assert.deepEqual(assertAgrees({ format: 'email' }, ['a']), [true]);
});

test('what cannot be applied is told, also where another alternative fits', () => {
  const after = (rule) => ({ anyOf: [{ type: 'string', allOf: [rule] }, true] });
  for (const schema of [
    after({ $ref: 'nowhere' }),
    after({ $ref: '#' }),
    { ...after({ $ref: '#/$defs/0' }), $defs: chain(2_000, (next) => next) },
  ])
    assert.deepEqual(assertAgrees(schema, [5]), [false]);
  assert.deepEqual(assertAgrees({ not: { pattern: '(' } }, ['a']), [true]);
});

test('it keeps to the limits', () => {
  const cyclic = {};
  Object.assign(cyclic, { a: cyclic, b: cyclic });
  const deep = (depth) => nest(depth, (a) => ({ a }), 5);
  const long = (length) => ({ s: 'x'.repeat(length) });
  assert.deepEqual(
    assertAgrees({ additionalProperties: { allOf: [{ $ref: '#' }] } }, [
      ...[deep(LIMITS.nesting), long(LIMITS.size - 20)],
      ...[deep(LIMITS.nesting + 1), long(LIMITS.size), cyclic, undefined],
    ]),
    [true, true, false, false, false, false],
  );
  assert.deepEqual(assertAgrees(long(LIMITS.size), [1]), [false]);
});

test('an error at the bottom of deep data is found', () => {
  const schema = { anyOf: [string, object({ a: { $ref: '#' } }, ['a'])] };
  assert.deepEqual(
    assertAgrees(
      schema,
      ['x', 5].map((last) => nest(LIMITS.nesting, (a) => ({ a }), last)),
    ),
    [true, false],
  );
});

test('references that multiply are followed once', () => {
  for (const keyword of ['allOf', 'anyOf', 'oneOf']) {
    const $defs = chain(60, (next) => ({ [keyword]: [next, { ...next }] }));
    assert.deepEqual(assertAgrees({ $ref: '#/$defs/0', $defs }, ['a', 5]), [keyword !== 'oneOf', false]);
  }
});

test('values that JSON does not have, and odd keys, count as in validate()', () => {
  const values = [NaN, Infinity, -0, 1n, new Date(0), new Map(), () => {}, [undefined], Object.create(null)];
  const keys = [
    { constructor: 1 },
    JSON.parse('{"__proto__":1}'),
    Object.create({ a: 1 }),
    { a: undefined },
    {},
  ];
  for (const schema of [
    ...['number', 'integer', 'object', 'string'].map((type) => ({ type })),
    { minimum: 1 },
    { enum: [0, 1, new Date(0).toJSON()] },
    { items: false },
    { required: ['a'], maxProperties: 0 },
    { additionalProperties: false },
    { properties: JSON.parse('{"a":false,"constructor":false,"__proto__":false}') },
  ])
    assertAgrees(schema, [...values, ...keys]);
});

test('the refinements of a schema from code count', () => {
  const schema = z.object({ name: z.string().refine((name) => name !== 'root', 'Taken') });
  assert.deepEqual(assertAgrees(schema, [{ name: 'ada' }, { name: 'root' }, {}]), [true, false, false]);
});

test('a call costs a fraction of validate(), with or without an error', () => {
  const each = (make) => Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`p${index}`, make()]));
  const schema = object(each(() => ({ type: 'string', maxLength: 5 })));
  const check = compile(schema);
  for (const data of [each(() => 'a'), { ...each(() => 'a'), p100: 5 }]) {
    const share = countWork(() => check(data)).total / countWork(() => validate(schema, data)).total;
    assert.ok(share < 0.25, `It took ${share} of the work`);
  }
});

test('a page that does not import it has none of it', async () => {
  const filesFor = async (name) => {
    const stdin = { contents: `export { ${name} } from '../index.js'`, resolveDir: import.meta.dirname };
    const { metafile } = await build({ stdin, bundle: true, write: false, metafile: true, format: 'esm' });
    const [{ inputs }] = Object.values(metafile.outputs);
    return Object.keys(inputs).filter((file) => file.includes('/compiled/') && inputs[file].bytesInOutput);
  };
  assert.deepEqual(await filesFor('validate, diagnose'), []);
  assert.notDeepEqual(await filesFor('compile'), []);
});
