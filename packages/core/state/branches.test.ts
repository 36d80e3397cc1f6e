import assert from 'node:assert/strict';
import { test } from 'node:test';
import { arrayOf, boolean, integer, object, openForm, string, when } from '../../../test/support/headless.js';

const tagged = (kind, properties, required = []) =>
  object({ kind: { const: kind }, ...properties }, ['kind', ...required]);

test('switching keeps shared and unknown values, rewrites the tag, and restores the rest on the way back', () => {
  const schema = object({ id: string }, [], {
    oneOf: [tagged('a', { x: string, both: string }), tagged('b', { y: string, both: string })],
  });
  const data = { kind: 'a', x: '1', both: '2', id: '3', unknown: 4 };
  const form = openForm(schema, { data });
  form.branch('', 1);
  form.type('/y', '5');
  form.holds({ kind: 'b', both: '2', id: '3', unknown: 4, y: '5' });
  form.branch('', 0);
  form.holds(data);
  form.branch('', 1);
  assert.equal(form.data.y, '5');
});

test('a tag that is declared beside the union makes the choice, with no chooser', () => {
  const schema = object({ kind: { enum: ['a', 'b'] } }, ['kind'], {
    oneOf: [tagged('a', { x: string }), tagged('b', { y: { ...string, default: 'd' } })],
  });
  const form = openForm(schema);
  form.holds({ kind: 'a' });
  form.type('/x', '1');
  form.pick('/kind', 'b');
  form.holds({ kind: 'b', y: 'd' });
  assert.deepEqual(form.field('').choosers, []);
  form.pick('/kind', 'a');
  form.holds({ kind: 'a', x: '1' });
});

test('a default that was cleared in a branch does not return with the branch', () => {
  const form = openForm({ oneOf: [tagged('a', { x: { ...string, default: 'd' } }), tagged('b', {})] });
  form.type('/x', '');
  form.branch('', 1);
  form.branch('', 0);
  form.holds({ kind: 'a' });
});

test('half-typed text goes with its branch, and does not block the other', () => {
  const form = openForm({ oneOf: [tagged('a', { n: integer }), tagged('b', {})] });
  form.type('/n', '-');
  form.branch('', 1);
  assert.deepEqual(form.errorsAt, []);
  form.branch('', 0);
  assert.equal(form.field('/n').text, '-');
});

test('fields that only the old branch declared go from a shared child object too', () => {
  const form = openForm(
    {
      oneOf: [
        tagged('a', { box: object({ s: string, x: string }) }),
        tagged('b', { box: object({ s: string }) }),
      ],
    },
    { data: { kind: 'a', box: { s: '1', x: '2' } } },
  );
  form.branch('', 1);
  form.holds({ kind: 'b', box: { s: '1' } });
  form.branch('', 0);
  form.holds({ kind: 'a', box: { s: '1', x: '2' } });
});

test("a map branch's entries go and come back", () => {
  const form = openForm(
    { oneOf: [{ type: 'object', additionalProperties: integer }, object({ s: string }, ['s'])] },
    { data: { a: 1 } },
  );
  form.branch('', 1);
  form.holds({});
  form.branch('', 0);
  form.holds({ a: 1 });
});

test('between types the whole value goes and comes back', () => {
  const form = openForm(
    object({ v: { oneOf: [string, arrayOf(string), object({ a: string }, ['a']), { const: 'auto' }] } }),
    { data: { v: { a: 'x' } } },
  );
  form.branch('/v', 0);
  form.holds({});
  form.type('/v', 'text');
  form.branch('/v', 1);
  form.add('/v');
  form.type('/v/0', 'item');
  for (const [index, v] of [
    [2, { a: 'x' }],
    [0, 'text'],
    [3, 'auto'],
    [1, ['item']],
  ]) {
    form.branch('/v', index);
    form.holds({ v });
  }
});

test('a list of types stays on the chosen type, and null is one of them', () => {
  const form = openForm(object({ v: { type: ['string', 'integer', 'null'] } }));
  form.branch('/v', 1);
  form.type('/v', '5');
  form.type('/v', '');
  assert.equal(form.field('/v').kind, 'number');
  form.branch('/v', 2);
  form.holds({ v: null });
});

