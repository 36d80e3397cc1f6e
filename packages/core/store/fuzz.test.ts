// Whatever a schema, a UI schema or a pointer holds, the result is a form or a diagnostic.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { fuzzing } from '../../../test/support/fuzz.js';
import { openForm } from '../../../test/support/headless.js';
import { validate } from '../index.js';
import { fieldsIn, fromPointer, toPointer } from '../internal.js';
import { KEYWORDS } from '../diagnostics/keywords.js';

const words = (text) => text.split(' ');
const NAMES = words('a b 0 __proto__ toString');
const name = fc.constantFrom(...NAMES);
const pointerText = fc.string({
  unit: fc.constantFrom(...words('# / ~ ~0 ~1 % %25 %2F a b 0 $defs properties items .. : urn: // ? é')),
});
const plain = fc.constantFrom(true, false, null, -1, 0, 1, 2, 1.5, 1e308, '', '(', '*', ...NAMES);
const data = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    plain,
    fc.array(tie('value'), { maxLength: 2 }),
    fc.dictionary(name, tie('value'), { maxKeys: 3 }),
  ),
})).value;

/** Objects of these keys, with values of every type, right or wrong. */
const jumble = (keys, texts) =>
  fc.letrec((tie) => ({
    object: fc.dictionary(fc.constantFrom(...keys), tie('value'), { maxKeys: 5 }),
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(plain, fc.constantFrom(...texts), pointerText),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(name, tie('object'), { maxKeys: 2 }),
      tie('object'),
    ),
  })).object;

const schemas = jumble(
  [
    ...KEYWORDS.keys(),
    ...words(
      'type type properties properties items default default $defs $id $schema $anchor $dynamicAnchor title description format',
    ),
    ...words(
      'examples readOnly nullable errorMessage discriminator ui:options widget t tt ttEnum enumNames view hidden',
    ),
  ],
  words(
    'object array string number integer boolean null date-time data-url range # #/properties/a #/$defs/a http://json-schema.org/draft-04/schema#',
  ),
);

const uiSchemas = fc.oneof(
  jumble(
    [
      ...NAMES,
      ...words(
        'items oneOf anyOf additionalProperties ui:options ui:globalOptions ui:definitions ui:layoutGrid ui:row ui:col ui:columns ui:condition children',
      ),
      ...words(
        'widget field order title help enumNames enumDisabled enumOrder emptyValue style rows submitButtonOptions',
      ).map((key) => `ui:${key}`),
    ],
    words('radio select checkboxes range textarea hidden file list table alt-date LayoutGridField'),
  ),
  fc
    .tuple(
      fc.constantFrom('VerticalLayout', 'Categorization', 'Control', 'ListWithDetail'),
      jumble(
        words(
          'type type scope scope elements elements label text options detail rule effect condition conditions schema expectedValue format variant i18n elementLabelProp dateSaveFormat',
        ),
        words(
          'Control Group Category Label HorizontalLayout SHOW HIDE DISABLE AND LEAF stepper GENERATED # #/properties/a #/properties/b',
        ),
      ),
    )
    .map(([type, rest]) => ({ ...rest, type })),
);

/** Opens the form, and does in turn one thing to a field that its widget could do. */
function work(schema, config, steps) {
  const { store } = openForm(schema, config);
  for (const step of steps) {
    const fields = store.root ? fieldsIn(store.root) : [];
    const field = fields[step % fields.length];
    const acts =
      field &&
      [
        field.add,
        field.row?.remove,
        field.choosers[0] && (() => field.choosers[0].pick(step % field.choosers[0].options.length)),
        field.input && (() => field.input(String(step))),
        field.pick && (() => field.pick(field.kind === 'multi' ? field.options.slice(0, 1).map(() => 0) : 0)),
        () => field.set(undefined),
      ].filter(Boolean);
    acts?.[(step >> 4) % acts.length]();
  }
  store.showAllErrors();
  if (store.root) assert.equal(store.root.pointer, '');
  for (const { message } of [...store.errors, ...store.diagnostics]) assert.match(message, /\S/);
  assert.deepEqual(
    JSON.parse(JSON.stringify([store.data])),
    [store.data ?? null].map((value) => structuredClone(value)),
  );
}

const steps = fc.array(fc.nat(255), { maxLength: 5 });

test('a schema with wrong-typed keywords and odd references gives a form that can be worked', () => {
  const property = fc.property(schemas, fc.option(data, { nil: undefined }), steps, (schema, given, acts) => {
    work(schema, { data: given }, acts);
    const { valid, errors } = validate(schema, given, { formats: true });
    assert.equal(valid, !errors.length);
  });
  fc.assert(property, fuzzing(11, 1000));
});

test('any UI schema gives a form that can be worked, and changes no data by itself', () => {
  const item = { properties: { a: { type: 'number' }, b: { enum: ['a', 1] } } };
  const schema = {
    properties: {
      a: { type: 'array', items: item },
      b: { oneOf: [{ type: 'string' }, item] },
      0: { type: 'boolean' },
    },
  };
  const given = { a: [{ a: 1 }], b: 'b' };
  const property = fc.property(uiSchemas, steps, (uiSchema, acts) => {
    openForm(schema, { uiSchema, data: given }).holds(given);
    work(schema, { uiSchema, data: given }, acts);
  });
  fc.assert(property, fuzzing(12, 500));
});

test('any keys survive a pointer, and any text is read as one', () => {
  const property = fc.property(fc.array(fc.oneof(fc.string(), pointerText)), pointerText, (keys, text) => {
    assert.deepEqual(fromPointer(toPointer(keys)), keys);
    assert.deepEqual(fromPointer(toPointer(fromPointer(text))), fromPointer(text));
  });
  fc.assert(property, fuzzing(13, 1000));
});

test('an object that has no text form can stand wherever a value is put into words', () => {
  const odd = { toString: 1 };
  const grid = { 'ui:field': 'LayoutGridField', 'ui:layoutGrid': { 'ui:condition': { field: odd } } };
  const layout = { type: 'VerticalLayout', elements: [{ type: odd, options: {} }] };
  assert.match(validate({ const: odd }, 1).errors[0].message, /toString/);
  assert.equal(openForm({ enum: [odd], enumNames: {} }).field('').options[0].label, '{"toString":1}');
  for (const uiSchema of [grid, layout]) work({ type: 'object' }, { uiSchema }, []);
});
