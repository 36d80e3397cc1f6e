import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  arrayOf,
  boolean,
  integer,
  number,
  object,
  openForm,
  string,
} from '../../../test/support/headless.js';

const frozen = (value) => JSON.parse(JSON.stringify(value), (_, part) => Object.freeze(part));

test('loaded data survives an edit elsewhere, whatever it holds, in its key order', () => {
  const data = frozen({ z: { deep: [null] }, n: 'five', e: 'old', o: 7, l: {}, a: 'x' });
  const form = openForm(
    object({ a: string, n: integer, e: { enum: ['new'] }, o: object({}), l: arrayOf(string) }),
    { data },
  );
  form.type('/a', 'y');
  form.holds({ ...data, a: 'y' });
  assert.equal(form.data.z, data.z);
  assert.deepEqual(form.errorsAt.sort(), ['/e', '/l', '/n', '/o']);
  for (const pointer of form.errorsAt) assert.equal(form.field(pointer).messages.length, 1, pointer);
  assert.equal(form.field('/n').text, 'five');
  assert.equal(form.field('/o').kind, 'json');
});

test('any string is a key', () => {
  const keys = ['', '0', 'a.b', 'a/b', '~', '__proto__', 'constructor', 'toString'];
  const form = openForm(object(Object.fromEntries(keys.map((key) => [key, string])), keys));
  assert.equal(form.errorsAt.length, keys.length);
  for (const pointer of form.shown) form.type(pointer, 'v');
  assert.deepEqual(Object.keys(form.data).sort(), keys.toSorted());
  assert.equal(Object.getPrototypeOf(form.data), Object.prototype);
  assert.deepEqual(form.errorsAt, []);
});

test('a key that is cleared and typed again keeps its place', () => {
  const form = openForm(object({ a: number, b: string }), { data: { a: 1, b: 'x' } });
  form.type('/a', '-2');
  form.holds({ a: -2, b: 'x' });
});

test("mutating the page's copy reaches the form only when it is handed back", () => {
  const schema = object({ box: object({ n: integer }) });
  const form = openForm(schema, { data: { box: { n: 1 } } });
  form.data.box.n = 'bad';
  assert.deepEqual(form.errorsAt, []);
  form.store.configure({ schema }, { data: { ...form.data }, answer: false });
  assert.deepEqual(form.errorsAt, ['/box/n']);
});

test('defaults fill loaded objects and items, but never replace a value', () => {
  const item = object({ n: { ...integer, default: 1 } });
  const form = openForm(
    object({
      l: arrayOf(item),
      s: { type: ['string', 'null'], default: 'x' },
      f: { ...boolean, default: true },
    }),
    {
      data: { l: [{}, { n: 0 }], s: null, f: false },
    },
  );
  form.holds({ l: [{ n: 1 }, { n: 0 }], s: null, f: false });
  assert.equal(form.store.dirty, false);
});

test("a container's default wins over its children's, which complete it", () => {
  const inner = object({ a: { ...string, default: 'child' }, b: { ...string, default: 'b' } }, [], {
    default: { a: 'parent' },
  });
  openForm(object({ inner })).holds({ inner: { a: 'parent', b: 'b' } });
});

test('a default that breaks a rule beside its reference is not filled', () => {
  const form = openForm({
    properties: { n: { $ref: '#/$defs/n', minimum: 5 } },
    $defs: { n: { ...integer, default: 1 } },
  });
  form.holds({});
});

test('a cleared default stays away when its optional object goes and comes back', () => {
  const form = openForm(object({ ship: object({ city: string, land: { ...string, default: 'NL' } }) }));
  assert.equal(form.field('/ship/land').placeholder, 'NL');
  form.type('/ship/city', 'x');
  form.type('/ship/land', '');
  form.type('/ship/city', '');
  form.holds({});
  form.type('/ship/city', 'y');
  form.holds({ ship: { city: 'y' } });
});

test('optional objects wake and go through every level, with what had to be in them', () => {
  const inner = object({ s: string, kind: { const: 'k' }, flag: boolean, list: arrayOf(string) }, [
    'kind',
    'flag',
    'list',
  ]);
  const form = openForm(object({ a: object({ b: inner }) }));
  form.type('/a/b/s', 'x');
  form.holds({ a: { b: { s: 'x', kind: 'k', flag: false, list: [] } } });
  form.type('/a/b/s', '');
  form.holds({});
});

test('a loaded or opened object stays when its last value is cleared', () => {
  const form = openForm(object({ a: object({ s: string }), next: { $ref: '#' } }), {
    data: { a: { s: 'x' } },
  });
  form.type('/a/s', '');
  form.add('/next');
  form.type('/next/a/s', 'x');
  form.type('/next/a/s', '');
  form.holds({ a: {}, next: {} });
});

test('half-typed text in an absent object blocks the form and creates nothing', () => {
  const form = openForm(object({ a: object({ n: number, d: { ...string, default: 'x' } }) }));
  form.type('/a/n', '-');
  form.holds({});
  assert.deepEqual(form.errorsAt, ['/a/n']);
  form.type('/a/n', '');
  assert.deepEqual(form.errorsAt, []);
});

test('a required nullable value becomes null in every spelling', () => {
  const nullable = [
    { type: ['integer', 'null'] },
    { anyOf: [integer, { type: 'null' }] },
    { oneOf: [{ type: 'null' }, integer] },
    { ...integer, nullable: true },
  ];
  for (const n of nullable) {
    const form = openForm(object({ n }, ['n']), { data: { n: 1 } });
    assert.deepEqual(form.field('/n').choosers, []);
    form.type('/n', '');
    form.holds({ n: null });
    assert.deepEqual(form.errorsAt, []);
  }
});

