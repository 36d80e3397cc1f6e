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

test('a new item is blank, its default, or for a number null and an error', () => {
  const items = [
    [string, ''],
    [{ ...integer, default: 3 }, 3],
    [boolean, false],
    [arrayOf(string), []],
    [object({ a: { default: 1 } }), { a: 1 }],
    [number, null],
  ];
  for (const [item, expected] of items) {
    const form = openForm(arrayOf(item));
    form.add('');
    form.holds([expected]);
    assert.deepEqual(form.errorsAt, expected === null ? ['/0'] : []);
    assert.deepEqual(form.field('/0').messages, []);
  }
});

test('removing the last item leaves an empty list, even in an object that it woke', () => {
  const form = openForm(object({ box: object({ l: arrayOf(string) }) }));
  form.add('/box/l');
  form.remove('/box/l/0');
  form.holds({ box: { l: [] } });
});

test('a row takes its identity, half-typed text and branch along when it moves', () => {
  const form = openForm(arrayOf({ type: ['string', 'number'] }), { data: ['a', 'b'] });
  form.branch('/1', 1);
  form.type('/1', '-');
  const { id } = form.field('/1');
  form.up('/1');
  assert.deepEqual([form.field('/0').id, form.field('/0').kind, form.field('/0').text], [id, 'number', '-']);
  assert.deepEqual(form.errorsAt, ['/0']);
  form.remove('/0');
  form.holds(['a']);
  assert.deepEqual(form.errorsAt, []);
});

test('rows never share an identity', () => {
  const form = openForm(arrayOf(string), { data: ['a', 'b', 'c'], uiSchema: { 'ui:copyable': true } });
  form.remove('/0');
  form.add('');
  form.field('/0').row.copy();
  form.holds(['b', 'b', 'c', '']);
  assert.equal(new Set(form.field('').children.map(({ id }) => id)).size, 4);
});

test('Add goes at maxItems', () => {
  const form = openForm(arrayOf(string, { maxItems: 1 }));
  form.add('');
  assert.equal(form.field('').add, undefined);
});

test('both spellings of a tuple have fixed positions and then rows', () => {
  for (const tuple of [
    { items: [number, string], additionalItems: boolean },
    { prefixItems: [number, string], items: boolean },
  ]) {
    const form = openForm({ type: 'array', ...tuple }, { data: [1, 'a'] });
    form.add('');
    form.holds([1, 'a', false]);
    assert.deepEqual(
      form.field('').children.map(({ row }) => !!row),
      [false, false, true],
    );
    assert.equal(form.field('/2').row.up, undefined);
  }
});

test("a tuple's later position can be filled first, and its cleared last position goes", () => {
  const form = openForm({ type: 'array', prefixItems: [string, number], items: false });
  form.type('/1', '-5');
  form.holds(['', -5]);
  form.type('/1', '');
  form.holds(['']);
  assert.deepEqual(form.errorsAt, []);
});

test('an item that a closed tuple forbids is shown, with its error and a way to remove it', () => {
  const form = openForm({ type: 'array', prefixItems: [number], items: false }, { data: [1, 2] });
  assert.match(form.field('/1').messages[0], /not allowed/);
  form.remove('/1');
  form.holds([1]);
});

test("a multi-choice follows the enum's order, keeps strays, and is never filled to its minimum", () => {
  const choices = arrayOf({ enum: ['a', 'b', 'c'] }, { uniqueItems: true, minItems: 2 });
  openForm(choices).holds([]);
  const form = openForm(choices, { data: ['old', 'c'] });
  form.pick('', 'a');
  form.holds(['a', 'c', 'old']);
  form.pick('', 'old');
  assert.deepEqual([form.data, form.errorsAt], [['a', 'c'], []]);
});

test('an item moves to another list that it fits, as one step', () => {
  const task = object({ name: string }, ['name']);
  const form = openForm(object({ todo: arrayOf(task), done: arrayOf(task), tags: arrayOf(string) }), {
    data: { todo: [{}, { name: 'b' }] },
  });
  assert.equal(form.field('/tags').accepts(form.field('/todo/0')), false);
  assert.equal(form.field('/done').accepts(form.field('/todo/0')), true);
  assert.equal(form.field('/done').take(form.field('/todo/1'), 0), '/done/0');
  form.holds({ todo: [{}], done: [{ name: 'b' }] });
  assert.equal(form.changes.length, 1);
});