test('loaded data opens in the branch that it matches best, valid or not', () => {
  const schema = {
    anyOf: [
      string,
      object({ a: string }, ['a']),
      object({ b: integer, c: string }, ['b', 'c']),
      arrayOf(integer),
    ],
  };
  for (const [data, index, errorsAt] of [
    [{ b: 1, c: '' }, 2, []],
    [{ b: 'x' }, 2, ['/c', '/b']],
    [{ a: 1 }, 1, ['/a']],
    [['x'], 3, ['/0']],
  ]) {
    const form = openForm(schema, { data });
    assert.deepEqual([form.field('').choosers[0].selected, form.errorsAt], [index, errorsAt]);
  }
});

test('a loaded branch stays while its last telling value is cleared', () => {
  const form = openForm(
    { anyOf: [object({ a: string }), object({ b: string }, ['b'])] },
    { data: { b: 'x' }, defaults: 'hint' },
  );
  form.type('/b', '');
  assert.deepEqual(form.shown, ['/b']);
});

test('an optional union stays absent until it is chosen or edited', () => {
  const schema = object({ pay: { oneOf: [tagged('a', { x: string }), tagged('b', {})] } });
  const [typed, chosen] = [openForm(schema), openForm(schema)];
  typed.holds({});
  typed.type('/pay/x', '1');
  typed.holds({ pay: { x: '1', kind: 'a' } });
  chosen.branch('/pay', 1);
  chosen.holds({ pay: { kind: 'b' } });
});

test('nested unions have a chooser each', () => {
  const form = openForm({
    oneOf: [tagged('a', {}), { oneOf: [tagged('b', { y: string }), tagged('c', { z: string })] }],
  });
  form.branch('', 1);
  form.holds({ kind: 'b' });
  form.branch('', 1, 1);
  assert.deepEqual([form.data, form.shown], [{ kind: 'c' }, ['/z']]);
  form.branch('', 0);
  assert.deepEqual([form.data, form.errorsAt], [{ kind: 'a' }, []]);
});

test('each item has its own branch', () => {
  const form = openForm(arrayOf({ oneOf: [tagged('a', {}), tagged('b', {}), string] }));
  for (let count = 0; count < 3; count++) form.add('');
  form.branch('/1', 1);
  form.branch('/2', 2);
  form.holds([{ kind: 'a' }, { kind: 'b' }, '']);
});

test('alternatives that only constrain have no chooser, and say what would satisfy them', () => {
  const contact = openForm(
    object({ email: string, phone: string }, [], {
      anyOf: [{ required: ['email'] }, { required: ['phone'] }],
    }),
  );
  assert.deepEqual(
    [contact.field('').choosers, contact.store.errors[0].message],
    [[], 'Fill in at least one of: Email, Phone'],
  );
  const host = openForm({ ...string, anyOf: [{ format: 'ipv4' }, { format: 'ipv6' }] }, { data: 'x' });
  assert.deepEqual([host.field('').choosers, host.field('').kind], [[], 'string']);
  assert.match(host.store.errors[0].message, /ipv4.*ipv6/);
});

test('alternatives are named by title, tag, reference, properties or type', () => {
  const form = openForm({
    oneOf: [
      { title: 'Titled', ...object({ t: string }) },
      tagged('cat', {}),
      tagged('dog', {}),
      { $ref: '#/$defs/postalAddress' },
      object({ iban: string }),
      arrayOf(string),
      integer,
    ],
    $defs: { postalAddress: object({ zip: string }) },
  });
  assert.deepEqual(form.branchLabels(''), [
    ['Titled', 'cat', 'dog', 'Postal address', 'Iban', 'List (Text)', 'Whole number'],
  ]);
});

test('allOf narrows types, options and bounds', () => {
  const form = openForm(
    object({
      e: { allOf: [{ enum: [1, 2, 3] }, { enum: [2, 3, 4] }] },
      n: {
        allOf: [
          { type: 'number', minimum: 1 },
          { ...integer, minimum: 3 },
        ],
      },
    }),
  );
  assert.deepEqual(
    form.field('/e').options.map(({ value }) => value),
    [2, 3],
  );
  assert.deepEqual([form.field('/n').integer, form.field('/n').constraints.minimum], [true, 3]);
});

