import assert from 'node:assert/strict';
import { test } from 'node:test';
import { arrayOf, boolean, integer, object, openForm, string, when } from '../../../test/support/headless.js';

const is = (name, value) => ({ properties: { [name]: { const: value } } });
const parts = { then: object({ yes: { ...string, default: 'y' } }), else: object({ no: string }) };
const shownFor = (a, test, more = {}) =>
  openForm(object({ a, b: string }, [], { if: test, ...parts }), more).shown.slice(2);

test('a condition on an absent value reads its default, a boolean as false, and otherwise waits', () => {
  assert.deepEqual(shownFor(string, is('a', 'x')), []);
  assert.deepEqual(shownFor(string, when('a', 'x')), []);
  assert.deepEqual(shownFor({ ...string, default: 'x' }, when('a', 'x'), { defaults: 'hint' }), ['/yes']);
  assert.deepEqual(shownFor(boolean, is('a', true)), ['/no']);
  assert.deepEqual(shownFor(boolean, when('a', false)), ['/yes']);
  assert.deepEqual(shownFor(string, { required: ['a'] }), ['/no']);
});

test('one answer can settle a condition of two', () => {
  const data = { b: 'other' };
  assert.deepEqual(shownFor(string, { allOf: [is('a', 'x'), is('b', 'x')] }, { data }), ['/no']);
  assert.deepEqual(shownFor(string, { anyOf: [is('a', 'x'), is('b', 'x')] }, { data }), []);
  assert.deepEqual(shownFor(string, { anyOf: [is('a', 'x'), is('b', 'other')] }, { data }), ['/yes']);
});

test('a condition waits for a value in an absent group', () => {
  const form = openForm(
    object({ a: object({ t: string }) }, [], { if: { properties: { a: is('t', 'x') } }, ...parts }),
  );
  assert.deepEqual([form.data, form.shown], [{}, ['/a', '/a/t']]);
  form.type('/a/t', 'x');
  assert.equal(form.data.yes, 'y');
});

test('under an open condition a value shows, and so does an error that no required answer would end', () => {
  const schema = (required) =>
    object({ a: string }, required, { if: is('a', 'x'), then: object({ n: integer }, ['n']) });
  assert.deepEqual(openForm(schema([])).shown, ['/a', '/n']);
  assert.deepEqual(openForm(schema(['a'])).shown, ['/a']);
  const form = openForm(schema(['a']), { data: { n: 1 } });
  form.type('/n', '');
  assert.equal(form.field('/n').kind, 'number');
});

test('a deciding field keeps its values: in a group, in a list, and where only the parts declare it', () => {
  const labels = (form, pointer) => form.field(pointer).options.map(({ label }) => label);
  const box = (t, more) => object({ box: object({ t, ...more }) });
  const nested = openForm(
    {
      ...box({ enum: ['a', 'b'] }),
      if: { properties: { box: is('t', 'a') } },
      then: box({ const: 'a' }, { x: string }),
    },
    { data: { box: { t: 'a', x: '1' } } },
  );
  nested.pick('/box/t', 'b');
  nested.holds({ box: { t: 'b' } });

  const ticks = (values) => ({ l: arrayOf({ enum: values }, { uniqueItems: true }) });
  const list = object(ticks(['a', 'b']), [], {
    if: { properties: { l: { contains: { const: 'a' } } } },
    then: object(ticks(['a'])),
  });
  assert.deepEqual(labels(openForm(list, { data: { l: ['a'] } }), '/l'), ['a', 'b']);

  const inner = {
    if: is('t', 'a'),
    then: object({ t: { const: 'a' } }),
    else: object({ t: { const: 'b' } }),
  };
  assert.deepEqual(labels(openForm({ type: 'object', ...inner }, { data: { t: 'a' } }), '/t'), ['a', 'b']);
});

test("a dependency's alternatives follow any test, with no chooser", () => {
  const follow = (t, keyword, tests, value) => {
    const alternatives = tests.map((test, index) => ({
      properties: { t: test, [`x${index}`]: string },
      required: [`x${index}`],
    }));
    const form = openForm(object({ t }, [], { dependentSchemas: { t: { [keyword]: alternatives } } }), {
      data: { t: value },
    });
    assert.deepEqual(form.field('').choosers, []);
    return form.shown.filter((pointer) => pointer.startsWith('/x'));
  };
  const ages = [{ maximum: 17 }, { minimum: 18, maximum: 99 }];
  assert.deepEqual(
    [3, 30, 300].map((age) => follow(integer, 'oneOf', ages, age)),
    [['/x0'], ['/x1'], []],
  );
  assert.deepEqual(follow(string, 'oneOf', [{ pattern: '^a' }, { pattern: '^b' }], 'b'), ['/x1']);
  assert.deepEqual(follow(object({ k: string }), 'oneOf', [is('k', 'a'), is('k', 'b')], { k: 'b' }), ['/x1']);
  const ticked = ['a', 'b', 'c'].map((value) => ({ contains: { const: value } }));
  assert.deepEqual(follow(arrayOf(string), 'anyOf', ticked, ['a', 'c']), ['/x0', '/x2']);
});

test('a follow-up question goes with its own follow-ups, though they restate it', () => {
  const answer = { enum: ['no', 'yes'] };
  const part = (name, more) => object({ [name]: { const: 'yes' }, ...more }, [name]);
  const parts = { a: part('a', { b: answer }), b: part('b', { c: string }) };
  const either = (name) => ({ oneOf: [object({ [name]: { const: 'no' } }), parts[name]] });
  for (const spelling of [
    { dependencies: { a: either('a'), b: either('b') } },
    { allOf: ['a', 'b'].map((name) => ({ if: when(name, 'yes'), then: parts[name] })) },
    { allOf: ['a', 'b'].map((name) => ({ if: is(name, 'yes'), then: parts[name] })) },
  ]) {
    const data = { a: 'yes', b: 'yes', c: 'x' };
    const form = openForm(object({ a: answer }, [], spelling), { data });
    form.pick('/a', 'no');
    assert.deepEqual(form.data, { a: 'no' });
    form.pick('/a', 'yes');
    assert.deepEqual(form.data, data);
  }
});

test('taking an answer back takes its follow-ups, but not those of an else that still applies', () => {
  const cleared = (test, data) => {
    const form = openForm(object({ a: string }, [], { if: test, ...parts }), { data });
    form.clear('/a');
    return form.data;
  };
  assert.deepEqual(cleared(is('a', 'x'), { a: 'x', yes: '1' }), {});
  assert.deepEqual(cleared(when('a', 'x'), { a: 'z', no: '1' }), { no: '1' });
});