test('a required nullable object that was null goes back to null', () => {
  const form = openForm(object({ o: { anyOf: [object({ s: string }), { type: 'null' }] } }, ['o']), {
    data: { o: null },
  });
  form.type('/o/s', 'x');
  form.holds({ o: { s: 'x' } });
  form.type('/o/s', '');
  form.holds({ o: null });
});

test('consent is never given for the person, in any spelling', () => {
  for (const agree of [
    { const: true },
    { enum: [true] },
    { ...boolean, enum: [true] },
    { allOf: [boolean, { const: true }] },
  ]) {
    const form = openForm(object({ agree }, ['agree']));
    form.holds({ agree: false });
    assert.equal(form.field('/agree').widget, 'checkbox');
    assert.deepEqual(form.field('/agree').messages, []);
  }
});

test('a required null is filled, and an optional constant is offered', () => {
  const form = openForm(object({ n: { type: 'null' }, c: { const: 'v' } }, ['n']));
  form.holds({ n: null });
  form.pick('/c', 'v');
  form.holds({ n: null, c: 'v' });
});

test('in hint mode loaded data is left exactly as it is', () => {
  const schema = object(
    { s: { ...string, default: 'x' }, flag: boolean, l: arrayOf(object({ n: { ...integer, default: 1 } })) },
    ['flag'],
  );
  const form = openForm(schema, { data: {}, defaults: 'hint' });
  form.holds({});
  assert.equal(form.field('/s').placeholder, 'x');
  form.add('/l');
  form.holds({ l: [{}] });
});

test('numbers are never rounded or guessed', () => {
  const readings = [
    ['en', '0.07', 0.07],
    ['en', '+1.50', 1.5],
    ['en', '.5e1', 5],
    ['en', '1,234.5', 1234.5],
    ['en', '１２', 12],
    ['de', '1,5', 1.5],
    ['de', '1.5', 1.5],
    ['de', '1.234,5', 1234.5],
    ['fr', '1\u202f234,5', 1234.5],
    ['ar', '١٢٫٥', 12.5],
    ['en', '1,234', /ambiguous/],
    ['de', '1.234', /ambiguous/],
    ['en', '1,5', /Enter a number/],
    ['en', '0x10', /Enter a number/],
    ['en', 'Infinity', /Enter a number/],
    ['en', '1e999', /more digits/],
    ['en', '1e-999', /more digits/],
    ['en', '0.12345678901234567890123', /more digits/],
  ];
  for (const [lang, text, expected] of readings) {
    const form = openForm(object({ n: { ...number, multipleOf: 0.01 } }), { lang });
    form.type('/n', text);
    assert.equal(form.field('/n').text, text);
    if (typeof expected === 'number')
      assert.deepEqual([form.data, form.errorsAt], [{ n: expected }, []], text);
    else assert.match(form.field('/n').messages.join(), expected, text);
  }
});

test('JSON text that is unfinished, or would be rounded, blocks the form and keeps the last good value', () => {
  const form = openForm(object({ any: {} }));
  form.type('/any', '{"a":[1]}');
  for (const text of ['{"a":[1', '{"a":9007199254740993}']) {
    form.field('/any').input(text);
    form.holds({ any: { a: [1] } });
    assert.deepEqual(form.errorsAt, ['/any']);
  }
});

test('dates and times are written with seconds and the local offset, and shown on the local clock', (context) => {
  const zone = process.env.TZ;
  context.after(() => (zone ? (process.env.TZ = zone) : delete process.env.TZ));
  const schema = object({ t: { ...string, format: 'time' }, w: { ...string, format: 'date-time' } });
  for (const [name, offset, shown] of [
    ['UTC', 'Z', '12:00'],
    ['Asia/Kathmandu', '+05:45', '17:45'],
    ['America/Panama', '-05:00', '07:00'],
  ]) {
    process.env.TZ = name;
    const form = openForm(schema, { data: { t: '12:00:00Z', w: '2026-03-01T12:00:00.000Z' } });
    assert.deepEqual([form.field('/t').text, form.field('/w').text], [shown, `2026-03-01T${shown}`]);
    form.field('/t').input('09:30');
    form.field('/w').input('2026-03-01T09:30:15');
    form.holds({ t: `09:30:00${offset}`, w: `2026-03-01T09:30:15.000${offset}` });
  }
});

test('a loaded date that a date input cannot show is shown as text', () => {
  const { widget, text } = openForm({ ...string, format: 'date' }, { data: 'yesterday' }).field('');
  assert.deepEqual({ widget, text }, { widget: 'text', text: 'yesterday' });
});

test('undo takes back a run of typing as one step, and redo brings it again', () => {
  const form = openForm(object({ a: string, l: arrayOf(string) }), { data: { l: ['x'] } });
  form.type('/a', 'abc');
  form.remove('/l/0');
  form.store.travel('undo');
  form.holds({ l: ['x'], a: 'abc' });
  form.store.travel('undo');
  form.holds({ l: ['x'] });
  assert.equal(form.store.dirty, false);
  form.store.travel('redo');
  assert.deepEqual([form.changes.at(-1).data, form.store.dirty], [{ l: ['x'], a: 'abc' }, true]);
});

test('a new schema keeps what was entered, and drops only untouched defaults', () => {
  const first = object({ a: { ...string, default: 'a' }, b: string });
  const second = object({ c: { ...string, default: 'c' } });
  const [untouched, edited] = [openForm(first), openForm(first)];
  edited.type('/b', 'x');
  for (const form of [untouched, edited]) form.store.configure({ schema: second });
  untouched.holds({ c: 'c' });
  edited.holds({ a: 'a', b: 'x', c: 'c' });
});