test('a chain of conditions unwinds together, and comes back together', () => {
  const form = openForm(
    object({ a: boolean }, [], {
      allOf: [
        { if: when('a', true), then: object({ b: { ...boolean, default: true } }) },
        { if: when('b', true), then: object({ c: string }) },
      ],
    }),
  );
  form.toggle('/a');
  form.type('/c', 'x');
  form.toggle('/a');
  form.holds({ a: false });
  form.toggle('/a');
  form.holds({ a: true, b: true, c: 'x' });
});

test('defaults decide conditions before the conditions give defaults', () => {
  const schema = object({ mode: { enum: ['a', 'b'], default: 'b' } }, [], {
    if: { properties: { mode: { const: 'a' } } },
    then: object({ x: { default: 1 }, both: { default: 'then' } }),
    else: object({ both: { default: 'else' } }),
  });
  openForm(schema).holds({ mode: 'b', both: 'else' });
});

test('a loaded value of a field that is not shown is kept', () => {
  const form = openForm(
    object({ on: boolean, s: string }, [], { if: when('on', true), then: object({ x: string }) }),
    { data: { on: false, x: 'kept' } },
  );
  form.type('/s', 'a');
  form.holds({ on: false, x: 'kept', s: 'a' });
});

test('a condition reaches into child objects and items', () => {
  const then = object({ box: object({ x: string }), rows: arrayOf(object({ y: string })) });
  const form = openForm(
    object({ on: boolean, box: object({}), rows: arrayOf(object({})) }, [], { if: when('on', true), then }),
    { data: { on: true, box: { x: '1' }, rows: [{ y: '2' }] } },
  );
  form.toggle('/on');
  form.holds({ on: false, box: {}, rows: [{}] });
  form.toggle('/on');
  form.holds({ on: true, box: { x: '1' }, rows: [{ y: '2' }] });
});

test('a field that is always there keeps its place and its value when a condition mentions it', () => {
  const form = openForm({
    allOf: [
      object({ on: boolean }),
      { if: when('on', true), then: object({ last: { minLength: 5 }, extra: string }) },
      object({ first: string, last: string }),
    ],
  });
  form.type('/last', 'x');
  form.toggle('/on');
  assert.deepEqual(form.shown, ['/on', '/extra', '/first', '/last']);
  form.toggle('/on');
  form.holds({ last: 'x', on: false });
});

test('what a condition made required is filled, and goes again if untouched', () => {
  const form = openForm(
    object({ on: boolean, flag: boolean, list: arrayOf(string) }, [], {
      if: when('on', true),
      then: { required: ['flag', 'list'] },
    }),
  );
  form.toggle('/on');
  form.holds({ on: true, flag: false, list: [] });
  form.toggle('/on');
  form.holds({ on: false });
});

test('dependencies work in every spelling', () => {
  const spellings = [
    { dependencies: { card: ['zip'], zip: object({ city: string }) } },
    { dependentRequired: { card: ['zip'] }, dependentSchemas: { zip: object({ city: string }) } },
  ];
  for (const spelling of spellings) {
    const form = openForm(object({ card: string, zip: string }, [], spelling));
    form.type('/card', '1');
    assert.deepEqual([form.errorsAt, form.field('/zip').required], [['/zip'], true]);
    form.type('/zip', '2');
    form.type('/city', '3');
    form.type('/zip', '');
    form.holds({ card: '1' });
  }
});

test('a property that dependentRequired alone names gets a field', () => {
  const form = openForm(object({ card: string }, [], { dependentRequired: { card: ['zip'] } }));
  form.type('/card', '1');
  assert.deepEqual(form.shown, ['/card', '/zip']);
  form.type('/zip', '2');
  form.type('/card', '');
  form.holds({ zip: 2 });
});

test('not stands at the property that it forbids', () => {
  assert.deepEqual(
    openForm(object({ a: string }, [], { not: { required: ['a'] } }), { data: { a: '' } }).errorsAt,
    ['/a'],
  );
});
