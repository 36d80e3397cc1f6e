import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formOf, listOf, objectOf, text } from '../../../test/support/field-tree.js';
import { diagnose } from '../index.js';
import { diagnose } from '../index.js';

const one = (ui: object, schema: object = text, more = {}) =>
  formOf({ schema: objectOf({ a: schema }), uiSchema: { a: ui }, ...more });

test('an option is read with or without ui:options, and the later key wins', () => {
  assert.equal(one({ 'ui:title': 'A', 'ui:options': { title: 'B' } }).field('/a').label, 'B');
  assert.equal(one({ 'ui:options': { title: 'B' }, 'ui:title': 'A' }).field('/a').label, 'A');
});

test('an undefined option overrides nothing', () => {
  const form = one(
    { 'ui:title': 'A', 'ui:options': { title: undefined, help: undefined } },
    { 'ui:help': 'H' },
  );
  assert.deepEqual([form.field('/a').label, form.field('/a').help, form.faults()], ['A', 'H', []]);
});

test('options take our names and forms, and unknown ones pass through', () => {
  const { ui } = one({
    'ui:options': { readOnly: true, autoFocus: true, autoComplete: false, width: 200, format: 'DMY', own: 1 },
    'ui:style': { marginTop: 4, zIndex: 2, '--myColor': 'red', backgroundColor: 'blue', top: null },
    'ui:span': 6,
  }).field('/a');
  assert.deepEqual(ui, {
    readonly: true,
    autofocus: true,
    autocomplete: 'off',
    width: '200px',
    dateOrder: 'DMY',
    own: 1,
    style: { 'margin-top': '4px', 'z-index': '2', '--myColor': 'red', 'background-color': 'blue' },
    span: { xs: 6 },
  });
});

test('the options of the submit button do not disable or rename the form', () => {
  const button = {
    submitText: 'Go',
    norender: true,
    props: { disabled: true, className: 'big', title: 'x' },
  };
  const { ui } = formOf({ schema: objectOf({}), uiSchema: { 'ui:submitButtonOptions': button } }).field('');
  assert.deepEqual(ui, {
    submitText: 'Go',
    submitHidden: true,
    submitDisabled: true,
    submitClassNames: 'big',
  });
});

test('an option of the wrong type is dropped with a warning that says what it must be', () => {
  const form = one({ 'ui:options': { rows: 'many' }, 'ui:widget': () => null });
  assert.deepEqual(form.field('/a').ui, {});
  assert.deepEqual(form.faults(), [
    'warning invalid-option ui#/a/ui:options/rows',
    'warning invalid-option ui#/a/ui:widget',
  ]);
  assert.match(form.store.diagnostics[0].message, /"rows".*whole number/);
});

test('no value of any option breaks the field tree', () => {
  const names =
    `widget field title description help placeholder i18n keyText optionText label classNames style
    span width inputType rows suggestions dateCodec format yearsRange enumNames enumOrder enumDisabled order
    optionsSchemaSelector enableOptionalDataFieldForType itemLabelPath options globalOptions definitions
    layoutGrid submitButtonOptions emptyValue deprecatedHandling __proto__ constructor`.split(/\s+/);
  const properties = {
    s: text,
    n: { type: 'number' },
    e: { enum: ['x'] },
    l: listOf(objectOf({ s: text })),
    o: { oneOf: [objectOf({ s: text }), text] },
  };
  for (const name of names) {
    for (const value of [null, 0, 7, 'x', true, [], [null], [{}], {}, { a: null }, () => 1]) {
      const ui = { [`ui:${name}`]: value };
      const uiSchema = { ...ui, s: ui, n: ui, e: ui, l: ui, o: ui, 'ui:globalOptions': { [name]: value } };
      const form = formOf({ schema: objectOf(properties), uiSchema, data: { s: 'x', l: [{ s: 'x' }] } });
      assert.ok(form.store.root, name);
    }
  }
});

test('a UI schema that is no object is reported, and the form works without it', () => {
  for (const uiSchema of ['{}', [], 3, false]) {
    const form = formOf({ schema: objectOf({ a: text }), uiSchema });
    assert.deepEqual([form.outline(), form.faults()], ['/a', ['warning invalid-option ui#']]);
  }
});

test('a property called type does not make it JSON Forms', () => {
  const form = formOf({ schema: objectOf({ type: text }), uiSchema: { type: { 'ui:title': 'Kind' } } });
  assert.equal(form.field('/type').label, 'Kind');
});

