import assert from 'node:assert/strict';
import { test } from 'node:test';
import { arrayOf, boolean, integer, object, openForm, string } from '../../../test/support/headless.js';

const REQUIRED = { 'ui:required': true };
const initial = (value: unknown) => ({ 'ui:initialValue': value });

test('ui:required marks a field, and asks for it as the schema would', () => {
  const schema = object({ a: string, b: string }, ['b']);
  const form = openForm(schema, { uiSchema: { a: { 'ui:options': { required: true } }, b: REQUIRED } });
  assert.deepEqual([form.field('/a').mark, form.errorsAt.toSorted()], ['required', ['/a', '/b']]);
  assert.equal(form.store.errors[0].message, form.store.errors[1].message);
  form.type('/a', 'x');
  assert.deepEqual(form.errorsAt, ['/b']);
  form.clear('/a');
  form.store.configure({ schema });
  assert.deepEqual([form.field('/a').mark, form.errorsAt], [undefined, ['/b']]);
});

test('it works in rows, definitions, branches and the schema, but not globally or in an absent object', () => {
  const named = object({ n: string });
  const schema = object(
    {
      rows: arrayOf({ $ref: '#/$defs/named' }),
      absent: named,
      either: { oneOf: [object({ x: string }, ['x']), object({ y: string, z: string }, ['y'])] },
      picks: arrayOf({ enum: ['a'] }, { uniqueItems: true }),
      inside: { ...string, ...REQUIRED },
      free: string,
    },
    [],
    { $defs: { named: { ...named } } },
  );
  const uiSchema = {
    'ui:globalOptions': { required: true },
    'ui:definitions': { '#/$defs/named': { n: REQUIRED } },
    absent: { n: REQUIRED },
    either: { x: REQUIRED, oneOf: [{}, { z: REQUIRED }] },
    picks: REQUIRED,
  };
  const form = openForm(schema, {
    uiSchema,
    data: { rows: [{ n: 'a' }, {}], either: { y: 'a' }, picks: [] },
  });
  assert.deepEqual(form.errorsAt.toSorted(), ['/either/z', '/inside', '/picks', '/rows/1/n']);
  assert.equal(form.field('/free').mark, undefined);
});

test('ui:required: false takes the mark away, and not the schema’s rule', () => {
  const form = openForm(object({ a: string }, ['a']), { uiSchema: { a: { 'ui:required': false } } });
  assert.deepEqual([form.field('/a').mark, form.errorsAt], [undefined, ['/a']]);
});

test('ui:initialValue is a default over the schema’s', () => {
  const schema = object({
    a: { ...string, default: 'schema' },
    b: boolean,
    c: string,
    rows: arrayOf(object({ n: integer })),
  });
  const uiSchema = {
    a: initial('ui'),
    b: initial(false),
    c: { ...initial('US'), 'ui:widget': 'hidden' },
    rows: { items: { n: initial(0) } },
  };
  const form = openForm(schema, { uiSchema });
  form.holds({ a: 'ui', b: false, c: 'US' });
  form.clear('/a');
  form.add('/rows');
  form.holds({ b: false, c: 'US', rows: [{ n: 0 }] });
  form.store.reset();
  form.holds({ a: 'ui', b: false, c: 'US' });
  assert.equal(openForm(schema, { uiSchema, data: { a: 'loaded' } }).data.a, 'loaded');
  const hinted = openForm(schema, { uiSchema, defaults: 'hint' });
  assert.deepEqual([hinted.data, hinted.field('/a').placeholder], [{}, 'ui']);
});
