import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formOf, listOf, objectOf, text } from '../../../test/support/field-tree.js';

const schema = objectOf({ a: text, b: text, tags: listOf(text), home: objectOf({ city: text }) });

const grid = (row: unknown, data?: object, more = {}) =>
  formOf({
    schema,
    data,
    uiSchema: { 'ui:field': 'LayoutGridField', 'ui:layoutGrid': { 'ui:row': row }, ...more },
  });

const cellsOf = (form) => form.field('').children[0].children[0].children;

test('a grid shows only what it lists, in rows and cells', () => {
  const form = grid([{ 'ui:col': ['a', 'home.city'] }, { 'ui:row': [{ 'ui:columns': ['b', 'tags'] }] }]);
  assert.equal(form.outline(), 'stack(row(stack(/a /home/city) row(stack(/b) stack(/tags))))');
  assert.deepEqual(cellsOf(form)[1].ui.span, { xs: 12 });
  assert.deepEqual(form.faults(), []);
});

test('classes of Bootstrap and sizes of MUI become spans', () => {
  const cell = (props: object) => cellsOf(grid([{ 'ui:col': { ...props, children: ['a'] } }]))[0].ui;
  assert.deepEqual(cell({ className: 'col-12 col-md-4 mine' }), {
    span: { xs: 12, md: 4 },
    classNames: 'mine',
  });
  assert.deepEqual(cell({ size: { sm: 6, lg: 'grow' } }).span, { sm: 6 });
  assert.deepEqual(cell({ size: 3 }).span, { xs: 3 });
  assert.deepEqual(cell({ md: 5 }).span, { md: 5 });
});

test('a leaf gives options over those of its property, and the values on its way still lock it', () => {
  const form = grid([{ name: 'home.city', placeholder: 'Here' }], undefined, {
    home: { 'ui:disabled': true, city: { 'ui:placeholder': 'There', 'ui:help': 'Help' } },
  });
  const { placeholder, help, disabled } = form.field('/home/city');
  assert.deepEqual([placeholder, help, disabled], ['Here', 'Help', true]);
});

test('a leaf may name an item, which is shown while it exists', () => {
  const ui = { tags: { items: { 'ui:help': 'Tag' } } };
  const form = grid(['tags.0', 'tags.1'], { tags: ['x'] }, ui);
  assert.deepEqual([form.outline(), form.field('/tags/0').help], ['stack(row(/tags/0))', 'Tag']);
});

test('a condition compares both sides as lists', () => {
  const shows = (operator: string, value: unknown) =>
    !!grid([{ 'ui:condition': { field: 'tags', operator, value, children: ['a'] } }], {
      tags: ['x', 'y'],
    }).field('/a');
  assert.deepEqual([shows('all', ['y', 'x']), shows('all', 'x')], [true, false]);
  assert.deepEqual([shows('some', 'x'), shows('some', ['z'])], [true, false]);
  assert.deepEqual([shows('none', 'z'), shows('none', ['x', 'z'])], [true, false]);
});

test('nested conditions must both hold, and leave no empty cell', () => {
  const when = (field: string, child: unknown) => ({
    'ui:condition': { field, operator: 'all', value: 'yes', children: [child] },
  });
  const form = grid(['a', 'b', { 'ui:col': [when('a', when('b', 'tags'))] }], { b: 'yes' });
  assert.equal(form.outline(), 'stack(row(/a /b))');
  form.field('/a').set('yes');
  assert.equal(form.outline(), 'stack(row(/a /b stack(/tags)))');
});

test('a header shows its title and no fields', () => {
  const form = grid(['home', 'home.city'], undefined, { home: { 'ui:field': 'LayoutHeaderField' } });
  const { label, children, add } = form.field('/home');
  assert.deepEqual([label, children, add, form.faults()], ['Home', [], undefined, []]);
  assert.ok(form.field('/home/city'));
});

test('what a grid cannot show is reported, and the rest is shown', () => {
  const loop = { 'ui:col': [] };
  loop['ui:col'].push(loop);
  const form = grid(['a', 'home.town', { render: () => null }, loop]);
  assert.equal(form.outline(), 'stack(row(/a))');
  assert.deepEqual(form.faults(), [
    'error unknown-property ui#/ui:layoutGrid/ui:row/1',
    'warning unknown-element ui#/ui:layoutGrid/ui:row/2',
    'warning unknown-element ui#/ui:layoutGrid/ui:row/3/ui:col/0',
  ]);
});

