import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formOf, listOf, objectOf, text } from '../../../test/support/field-tree.js';

const scopeOf = (path: string) => (path ? `#/properties/${path.replaceAll('.', '/properties/')}` : '#');
const control = (path: string, more = {}) => ({ type: 'Control', scope: scopeOf(path), ...more });
const stack = (...elements: unknown[]) => ({ type: 'VerticalLayout', elements });
const one = (schema: object, options = {}, more = {}) =>
  formOf({ schema: objectOf({ a: schema }), uiSchema: control('a', { options }), ...more });

const pair = objectOf({ a: text, b: text });
const isX = { scope: scopeOf('a'), schema: { const: 'x' } };

test('a layout shows what it names, in its own structure', () => {
  const uiSchema = stack(
    { type: 'Label', text: 'Hello' },
    { type: 'Group', label: 'Home', elements: [{ type: 'HorizontalLayout', elements: [control('home.b')] }] },
  );
  const form = formOf({ schema: objectOf({ other: text, home: pair }), uiSchema });
  assert.equal(form.outline(), 'stack(text:Hello group:Home(row(/home/b)))');
});

test('categories are tabs or steps, and nest', () => {
  const category = (label: string, path: string) => ({ type: 'Category', label, elements: [control(path)] });
  const inner = { type: 'Categorization', label: 'More', elements: [category('B', 'b')] };
  const uiSchema = {
    type: 'Categorization',
    options: { variant: 'stepper' },
    elements: [category('A', 'a'), inner],
  };
  assert.equal(formOf({ schema: pair, uiSchema }).outline(), 'steps(stack:A(/a) tabs:More(stack:B(/b)))');
});

test('a label is the text given, else the title, else the key in Start Case', () => {
  const schema = objectOf({ firstName: text, line2: text, titled: { title: 'A title' } });
  const labelOf = (key: string, label?: unknown) => {
    const field = formOf({ schema, uiSchema: control(key, { label }) }).field(`/${key}`);
    return field.showLabel && field.label;
  };
  assert.deepEqual(
    [undefined, true, 'Given', { text: 'Given' }, false, { text: 'Given', show: false }].map((label) =>
      labelOf('firstName', label),
    ),
    ['First Name', 'First Name', 'Given', 'Given', false, false],
  );
  assert.deepEqual([labelOf('titled'), labelOf('line2')], ['A title', 'Line 2']);
});

test('scopes pass through combinators, escapes and positions, and need no #', () => {
  const schema = objectOf(
    { 'a/b': text, then: text, pair: { type: 'array', prefixItems: [text] } },
    { allOf: [{ if: true, then: objectOf({ c: text }) }] },
  );
  const scopes = [
    '/properties/a~1b',
    '#/properties/then',
    '#/allOf/0/then/properties/c',
    '#/properties/pair/items/0',
  ];
  const form = formOf({ schema, uiSchema: stack(...scopes.map((scope) => ({ type: 'Control', scope }))) });
  assert.deepEqual([form.outline(), form.faults()], ['stack(/a~1b /then /c /pair/0)', []]);
});

test('a property of a condition is shown only while it applies', () => {
  const schema = objectOf(
    { a: text },
    { if: { required: ['a'] }, then: objectOf({ b: text }), additionalProperties: true },
  );
  const form = formOf({ schema, uiSchema: stack(control('a'), control('b')) });
  assert.equal(form.outline(), 'stack(/a)');
  form.field('/a').set('x');
  assert.deepEqual([form.outline(), form.faults()], ['stack(/a /b)', []]);
});

test('a control may name an entry of a map', () => {
  const form = formOf({
    schema: { type: 'object', additionalProperties: text },
    uiSchema: control('homeTown'),
  });
  const { label, showLabel } = form.field('/homeTown');
  form.field('/homeTown').input('Lyon');
  assert.deepEqual(
    [label, showLabel, form.store.data, form.faults()],
    ['Home Town', true, { homeTown: 'Lyon' }, []],
  );
});

test('a layout of only the control # gives its value one wrapper', () => {
  const only = { type: 'Group', label: 'Note', elements: [stack(control('', { options: { multi: true } }))] };
  const { store, pointers } = formOf({ schema: text, uiSchema: only });
  assert.deepEqual([pointers(), store.root.widget, store.root.label], [[''], 'textarea', 'Note']);
  const form = one(listOf(text), { detail: only }, { data: { a: ['x'] } });
  assert.deepEqual([form.pointers(), form.field('/a/0').widget], [['', '/a', '/a/0'], 'textarea']);
});