test('items take their UI schema from items, with an index over it', () => {
  const form = one({ items: { 'ui:help': 'all', 'ui:rows': 2 }, 1: { 'ui:help': 'second' } }, listOf(text), {
    data: { a: ['x', 'y'] },
  });
  assert.deepEqual(form.field('/a/0').ui, { help: 'all', rows: 2 });
  assert.deepEqual(form.field('/a/1').ui, { help: 'second', rows: 2 });
  assert.deepEqual(form.faults(), []);
});

test('a tuple takes a list of UI schemas, and additionalItems for the rest', () => {
  const form = one(
    { items: [{ 'ui:help': 'first' }, null], additionalItems: { 'ui:help': 'more' } },
    listOf([text, text], { additionalItems: text }),
    { data: { a: ['x', 'y', 'z'] } },
  );
  assert.deepEqual(
    form.field('/a').children.map(({ help }) => help),
    ['first', '', 'more'],
  );
  assert.deepEqual(form.faults(), []);
});

test('items may be a function, and an equal answer keeps the row as it is', () => {
  const items = (item, index, context) => ({ 'ui:help': `${context} ${index} ${item}` });
  const form = one({ items }, listOf(text), { data: { a: ['x', 'y'] }, context: 'row' });
  const first = form.field('/a/0');
  form.field('/a/1').set('z');
  assert.equal(form.field('/a/1').help, 'row 1 z');
  assert.equal(form.field('/a/0'), first);
});

test('an items function that throws is a diagnostic, and costs only its options', () => {
  const form = one({ items: (item) => item.no.such }, listOf(text), { data: { a: ['x'] } });
  assert.equal(form.outline(), '/a(/a/0)');
  assert.deepEqual(
    form.store.diagnostics.map(({ code, schemaPointer }) => [code, schemaPointer]),
    [['function-failed', 'ui#/a/items']],
  );
});

test('a multi-choice takes its widget from the array and its names from the items', () => {
  const ui = { 'ui:widget': 'select', items: { 'ui:widget': 'radio', 'ui:enumNames': ['One'] } };
  const field = one(ui, listOf({ enum: [1] }, { uniqueItems: true })).field('/a');
  assert.deepEqual([field.widget, field.options[0].label], ['multiselect', 'One']);
});

test('entries of a map take additionalProperties, and named properties do not', () => {
  const schema = objectOf({ named: text }, { additionalProperties: text });
  const form = one({ additionalProperties: { 'ui:help': 'extra' } }, schema, { data: { a: { b: '' } } });
  assert.deepEqual([form.field('/a/named').help, form.field('/a/b').help], ['', 'extra']);
});

test('a branch has its own title and UI schema', () => {
  const form = one(
    { oneOf: [{ 'ui:title': 'Mail', to: { 'ui:widget': 'email' } }, { 'ui:title': 'Call' }] },
    { oneOf: [objectOf({ to: text }), objectOf({ number: text })] },
  );
  assert.deepEqual(
    form.field('/a').choosers[0].options.map(({ label }) => label),
    ['Mail', 'Call'],
  );
  assert.deepEqual([form.field('/a/to').widget, form.faults()], ['email', []]);
});

test('the UI schema goes over the schema, and both over global options', () => {
  const form = formOf({
    schema: objectOf({ a: text, b: { 'ui:help': 'schema' }, c: { 'ui:help': 'schema' } }),
    uiSchema: { 'ui:globalOptions': { help: 'global' }, c: { 'ui:help': 'own' } },
  });
  assert.deepEqual(
    form.field('').children.map(({ help }) => help),
    ['global', 'schema', 'own'],
  );
});

const node = objectOf({ name: text, children: listOf({ $ref: '#/$defs/node' }) });
const tree = { $ref: '#/$defs/node', $defs: { node } };
const data = { children: [{ children: [{}] }] };

test('a definition applies at every use of its reference, under the local UI schema', () => {
  const uiSchema = {
    'ui:definitions': { '#/$defs/node': { name: { 'ui:help': 'any', 'ui:rows': 2 } } },
    name: { 'ui:help': 'top' },
  };
  const form = formOf({ schema: tree, uiSchema, data });
  assert.deepEqual(form.field('/name').ui, { help: 'top', rows: 2 });
  assert.deepEqual([form.field('/children/0/children/0/name').help, form.faults()], ['any', []]);
});

test('a UI schema may contain itself', () => {
  const uiSchema = { name: { 'ui:help': 'any' }, children: {}, 'ui:options': {} };
  uiSchema.children.items = uiSchema;
  uiSchema['ui:options'].globalOptions = uiSchema['ui:options'];
  assert.equal(formOf({ schema: tree, uiSchema, data }).field('/children/0/children/0/name').help, 'any');
});

