import assert from 'node:assert/strict';
import { test } from 'node:test';
import { object, openForm, string } from '../../../test/support/headless.js';
import { diagnose, validate } from '../../core/index.js';
import { fromMutator, toMutatorPayload } from '../index.js';

const required = (message: string, operations?: string[]) => ({ type: 'required', message, operations });

const BOOK = {
  name: 'add_book',
  type: 'mutator',
  label: 'Add a book',
  dbOp: 'insert',
  model: 'book',
  attributes: {
    ref: {
      type: 'uuid',
      label: 'Reference',
      primaryKey: true,
      generations: [{ type: 'uuid', operations: ['insert'] }],
    },
    slug: {
      type: 'string',
      generators: [{ type: 'unique_slug', source: 'title' }],
      validators: [required('No')],
    },
    title: {
      type: 'string',
      label: 'Title',
      validations: [required('Give a title', ['insert']), { type: 'unique' }],
    },
    mail: {
      type: 'string',
      label: 'Mail',
      generations: [{ type: 'lowercase' }],
      validations: [{ type: 'email', message: ':attribute is odd' }],
    },
    shelf: { type: 'string', options: [{ const: 'a', title: 'Fiction' }] },
    due: { type: 'timestamp' },
  },
};

function formOf(spec, options?) {
  const { schema, uiSchema } = fromMutator(spec, options);
  assert.deepEqual(diagnose(schema, uiSchema), []);
  return openForm(schema, { uiSchema });
}

const messages = (form) => form.store.errors.map(({ message }) => message);

test('attributes become fields with their own messages, and generated ones are left to the server', () => {
  const form = formOf(BOOK);
  assert.deepEqual(form.shown, ['/title', '/mail', '/shelf', '/due']);
  form.type('/mail', 'x');
  form.pick('/shelf', 'Fiction');
  assert.deepEqual(messages(form).sort(), ['Give a title', 'Mail is odd']);
  assert.deepEqual(toMutatorPayload(BOOK, { ...form.data, ref: 'r', slug: 's' }), { mail: 'x', shelf: 'a' });
});

test('dbOp decides which validations and generations count', () => {
  const form = formOf({ ...BOOK, dbOp: 'update' });
  assert.deepEqual([form.shown[0], form.errorsAt], ['/ref', ['/ref']]);
});

test('the spec’s own schema and lens elements are followed', () => {
  const control = (type: string, name: string) => ({ type, scope: `#/properties/${name}` });
  const form = formOf({
    ...BOOK,
    schema: object(
      {
        slug: string,
        due: string,
        lent: { type: 'boolean' },
        shelf: { ...string, options: [{ const: 'b', title: 'Poetry' }] },
      },
      ['slug'],
    ),
    uiSchema: {
      type: 'VerticalLayout',
      options: { rowSpacing: 3 },
      elements: [
        { type: 'HorizontalLayout', elements: [control('lens-text-input', 'slug')] },
        control('ENUM', 'shelf'),
        control('lens-calendar', 'due'),
        control('lens-switch', 'lent'),
      ],
    },
  });
  assert.deepEqual(
    form.shown.map((at) => `${at} ${form.field(at).widget}`),
    ['/shelf select', '/due date', '/lent switch', '/title text'],
  );
  form.pick('/shelf', 'Poetry');
  form.type('/due', '2024-02-29');
  assert.deepEqual(messages(form), ['Give a title']);
});

test('Laravel rules and PHP patterns are checked where JavaScript can', () => {
  for (const [type, validation, good, bad] of [
    ['string', { type: 'required|min:3' }, 'abc', 'ab'],
    ['integer', { type: 'between:1,5' }, 5, 6],
    ['integer', { type: 'in:1,2' }, 2, 3],
    ['string', { type: 'regex', pattern: '/^[a-c_]+x\\d$/i' }, 'aB_X1', 'dx1'],
    ['string', { type: 'max:9|regex:/^(a|b)$/' }, 'b', 'c'],
    ['ulid', { type: 'regex', pattern: '^01' }, '01ARZ3NDEKTSV4RRFFQ69G5FAV', '02ARZ3NDEKTSV4RRFFQ69G5FAV'],
    ['string', { type: 'regex', pattern: '/^[[:alpha:]]++$/' }, 'abc', 1],
  ]) {
    const { schema } = fromMutator({
      ...BOOK,
      attributes: { a: { type, validations: [{ ...validation, message: 'Own' }] } },
    });
    assert.deepEqual(validate(schema, { a: good }).errors, []);
    const [error] = validate(schema, { a: bad }).errors;
    assert.equal(error.message === 'Own', typeof bad === typeof good);
  }
});

test('attributes that are only named come from the model', () => {
  const spec = { ...BOOK, attributes: ['ref', 'title'], overrideAttributes: { title: { label: 'Name' } } };
  const form = formOf(spec, { model: { attributes: BOOK.attributes } });
  assert.deepEqual(
    [form.shown, form.field('/title').label, messages(form)],
    [['/title'], 'Name', ['Give a title']],
  );
  assert.throws(() => fromMutator(spec), /"ref" is not defined.*option "model"/);
});

test('errors name the cause and the near matches', () => {
  assert.throws(() => fromMutator({ ...BOOK, dbOp: 'updte' }), /Did you mean "update"/);
  assert.throws(() => fromMutator({ ...BOOK, type: 'model' }), /type "model", not "mutator"/);
  assert.throws(
    () => fromMutator({ ...BOOK, attributes: { a: { type: 'strng' } } }),
    /"a".*Did you mean "string"/,
  );
  assert.throws(() => fromMutator({ inputSchema: {} }), /use fromMcpTool/);
});