test('options choose the widget that suits the schema', () => {
  const bounded = { type: 'number', minimum: 0, maximum: 5 };
  for (const [schema, options, widget] of [
    [text, { multi: true }, 'textarea'],
    [text, { format: 'password' }, 'password'],
    [text, { format: 'date-time' }, 'datetime'],
    [{ type: 'boolean' }, { toggle: true, multi: true }, 'switch'],
    [bounded, { slider: true }, 'range'],
    [{ type: 'number' }, { slider: true }, 'number'],
    [{ enum: [1, 2] }, { format: 'radio' }, 'radio'],
    [{ oneOf: [{ const: 1 }, { const: 2 }] }, { autocomplete: true }, 'search'],
    [{ enum: [1, 2] }, { autocomplete: false }, 'select'],
  ])
    assert.equal(one(schema, options).field('/a').widget, widget);
});

test('options take our names, over those of the config', () => {
  const options = { focus: true, suggestion: ['x'], restrict: false, trim: true, own: 1 };
  const uiConfig = { restrict: true, hideRequiredAsterisk: true, multi: true };
  const { ui, widget, suggestions } = one({ ...text, maxLength: 30 }, options, { uiConfig }).field('/a');
  assert.deepEqual(
    [ui.autofocus, suggestions, ui.restrict, ui.hideRequiredMark, ui.width, ui.own, widget],
    [true, ['x'], false, true, '34ch', 1, 'textarea'],
  );
});

test('trim in the config narrows no list', () => {
  assert.equal(one(listOf(text), {}, { uiConfig: { trim: true } }).field('/a').ui.width, undefined);
});

test('readonly also disables, unless the config keeps them apart', () => {
  const state = (uiConfig?: object) => {
    const { disabled, readonly } = one(text, { readOnly: true }, { uiConfig }).field('/a');
    return [disabled, readonly];
  };
  assert.deepEqual(
    [state(), state({ separateReadonlyFromDisabled: true })],
    [
      [true, true],
      [false, true],
    ],
  );
});

test('a save format is followed, unless the schema has a format that it would break', () => {
  const stored = (schema: object, dateSaveFormat = 'DD.MM.YYYY') => {
    const form = one(schema, { format: 'date', dateSaveFormat });
    form.field('/a').input('2024-03-09');
    return [form.store.data.a, ...form.faults()];
  };
  assert.deepEqual(stored(text), ['09.03.2024']);
  assert.deepEqual(stored({ ...text, format: 'date' }), ['2024-03-09']);
  assert.deepEqual(stored(text, 'D MMM'), [
    '2024-03-09',
    'warning invalid-option ui#/options/dateSaveFormat',
  ]);
});

test('flat items make a table, at any depth, unless a detail is asked for', () => {
  const widgetOf = (items: object, detail?: unknown) => one(listOf(items), { detail }).field('/a').widget;
  assert.deepEqual([widgetOf(pair), widgetOf(pair, 'default')], ['table', 'table']);
  for (const detail of ['GENERATE', 'REGISTERED', stack(control('a'))])
    assert.equal(widgetOf(pair, detail), 'array');
  assert.deepEqual([widgetOf(text), widgetOf(objectOf({ pair }))], ['array', 'array']);
  assert.equal(one(objectOf({ list: listOf(pair) })).field('/a/list').widget, 'table');
});

test('rows are sorted only when asked, and adding and removing can be turned off', () => {
  const rights = (options: object) => {
    const { add, children } = one(listOf(text), options, { data: { a: ['x'] } }).field('/a');
    return [!!add, !!children[0].row.remove, children[0].row.orderable];
  };
  assert.deepEqual(rights({}), [true, true, false]);
  assert.deepEqual(rights({ disableAdd: true, disableRemove: true, showSortButtons: true }), [
    false,
    false,
    true,
  ]);
});

test('the scopes and rules of a detail start at the item', () => {
  const detail = stack(control('a'), control('b', { rule: { effect: 'SHOW', condition: isX } }));
  const form = one(listOf(pair), { detail }, { data: { a: [{ a: 'x' }, {}] } });
  assert.equal(form.outline(), 'stack(/a(/a/0(stack(/a/0/a /a/0/b)) /a/1(stack(/a/1/a))))');
});

test('an object takes a detail too', () => {
  const form = one(pair, { detail: { type: 'Group', label: 'Pair', elements: [control('b')] } });
  assert.deepEqual([form.outline(), form.field('/a').showLabel], ['stack(/a(group:Pair(/a/b)))', false]);
});