const col = (props: object, name = 'a') => ({ 'ui:col': { ...props, children: [name] } });
const spansOf = (row: unknown) => cellsOf(grid(row)).map(({ ui }) => ui.span);

test('antd counts 24 columns', () => {
  assert.deepEqual(spansOf([col({ span: 8 }), col({ span: 16 }, 'b')]), [{ xs: 4 }, { xs: 8 }]);
  assert.deepEqual(spansOf([col({ span: 12 }), col({ span: 12 }, 'b')]), [{ xs: 6 }, { xs: 6 }]);
  assert.deepEqual(spansOf([{ 'ui:columns': { span: 8, children: ['a', 'b', 'tags'] } }])[2], { xs: 4 });
  assert.deepEqual(spansOf([col({ xs: 24, md: 12 }), col({ md: { span: 6 } }, 'b')]), [
    { xs: 12, md: 6 },
    { md: 3 },
  ]);
  assert.deepEqual(spansOf({ gutter: [6, 0], children: [col({ xs: 12 })] }), [{ xs: 6 }]);
  assert.deepEqual(grid([col({ span: 5 }), col({ span: 19 }, 'b')]).faults(), []);
});

test('sizes that fit 12 columns stay twelfths', () => {
  assert.deepEqual(spansOf([col({ span: 8 }), col({ span: 4 }, 'b')]), [{ xs: 8 }, { xs: 4 }]);
  assert.deepEqual(spansOf([col({ xs: 12 }), col({ xs: 12 }, 'b')]), [{ xs: 12 }, { xs: 12 }]);
});

test('Tailwind’s spans count in the columns of their row', () => {
  const cells = [
    col({ className: 'col-span-3 mine' }),
    col({}, 'b'),
    col({ className: 'col-span-full' }, 'tags'),
  ];
  assert.deepEqual(spansOf({ className: 'grid grid-cols-4', children: cells }), [
    { xs: 9 },
    { xs: 3 },
    { xs: 12 },
  ]);
  assert.deepEqual(cellsOf(grid(cells))[0].ui, { span: { xs: 3 }, classNames: 'mine' });
  assert.deepEqual(
    spansOf({
      className: 'grid-cols-1 md:grid-cols-3',
      children: ['b', col({ className: 'lg:col-span-2' })],
    }),
    [
      { xs: 12, md: 4 },
      { xs: 12, md: 4, lg: 8 },
    ],
  );
});

test('$lookup= and class names are looked up in the context', () => {
  const context = { layoutGridLookupMap: { city: 'Your town', half: 'col-md-6 mine' } };
  const row = [
    {
      'ui:col': {
        className: 'half',
        children: [{ name: 'a', placeholder: '$lookup=city', help: '$lookup=none' }],
      },
    },
  ];
  const form = formOf({ schema, context, uiSchema: { 'ui:layoutGrid': { 'ui:row': row } } });
  assert.deepEqual([form.field('/a').placeholder, form.field('/a').help], ['Your town', 'none']);
  assert.deepEqual(cellsOf(form)[0].ui, { span: { md: 6 }, classNames: 'mine' });
});

test('a cell that names a discriminated oneOf is its chooser alone', () => {
  const branch = (kind: string) => ({
    title: kind,
    properties: { kind: { const: kind }, [kind]: text },
    required: ['kind'],
  });
  const job = {
    type: 'object',
    discriminator: { propertyName: 'kind' },
    oneOf: [branch('firm'), branch('school')],
  };
  for (const [ui, widget] of [
    [{}, 'radio'],
    [{ 'ui:widget': 'select' }, 'select'],
  ]) {
    const form = formOf({
      schema: { ...objectOf({ job: { $ref: '#/$defs/job' } }), required: ['job'], $defs: { job } },
      uiSchema: { job: ui, 'ui:layoutGrid': { 'ui:row': ['job', 'job.firm', 'job.school'] } },
    });
    assert.deepEqual(
      [form.outline(), form.field('/job').choosers[0].widget],
      ['stack(row(/job /job/firm))', widget],
    );
    form.field('/job').choosers[0].pick(1);
    assert.equal(form.outline(), 'stack(row(/job /job/school))');
  }
});
