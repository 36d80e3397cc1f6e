import assert from 'node:assert/strict';
import { test } from 'node:test';
import { arrayOf, boolean, integer, object, openForm, string, when } from '../../../test/support/headless.js';

const engine = { enum: ['pg', 'mysql', 'sqlite'] };
const byEngine = (pg, mysql, always = {}) =>
  object({ engine, ...always }, [], {
    allOf: [
      { if: when('engine', 'pg'), then: object(pg) },
      { if: when('engine', 'mysql'), then: object(mysql) },
    ],
  });
const port = (value) => ({ port: { ...integer, default: value } });
function visit(form, ...engines) {
  return engines.map((name) => {
    form.pick('/engine', name);
    const { engine: _, ...rest } = form.data;
    return rest;
  });
}

test('a default follows the condition, over a general one, and goes where there is none', () => {
  const ports = (always) =>
    visit(openForm(byEngine(port(5432), port(3306), always)), 'pg', 'mysql', 'sqlite').map((one) => one.port);
  assert.deepEqual(ports({ port: integer }), [5432, 3306, undefined]);
  assert.deepEqual(ports(port(1)), [5432, 3306, 1]);
  openForm(byEngine(port(5432), port(3306), port(1)), { data: { engine: 'pg' } }).holds({
    engine: 'pg',
    port: 5432,
  });
});

test('a value that was loaded, typed or given by the page stays, even if it equals the default', () => {
  const schema = byEngine(port(5432), port(3306));
  const [loaded, typed, answered] = [{ engine: 'pg', port: 5432 }, {}, {}].map((data) =>
    openForm(schema, { data }),
  );
  for (const form of [typed, answered]) form.pick('/engine', 'pg');
  typed.type('/port', '5432');
  answered.store.configure({ schema }, { data: { engine: 'pg', port: 7 }, answer: true });
  assert.deepEqual(
    [loaded, typed, answered].map((form) => visit(form, 'mysql')[0].port),
    [5432, 5432, 7],
  );
});

test('defaults follow in groups, rows, and the untouched part of a default object', () => {
  const parts = (value) => ({
    box: object({ host: string, ...port(value) }),
    rows: arrayOf(object(port(value))),
    preset: { ...object({ host: string, port: integer }), default: { host: 'local', port: value } },
  });
  const form = openForm(byEngine(parts(1), parts(2)), { data: { engine: 'pg' } });
  form.type('/box/host', 'a');
  form.type('/preset/host', 'b');
  form.add('/rows');
  assert.deepEqual(visit(form, 'mysql'), [
    { box: { host: 'a', port: 2 }, rows: [{ port: 2 }], preset: { host: 'b', port: 2 } },
  ]);
});

test('a default follows a branch, and a new schema', () => {
  const kind = (name, value) => object({ kind: { const: name }, host: string, ...port(value) }, ['kind']);
  const form = openForm({ oneOf: [kind('a', 1), kind('b', 2)] });
  form.type('/host', 'h');
  form.branch('', 1);
  assert.equal(form.data.port, 2);
  form.store.configure({ schema: kind('b', 3) });
  assert.deepEqual(form.data, { kind: 'b', host: 'h', port: 3 });
});

test('choices that the new list lacks go, one by one, and come back', () => {
  const lists = (values) => ({
    one: { enum: values },
    many: arrayOf({ enum: values }, { uniqueItems: true }),
  });
  const data = { engine: 'pg', one: 'a', many: ['a', 'b'] };
  const form = openForm(byEngine(lists(['a', 'b']), lists(['b', 'c']), { one: string }), { data });
  assert.deepEqual(visit(form, 'mysql'), [{ many: ['b'] }]);
  form.pick('/one', 'c');
  assert.deepEqual(visit(form, 'pg', 'mysql'), [
    { one: 'a', many: ['a', 'b'] },
    { one: 'c', many: ['b'] },
  ]);
});

