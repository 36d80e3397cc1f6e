import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { arrayOf, object, openForm, string } from '../../../test/support/headless.js';
import { validate } from '../index.js';
import { LIMITS } from '../limits.js';

const nest = (depth, wrap, innermost) => Array.from({ length: depth }).reduce(wrap, innermost);
const codes = ({ store }) =>
  store.diagnostics.filter(({ severity }) => severity === 'error').map(({ code }) => code);
const definitions = (count, define) => ({
  $ref: '#/$defs/0',
  $defs: {
    ...Array.from({ length: count }, (_, index) => define({ $ref: `#/$defs/${index + 1}` }, index)),
    [count]: string,
  },
});

test('data nested to the limit opens, is checked to the bottom and can be edited', () => {
  const schema = { anyOf: [string, object({ a: { allOf: [{ $ref: '#' }] } }, ['a'])] };
  const form = openForm(schema, { data: nest(LIMITS.nesting, (a) => ({ a }), 5) });
  const bottom = '/a'.repeat(LIMITS.nesting);
  assert.deepEqual([codes(form), form.errorsAt], [[], [bottom]]);
  form.type(bottom, 'x');
  assert.deepEqual(form.errorsAt, []);
});

test('data past a limit is kept as it came, and refused with the reason', () => {
  const cyclic = {};
  cyclic.self = cyclic;
  for (const [data, reason] of [
    [nest(LIMITS.nesting + 1, (a) => ({ a }), 5), /nested deeper/],
    [cyclic, /nested deeper/],
    [{ s: 'x'.repeat(LIMITS.size) }, /larger than/],
  ]) {
    const form = openForm({}, { data });
    assert.equal(form.data, data);
    assert.match(form.store.errors[0].message, reason);
    assert.match(validate({}, data).errors[0].message, reason);
  }
});

test('data just under the size limit opens', () => {
  assert.deepEqual(
    openForm(object({ s: string }), { data: { s: 'x'.repeat(LIMITS.size - 20) } }).errorsAt,
    [],
  );
});

test('a schema nested to the limit opens; past it, or too large, it is a diagnostic', () => {
  const nested = (depth) => nest(depth, (a) => object({ a }, ['a']), string);
  assert.deepEqual(openForm(nested(LIMITS.nesting)).errorsAt, ['/a'.repeat(LIMITS.nesting)]);
  for (const schema of [
    nested(LIMITS.nesting + 1),
    nested(20_000),
    { description: 'x'.repeat(LIMITS.size) },
  ]) {
    assert.deepEqual(codes(openForm(schema)), ['limit']);
  }
});

test('minItems is filled up to the limit and no further', () => {
  assert.deepEqual(openForm(arrayOf(string, { minItems: LIMITS.filledItems })).errorsAt, []);
  for (const minItems of [LIMITS.filledItems + 1, 1e15]) {
    const form = openForm(arrayOf(string, { minItems }));
    assert.deepEqual(
      [form.data.length, form.errorsAt, form.store.diagnostics[0].code],
      [LIMITS.filledItems, [''], 'too-many-items'],
    );
  }
});

test('a required recursive property stops at an Add button', () => {
  const form = openForm(object({ next: { $ref: '#' } }, ['next']));
  assert.deepEqual(form.errorsAt, ['/next/next']);
  assert.deepEqual(form.field('/next/next').children, []);
});

test('a recursive default ends', () => {
  openForm(object({ next: { $ref: '#', default: {} } })).holds({ next: {} });
});

test('required values that multiply stop at the limit, with a diagnostic', () => {
  for (const schema of [
    definitions(40, (next) => object({ a: next, b: next }, ['a', 'b'])),
    nest(4, (items) => arrayOf(items, { minItems: 1000 }), string),
  ]) {
    const form = openForm(schema);
    assert.ok(codes(form).includes('limit'));
    assert.ok(form.store.root.size < 3 * LIMITS.filledValues);
  }
});

test('references that multiply are followed once', () => {
  for (const keyword of ['allOf', 'anyOf', 'oneOf']) {
    const form = openForm(
      definitions(60, (next) => ({ [keyword]: [next, { ...next }] })),
      { data: 5 },
    );
    assert.deepEqual(form.errorsAt, ['']);
    form.type('', '6');
    assert.equal(String(form.data), '6');
  }
});

test('many nested unions open in the branch of the data', () => {
  const form = openForm(
    definitions(100, (next, index) => ({ oneOf: [{ type: 'integer', const: index }, next] })),
    { data: 'x' },
  );
  assert.deepEqual([form.errorsAt, form.field('').kind], [[], 'string']);
});

test('a chain of references too long to follow is said to be so', () => {
  const schema = definitions(10_000, (next) => next);
  assert.match(validate(schema, 5).errors.at(-1).message, /too long a chain/);
  assert.match(openForm(schema, { data: 5 }).store.errors[0].message, /nested too deeply/);
});

test('a reference cycle is a diagnostic at its field, and the rest of the form works', () => {
  const form = openForm(object({ bad: { $ref: '#/properties/bad' }, good: string }), { data: { bad: 1 } });
  form.type('/good', 'x');
  assert.deepEqual([form.field('/bad').diagnostics[0].code, form.data], ['ref-cycle', { bad: 1, good: 'x' }]);
});

test('a schema whose references are links between objects works', () => {
  const node = object({ name: string });
  node.properties.next = node;
  const form = openForm(node);
  form.add('/next');
  form.type('/next/name', 'x');
  form.holds({ next: { name: 'x' } });
});

test('an absent object shows its fields up to the limit, and Add beyond it', () => {
  const wide = (count) => object({ box: object({ ...Array(count).fill(string) }) });
  assert.equal(openForm(wide(LIMITS.openFields)).field('/box').children.length, LIMITS.openFields);
  const form = openForm(wide(LIMITS.openFields + 1));
  assert.deepEqual(form.shown, ['/box']);
  form.add('/box');
  assert.equal(form.field('/box').children.length, LIMITS.openFields + 1);
});

test('a field does not keep its earlier versions alive', async () => {
  const form = openForm({ oneOf: [object({ a: string }), string] });
  const first = new WeakRef(form.field(''));
  form.type('/a', 'text');
  form.field('');
  setFlagsFromString('--expose-gc');
  await setImmediate();
  runInNewContext('gc')();
  assert.equal(first.deref(), undefined);
  assert.equal(form.field('/a').text, 'text');
});