test('a UI schema that is nested without end is refused', () => {
  let uiSchema = {};
  for (let depth = 0; depth < 20_000; depth++) uiSchema = { a: uiSchema };
  assert.match(diagnose({}, uiSchema)[0].message, /nested deeper/);
});

test('a mutated UI schema is read again when a shallow copy is handed in', () => {
  const schema = objectOf({ a: text });
  const uiSchema = { a: { 'ui:title': 'Old' } };
  const form = formOf({ schema, uiSchema });
  assert.equal(form.field('/a').label, 'Old');
  uiSchema.a['ui:title'] = 'New';
  form.store.configure({ schema, uiSchema: { ...uiSchema } });
  assert.equal(form.field('/a').label, 'New');
});

test('names that point nowhere are reported, with the names that exist', () => {
  const form = formOf({
    schema: objectOf({ a: text, list: listOf(objectOf({ b: text })) }),
    widgetNames: ['mine'],
    uiSchema: {
      'ui:order': ['a', 'z', '*'],
      'ui:definitions': { '#/$defs/none': {} },
      a: { 'ui:widget': 'nope', 'ui:field': 'nope', widget: 'textarea' },
      list: {
        'ui:field': 'mine',
        items: { 'ui:widget': 'mine', c: {}, b: { 'ui:widget': 'TextareaWidget' } },
      },
    },
  });
  assert.deepEqual(form.faults(), [
    'warning unknown-property ui#/ui:order/1',
    'warning unknown-widget ui#/a/ui:widget',
    'warning unknown-widget ui#/a/ui:field',
    'warning invalid-option ui#/a/widget',
    'warning unknown-property ui#/list/items/c',
    'warning unknown-scope ui#/ui:definitions/#~1$defs~1none',
  ]);
  assert.match(form.store.diagnostics[0].message, /"z".*a, list/);
});

test('a name that a branch, condition, map or reference allows is no fault', () => {
  const has = objectOf({ b: text });
  for (const more of [
    { anyOf: [has, {}] },
    { if: { required: ['a'] }, else: has },
    { dependentSchemas: { a: { oneOf: [has] } } },
    { allOf: [{ $ref: '#/$defs/has' }], $defs: { has } },
    { patternProperties: { '^b': text } },
    { additionalProperties: true },
    { required: ['b'] },
  ]) {
    assert.deepEqual(diagnose(objectOf({ a: text }, more), { b: {}, 'ui:order': ['b'] }), []);
  }
});

test('an option that is nearly a known one gets a warning that names it, and others pass', () => {
  const warnings = (ui: object) =>
    diagnose({ properties: { a: { type: 'string' } } }, { a: ui }).map(
      ({ severity, code, message }) => `${severity} ${code} ${message}`,
    );
  assert.deepEqual(warnings({ 'ui:placehodler': 'x' }), [
    'warning unknown-option There is no option "ui:placehodler". Did you mean "ui:placeholder"?',
  ]);
  for (const [ui, meant] of [
    [{ 'ui:widgit': 'textarea' }, 'ui:widget'],
    [{ 'ui:className': 'x' }, 'ui:classNames'],
    [{ 'ui:emptyvalue': '' }, 'ui:emptyValue'],
    [{ 'ui:option': {} }, 'ui:options'],
    [{ 'ui:options': { row: 3 } }, 'rows'],
    [{ 'ui:globalOptions': { copiable: true } }, 'copyable'],
  ] as const)
    assert.match(warnings(ui).join(), new RegExp(`Did you mean "${meant}"`));
  assert.deepEqual(
    warnings({ 'ui:currency': 'EUR', 'ui:readOnly': true, 'ui:options': { step: 2, color: 'red' } }),
    [],
  );
});

test('optgroups puts the listed options first, under their headings, and makes a multi-choice a select', () => {
  const items = { enum: [1, 2, 3, 4] };
  const ui = { 'ui:options': { optgroups: { Odd: [3, '1', 9], Again: [3] } } };
  const form = formOf({
    schema: { properties: { a: items, b: { type: 'array', uniqueItems: true, items } } },
    uiSchema: { a: ui, b: ui },
  });
  for (const at of ['/a', '/b'])
    assert.deepEqual(
      form.field(at).options.map(({ value, group = '' }) => group + value),
      ['Odd3', 'Odd1', '2', '4'],
    );
  assert.equal(form.field('/b').widget, 'multiselect');
});