test('a value of another type goes, half-typed or not, and one that is merely invalid stays', () => {
  const form = openForm(
    byEngine({ a: integer, b: integer, c: string }, { a: string, b: string, c: { ...string, minLength: 9 } }),
    { data: { engine: 'pg', a: 1, c: 'x' } },
  );
  form.type('/b', '-');
  assert.deepEqual([visit(form, 'mysql'), form.errorsAt], [[{ c: 'x' }], ['/c']]);
  assert.deepEqual([visit(form, 'pg'), form.field('/b').text], [[{ a: 1, c: 'x' }], '-']);
});

test('a loaded misfit stays through a condition that is not about its list', () => {
  const schema = byEngine({ size: { title: 'Size' } }, {}, { size: { enum: ['s'] } });
  assert.deepEqual(visit(openForm(schema, { data: { size: 'xl' } }), 'pg'), [{ size: 'xl' }]);
});

test('an optional group goes with its last answer, unless it was loaded', () => {
  const mail = { ...object({ host: string, tls: boolean, on: boolean, ...port(25) }, ['host', 'on']) };
  const schema = object({ mail: { ...mail, type: ['object', 'null'] } });
  for (const [data, expected] of [
    [{}, {}],
    [{ mail: null }, { mail: null }],
    [{ mail: {} }, { mail: { on: false, port: 25, tls: false } }],
  ]) {
    const form = openForm(schema, { data, empty: 'null' });
    form.type('/mail/host', 'x');
    form.toggle('/mail/tls');
    form.toggle('/mail/tls');
    form.type('/mail/host', '');
    assert.deepEqual(form.data, expected);
  }
});

test('a "no" that says something keeps its group', () => {
  const schema = object({ a: object({ on: { ...boolean, default: true } }), b: object({ on: boolean }) });
  const form = openForm(schema, { uiSchema: { b: { on: { 'ui:widget': 'radio' } } } });
  form.toggle('/a/on');
  form.toggle('/a/on');
  form.pick('/b/on', 'Yes');
  form.pick('/b/on', 'No');
  form.holds({ a: { on: false }, b: { on: false } });
});

test('an optional list that may not be empty goes again, unless it was loaded', () => {
  const some = { minItems: 1, uniqueItems: true };
  const schema = object({
    loaded: arrayOf(string, some),
    free: arrayOf(string),
    ticks: arrayOf({ enum: ['a'] }, some),
  });
  const form = openForm(schema, { data: { loaded: ['x'] } });
  form.add('/free');
  for (const pointer of ['/loaded/0', '/free/0']) form.remove(pointer);
  form.pick('/ticks', 'a');
  form.pick('/ticks', 'a');
  form.holds({ loaded: [], free: [] });
});

test('a tuple that exists gets its defaults, and no invented number', () => {
  const tuple = (...prefixItems) => ({ type: 'array', prefixItems });
  const seven = { ...integer, default: 7 };
  const schema = object(
    { short: tuple(seven, seven), gap: tuple(integer, seven), absent: tuple(seven, seven) },
    ['gap'],
  );
  const form = openForm(schema, { data: { short: [1] } });
  form.holds({ short: [1, 7], gap: [] });
  form.type('/gap/0', '2');
  form.add('/absent');
  form.type('/short/1', '');
  form.holds({ short: [1], gap: [2, 7], absent: [7, 7] });
});

test('an absent read-only value does not block, at any depth, and a wrong one does', () => {
  const id = { ...integer, readOnly: true };
  const audit = { ...object({ by: string }, ['by']), readOnly: true };
  const schema = object({ id, audit, rows: arrayOf(object({ id }, ['id'])) }, ['id', 'audit']);
  assert.deepEqual(openForm(schema, { data: { rows: [{}] } }).errorsAt, []);
  assert.deepEqual(openForm(schema, { data: { id: 'x' } }).errorsAt, ['/id']);
});

test('hidden unknown keys stay in the data, and show when they are an error', () => {
  const data = { a: '', extra: 1 };
  const shown = (rest) => openForm(object({ a: string }, [], rest), { data, unknownKeys: 'hide' }).shown;
  assert.deepEqual(shown({}), ['/a']);
  assert.deepEqual(shown({ additionalProperties: false }), ['/a', '/extra']);
  assert.deepEqual(shown({ additionalProperties: integer }), ['/a', '/extra']);
});