test('a list with detail heads its items by the label property, and names a choice by its title', () => {
  const item = objectOf({
    id: text,
    by: objectOf({ role: { oneOf: [{ const: 1, title: 'Boss' }, { const: 2 }] } }),
  });
  const headings = (options: object) => {
    const uiSchema = { type: 'ListWithDetail', scope: '#', options };
    const { root } = formOf({
      schema: listOf(item),
      uiSchema,
      data: [{ done: true, id: 'first', by: { role: 1 } }],
    }).store;
    return [root.widget, root.children[0].label];
  };
  assert.deepEqual(headings({}), ['list', 'first']);
  assert.deepEqual(headings({ elementLabelProp: 'by.role' }), ['list', 'Boss']);
  assert.deepEqual(headings({ labelRef: '#/items/properties/by/properties/role' }), ['list', 'Boss']);
});

test('the registered layout with the highest rank is used, also where the layout is generated', () => {
  const uiSchemas = [
    { tester: (schema) => (schema.title === 'Pair' ? 1 : -1), uischema: control('a') },
    {
      tester: (schema, scope, path) => (path === 'a' && scope === scopeOf('a') ? 2 : -1),
      uischema: control('b'),
    },
  ];
  const titled = { ...pair, title: 'Pair' };
  const outline = (detail?: string) =>
    one(listOf(titled), { detail }, { uiSchemas, data: { a: [{}] } }).outline();
  assert.equal(outline('REGISTERED'), 'stack(/a(/a/0(stack(/a/0/b))))');
  for (const detail of [undefined, 'GENERATE'])
    assert.equal(outline(detail), 'stack(/a(/a/0(/a/0/a /a/0/b)))');
  const schema = objectOf({ c: { $ref: '#/$defs/titled' } }, { $defs: { titled } });
  assert.equal(formOf({ schema, uiSchemas }).outline(), '/c(stack(/c/a))');
});

test('a detail may contain itself, and a layout that does is reported', () => {
  const schema = objectOf({ name: text, children: listOf({ $ref: '#' }) });
  const uiSchema = stack(control('name'));
  uiSchema.elements.push(control('children', { options: { detail: uiSchema } }), uiSchema);
  const form = formOf({ schema, uiSchema, data: { children: [{ children: [{}] }] } });
  assert.ok(form.field('/children/0/children/0/name'));
  assert.equal(form.faults()[0], 'warning unknown-element ui#/elements/2');
  const itself = control('', { options: {} });
  itself.options.detail = stack({ type: 'Label', text: 'Again' }, itself);
  assert.ok(formOf({ schema, uiSchema: itself }).store.root);
});

test('each effect holds with its condition, and its opposite without', () => {
  const states = (effect: string) => {
    const form = formOf({
      schema: pair,
      uiSchema: stack(control('a'), { ...stack(control('b')), rule: { effect, condition: isX } }),
    });
    return ['x', 'y'].map((value) => {
      form.field('/a').set(value);
      const field = form.field('/b');
      return !field ? 'hidden' : field.disabled ? 'disabled' : field.readonly ? 'readonly' : 'open';
    });
  };
  assert.deepEqual(['SHOW', 'HIDE', 'ENABLE', 'DISABLE', 'WRITABLE', 'READONLY'].map(states), [
    ['open', 'hidden'],
    ['hidden', 'open'],
    ['open', 'disabled'],
    ['disabled', 'open'],
    ['open', 'readonly'],
    ['readonly', 'open'],
  ]);
});

test('a rule outranks the readonly option, and hiding changes no data', () => {
  const ruled = (effect: string) =>
    formOf({
      schema: pair,
      uiSchema: control('b', { options: { readonly: true }, rule: { effect, condition: isX } }),
      data: { a: 'x', b: 'y' },
    });
  const { disabled, readonly } = ruled('ENABLE').field('/b');
  assert.deepEqual([disabled, readonly, ruled('HIDE').store.data], [false, false, { a: 'x', b: 'y' }]);
});

test('every kind of condition is understood', () => {
  const holds = (condition: object, a?: string) =>
    !!formOf({
      schema: pair,
      uiSchema: control('b', { rule: { effect: 'SHOW', condition } }),
      data: { a },
    }).field('/b');
  const scope = scopeOf('a');
  const never = { type: 'OR', conditions: [] };
  for (const [condition, value, expected] of [
    [{ scope, schema: { minLength: 1 } }, undefined, true],
    [{ scope, schema: { minLength: 1 }, failWhenUndefined: true }, undefined, false],
    [{ scope, schema: { enum: ['x'] } }, undefined, false],
    [{ scope, schema: { not: { const: 'x' } } }, undefined, true],
    [{ scope: '#', schema: { required: ['a'] } }, 'x', true],
    [{ type: 'LEAF', scope, expectedValue: 'x' }, 'x', true],
    [{ type: 'LEAF', scope, expectedValue: 1 }, '1', false],
    [{ scope, validate: ({ data, fullData }) => data === fullData.a }, 'x', true],
    [{ type: 'AND', conditions: [] }, 'x', true],
    [{ type: 'AND', conditions: [isX, never] }, 'x', false],
    [{ type: 'OR', conditions: [never, isX] }, 'x', true],
    [{ type: 'XOR' }, 'x', true],
  ])
    assert.equal(holds(condition, value), expected, JSON.stringify(condition));
});