test('an item can move into a later sibling, but not into itself', () => {
  const form = openForm(arrayOf(object({ n: integer, kids: { $ref: '#' } })), { data: [{ n: 1 }, { n: 2 }] });
  assert.equal(form.field('/0/kids').accepts(form.field('/0')), false);
  form.field('/1/kids').take(form.field('/0'), 0);
  form.holds([{ n: 2, kids: [{ n: 1 }] }]);
});

const mapOf = (additionalProperties, rest = {}) => ({ type: 'object', additionalProperties, ...rest });

test('a renamed entry keeps its row and value, also under a name that sorts first in JavaScript', () => {
  const form = openForm(mapOf(string), { data: { a: '1', b: '2', c: '3' } });
  const { id } = form.field('/b');
  form.rename('/b', 'x');
  form.holds({ a: '1', x: '2', c: '3' });
  form.rename('/x', '7');
  assert.deepEqual(form.shown, ['/a', '/7', '/c']);
  assert.equal(form.field('/7').id, id);
});

test('a name that is taken changes nothing and blocks the form until it is mended', () => {
  const form = openForm(mapOf(string), { data: { a: '1', b: '2' } });
  form.rename('/b', 'a');
  form.holds({ a: '1', b: '2' });
  assert.match(form.field('/b').messages[0], /already in use/);
  form.rename('/b', 'b');
  assert.deepEqual(form.errorsAt, []);
});

test('new entries get names of their own and go last; a cleared value keeps its row', () => {
  const form = openForm(mapOf(string));
  form.add('');
  form.add('');
  form.remove('/newKey');
  form.add('');
  assert.deepEqual(form.shown, ['/newKey2', '/newKey']);
  form.type('/newKey', 'x');
  form.type('/newKey', '');
  form.holds({ newKey2: '', newKey: '' });
});

test('a blank entry becomes what the pattern of its new name asks for', () => {
  const form = openForm({
    type: 'object',
    patternProperties: { '^s_': string, '^o_': object({ a: { default: 1 } }) },
    additionalProperties: false,
  });
  form.add('');
  form.rename('/newKey', 'o_x');
  form.holds({ o_x: { a: 1 } });
});

test('propertyNames suggests names, and its error stands at the entry', () => {
  const form = openForm(mapOf(string, { propertyNames: { enum: ['de', 'en'] }, maxProperties: 2 }), {
    data: { fr: 'x' },
  });
  assert.deepEqual(form.errorsAt, ['/fr']);
  form.add('');
  form.holds({ fr: 'x', de: '' });
  assert.equal(form.field('').add, undefined);
});

test('a forbidden key is shown with its error and a way to remove it', () => {
  const forbidding = [
    { additionalProperties: false },
    { unevaluatedProperties: false },
    { properties: { a: string, b: false } },
    { patternProperties: { '^b': false } },
  ];
  for (const rule of forbidding) {
    const form = openForm({ properties: { a: string }, ...rule }, { data: { b: { c: 1 } } });
    assert.match(form.field('/b').messages[0], /not allowed/);
    form.remove('/b');
    assert.deepEqual([form.data, form.errorsAt], [{}, []]);
  }
});

test('a wrong value under allOf is not also called unevaluated', () => {
  const form = openForm(
    { allOf: [object({ n: integer })], unevaluatedProperties: false },
    { data: { n: 'x' } },
  );
  assert.deepEqual(
    form.store.errors.map(({ keyword }) => keyword),
    ['type'],
  );
});

test('an optional map goes with its last entry, unless it was loaded', () => {
  const form = openForm(object({ made: mapOf(string), loaded: mapOf(string) }), {
    data: { loaded: { a: '' } },
  });
  form.add('/made');
  form.add('/made');
  form.remove('/made/newKey');
  assert.deepEqual(form.data.made, { newKey2: '' });
  form.remove('/made/newKey2');
  form.remove('/loaded/a');
  form.holds({ loaded: {} });
});

test('values that no schema describes get the widget of their type', () => {
  const form = openForm(true, { data: { s: 'x', n: 1, b: true, l: [{}] } });
  assert.deepEqual(
    form.shown.map((pointer) => form.field(pointer).kind),
    ['string', 'number', 'boolean', 'array', 'object'],
  );
  form.branch('/l', 0);
  assert.deepEqual(JSON.parse(form.field('/l').text), [{}]);
});
