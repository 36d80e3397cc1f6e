import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formOf, listOf, objectOf, text } from '../../../test/support/field-tree.js';
import { compileSchema } from '../schema/compile.js';
import { optionsInSchema } from './in-schema.js';

const fieldOf = (schema: object, more = {}, key = 'a') =>
  formOf({ schema: objectOf({ [key]: schema }), ...more }).field(`/${key}`);
const labels = (field) => field.options.map(({ label }) => label);

test('a schema that says nothing about its look has no options', () => {
  assert.equal(
    optionsInSchema(
      [text, true, { title: 'A' }].map((raw) => compileSchema(raw)),
      'en',
    ),
    undefined,
  );
});

test('ui: keys work in a schema, and those beside a reference win', () => {
  const $defs = { long: { type: 'string', 'ui:options': { widget: 'textarea', help: 'far' } } };
  const schema = objectOf({ a: { $ref: '#/$defs/long', 'ui:help': 'near' } }, { $defs });
  const { widget, help } = formOf({ schema }).field('/a');
  assert.deepEqual([widget, help], ['textarea', 'near']);
});

test('global options in a schema reach the fields below', () => {
  const field = fieldOf(objectOf({ b: text }, { 'ui:options': { globalOptions: { help: 'all' } } }));
  assert.equal(field.children[0].help, 'all');
});

test("UI-Schema's widgets become ours", () => {
  const choices = listOf({ oneOf: [{ const: 1 }, { const: 2 }] });
  for (const [widget, schema, ours] of [
    ['Text', text, 'textarea'],
    ['text', text, 'text'],
    ['OptionsRadio', { enum: [1, 2] }, 'radio'],
    ['NumberSlider', { type: 'number' }, 'range'],
    ['OptionsCheck', choices, 'checkboxes'],
    ['SelectMulti', choices, 'multiselect'],
    ['SimpleList', listOf(text), 'array'],
  ])
    assert.equal(fieldOf({ ...schema, widget }).widget, ours);
});

test('t gives the title and the names of options, in the language of the form', () => {
  const schema = {
    title: 'Plain',
    enum: ['a', true, null],
    t: { de: { title: 'Art', enum: { a: 'A', yes: 'Ja', null: 'Nichts' } } },
  };
  const german = fieldOf(schema, { lang: 'de-AT' });
  assert.deepEqual([german.label, labels(german)], ['Art', ['A', 'Ja', 'Nichts']]);
  assert.equal(fieldOf(schema).label, 'Plain');
  assert.equal(fieldOf({ title: 'Plain', t: { title: 'Any' } }).label, 'Any');
});

test('tt and ttEnum transform keys and values', () => {
  for (const [tt, key, label] of [
    [true, 'first_name', 'First Name'],
    [false, 'first_name', 'first_name'],
    ['upper', 'a_b', 'A_B'],
    ['upper-beauty', 'a_b', 'A B'],
    ['lower-beauty', 'AB_CD', 'Ab Cd'],
    ['beauty-text', '-1.5', '-1.5'],
    ['beauty-igno-lead', '__a_b', '__A B'],
    ['ol', '0', '1.'],
  ])
    assert.equal(fieldOf({ ...text, tt }, {}, key).label, label);
  assert.deepEqual(labels(fieldOf({ enum: ['on-hold', 2], ttEnum: true })), ['On Hold', '2']);
});

test('a hidden field is not shown, and its value stays', () => {
  const form = formOf({ schema: objectOf({ a: { ...text, hidden: true, default: 'x' } }) });
  assert.deepEqual([form.outline(), form.store.data], ['', { a: 'x' }]);
});

test('view gives the span and the rows', () => {
  const { ui } = fieldOf({ ...text, view: { sizeXs: 12, sizeMd: 6, rows: 3, dense: true } });
  assert.deepEqual(ui, { span: { xs: 12, md: 6 }, rows: 3 });
});

test('a Markdown description beats the plain one beside it, but not a nearer one', () => {
  const marked = { description: 'a', markdownDescription: '*a*', deprecationMessage: 'Use b' };
  const { description, help, ui } = fieldOf(marked);
  assert.deepEqual([description, ui.enableMarkdownInDescription, help], ['*a*', true, 'Use b']);
  assert.equal(fieldOf({ description: 'near', allOf: [marked] }).description, 'near');
});

test('an unknown widget or an ill-typed option in a schema is reported where it stands', () => {
  const form = formOf({ schema: objectOf({ widget: text, a: { widget: 'Code', 'ui:rows': [] } }) });
  assert.deepEqual(form.faults(), [
    'warning unknown-widget /properties/a/widget',
    'warning invalid-option /properties/a/ui:rows',
  ]);
});