test('a function in a detail follows edits outside its item', () => {
  const condition = { scope: '#', validate: ({ fullData, path }) => fullData.open === path };
  const detail = stack(control('a', { rule: { effect: 'SHOW', condition } }));
  const form = formOf({
    schema: objectOf({ open: text, list: listOf(pair) }),
    uiSchema: stack(control('open'), control('list', { options: { detail } })),
    data: { list: [{}] },
  });
  assert.equal(form.field('/list/0/a'), undefined);
  form.field('/open').set('list.0');
  assert.ok(form.field('/list/0/a'));
});

test('an edit leaves the other fields and sections as they are', () => {
  const form = formOf({
    schema: objectOf({ a: text, pair }),
    uiSchema: stack(control('a'), stack(control('pair.a'))),
  });
  const other = () => form.store.root.children[0].children[1];
  const before = other();
  form.field('/a').set('x');
  assert.equal(other(), before);
});

test('texts are translated under the keys of JSON Forms', () => {
  const messages = {
    'g.label': 'Gruppe',
    'l.text': 'Text',
    Plain: 'Schlicht',
    'p.label': 'Eins',
    'p.error.type': 'Falsch',
    'b.label': 'Zwei',
  };
  const uiSchema = {
    type: 'Group',
    i18n: 'g',
    elements: [
      { type: 'Label', i18n: 'l' },
      { type: 'Label', text: 'Plain' },
      control('a', { i18n: 'p' }),
      control('b'),
    ],
  };
  for (const texts of [{ messages }, { i18n: { translate: (key, fallback) => messages[key] ?? fallback } }]) {
    const { outline, field } = formOf({ schema: pair, uiSchema, data: { a: 1 }, ...texts });
    assert.equal(outline(), 'group:Gruppe(text:Text text:Schlicht /a /b)');
    assert.deepEqual(
      [field('/a').label, field('/a').messages, field('/b').label],
      ['Eins', ['Falsch'], 'Zwei'],
    );
  }
});

test('other element types with a scope are controls, and an unknown one is reported and passed on', () => {
  const typed = (type: string, widgetNames?: string[]) => {
    const form = formOf({ schema: pair, uiSchema: control('a', { type }), widgetNames });
    return [form.field('/a').widget, form.field('/a').ui.widget, ...form.faults()];
  };
  assert.deepEqual(typed('lens-text-input'), ['text', undefined]);
  assert.deepEqual(typed('lens-calendar'), ['date', 'date']);
  assert.deepEqual(typed('Map'), ['text', 'Map', 'warning unknown-element ui#']);
  assert.deepEqual(typed('Map', ['Map']), ['text', 'Map']);
});

test('each fault is reported where it stands, and only a lost control is an error', () => {
  const form = formOf({
    schema: objectOf({ a: text, list: listOf(pair) }),
    uiSchema: stack(
      control('a.deeper'),
      { type: 'Control' },
      null,
      { type: 'Carousel', elements: [control('a', { options: { placeholder: {} } })] },
      control('a', { rule: { effect: 'HIDE', condition: { ...isX, scope: scopeOf('z') } } }),
      control('a', { rule: { effect: 'BLINK', condition: isX } }),
      control('list', { options: { elementLabelProp: 'z', detail: control('z') } }),
    ),
  });
  assert.equal(form.outline(), 'stack(stack(/a) /a /a /list)');
  assert.deepEqual(form.faults(), [
    'error unknown-scope ui#/elements/0/scope',
    'error unknown-scope ui#/elements/1/scope',
    'warning unknown-element ui#/elements/2',
    'warning unknown-element ui#/elements/3',
    'warning invalid-option ui#/elements/3/elements/0/options/placeholder',
    'warning unknown-scope ui#/elements/4/rule/condition/scope',
    'warning invalid-option ui#/elements/5/rule',
    'warning unknown-property ui#/elements/6/options/elementLabelProp',
    'error unknown-scope ui#/elements/6/options/detail/scope',
  ]);
});
