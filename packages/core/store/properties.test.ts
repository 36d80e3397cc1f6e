import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { fuzzing } from '../../../test/support/fuzz.js';
import { openForm } from '../../../test/support/headless.js';
import { validate } from '../index.js';
import { fieldsIn, toPointer } from '../internal.js';
import { isWithin } from '../json/pointer.js';

const RUNS = fuzzing(20261221, 400);

const name = fc.constantFrom('a', 'b', 'c', 'a/b', '');
const scalar = fc.constantFrom('', 'x', 'long', 0, 1, 1.5, true, false, null);
const json = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    scalar,
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(name, tie('value'), { noNullPrototype: true }),
  ),
})).value;
const some = (fields, requiredKeys = []) => fc.record(fields, { requiredKeys, noNullPrototype: true });

function schemas({ composed }) {
  return fc.letrec((tie) => {
    const schema = tie('schema');
    const list = fc.array(schema, { minLength: 1, maxLength: 3 });
    const members = {
      properties: fc.dictionary(name, schema, { minKeys: 1, maxKeys: 3, noNullPrototype: true }),
      required: fc.uniqueArray(name, { maxLength: 2 }),
    };
    const part = some(
      { ...members, properties: fc.dictionary(name, schema, { maxKeys: 2, noNullPrototype: true }) },
      ['properties'],
    );
    const condition = fc
      .tuple(name, scalar)
      .map(([key, value]) => ({ properties: { [key]: { const: value } }, required: [key] }));
    const extras = composed
      ? {
          if: condition,
          then: part,
          else: part,
          dependentSchemas: fc.dictionary(name, part, { maxKeys: 1 }),
          oneOf: fc.array(part, { minLength: 2, maxLength: 3 }),
        }
      : {};
    return {
      object: some(
        {
          type: fc.constant('object'),
          ...members,
          additionalProperties: fc.oneof(fc.boolean(), schema),
          ...extras,
        },
        ['type', 'properties'],
      ),
      schema: fc.oneof(
        { maxDepth: 2 },
        some(
          {
            type: fc.constantFrom('string', 'integer', 'boolean', ['string', 'null'], ['number', 'string']),
            minLength: fc.constant(2),
            default: scalar,
          },
          ['type'],
        ),
        some({ enum: fc.uniqueArray(scalar, { minLength: 1, maxLength: 3 }) }, ['enum']),
        some({ const: scalar }),
        tie('object'),
        some(
          {
            type: fc.constant('array'),
            items: schema,
            prefixItems: list,
            minItems: fc.nat(2),
            uniqueItems: fc.boolean(),
          },
          ['type', 'items'],
        ),
        ...(composed
          ? [
              some({ anyOf: list }, ['anyOf']),
              some({ oneOf: list }, ['oneOf']),
              some({ allOf: list }, ['allOf']),
            ]
          : []),
      ),
    };
  }).object;
}

const steps = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 4, maxLength: 12 });

/** All that a person could do now, each with the pointer of the value that it is aimed at. */
function moves(form) {
  return fieldsIn(form.store.root).flatMap((field) => {
    const { pointer, row, path } = field;
    const here = [
      ...(field.input ? ['', 'x', '1', '-', '1.5'].map((text) => () => field.input(text)) : []),
      ...(field.options ?? []).map((_, index) => () => field.pick(field.kind === 'multi' ? [index] : index)),
      ...field.choosers.flatMap(({ options, pick }) => options.map((_, index) => () => pick(index))),
      field.add,
      field.clearable && (() => field.set(undefined)),
    ];
    const inParent = [row?.remove, row?.up, row?.key && (() => row.key.commit('b'))];
    return [
      ...here.map((act) => ({ act, pointer })),
      ...inParent.map((act) => ({ act, pointer: toPointer(path.slice(0, -1)) })),
    ].filter(({ act }) => act);
  });
}

function play(form, sequence, afterEach) {
  for (const [which, offset] of sequence) {
    const possible = moves(form);
    if (!possible.length) return;
    const { act, pointer } = possible[(which + offset) % possible.length];
    const before = form.data;
    act();
    afterEach(before, pointer);
  }
}

function leaves(value, path = []) {
  if (typeof value !== 'object' || value === null)
    return value === undefined ? [] : [[toPointer(path), value]];
  return Object.entries(value).flatMap(([key, child]) => leaves(child, [...path, key]));
}

const loaded = fc.option(fc.dictionary(name, json, { noNullPrototype: true }), { nil: undefined });
const ofSchema = ({ keyword }) => keyword !== 'input' && keyword !== 'key';

test('after any edits, the data is JSON and the verdict equals one from scratch', () => {
  const verdicts = new Set();
  fc.assert(
    fc.property(schemas({ composed: true }), loaded, steps, (schema, data, sequence) => {
      const form = openForm(schema, { data });
      play(form, sequence, () => {
        assert.deepEqual(JSON.parse(JSON.stringify(form.data ?? null)), form.data ?? null);
        if (!form.store.errors.every(ofSchema)) return;
        const { valid } = validate(schema, structuredClone(form.data), { formats: true });
        verdicts.add(valid);
        assert.equal(form.store.errors.length === 0, valid);
      });
    }),
    RUNS,
  );
  assert.equal(verdicts.size, 2);
});

test('where there is no branch to choose, the errors themselves equal those from scratch', () => {
  fc.assert(
    fc.property(schemas({ composed: false }), loaded, steps, (schema, data, sequence) => {
      const form = openForm(schema, { data });
      play(form, sequence, () => {
        const places = (errors) =>
          errors.map(({ pointer, keyword, schemaPointer }) => [pointer, keyword, schemaPointer]);
        if (form.store.errors.every(ofSchema))
          assert.deepEqual(
            places(form.store.errors),
            places(validate(schema, structuredClone(form.data)).errors),
          );
      });
    }),
    RUNS,
  );
});

test('loading keeps every value, and in hint mode adds none', () => {
  fc.assert(
    fc.property(schemas({ composed: true }), json, (schema, data) => {
      openForm(schema, { data: structuredClone(data), defaults: 'hint' }).holds(data);
      const filled = new Map(leaves(openForm(schema, { data: structuredClone(data) }).data));
      for (const [pointer, value] of leaves(data)) assert.equal(filled.get(pointer), value);
    }),
    RUNS,
  );
});

test('without conditions, an edit changes no value outside its own, but for what starts or ends an object', () => {
  fc.assert(
    fc.property(schemas({ composed: false }), loaded, steps, (schema, data, sequence) => {
      const form = openForm(schema, { data });
      play(form, sequence, (before, target) => {
        const [old, now] = [new Map(leaves(before)), new Map(leaves(form.data))];
        const at = (root, pointer) =>
          pointer
            .split('/')
            .slice(1)
            .reduce((value, key) => value?.[key.replace('~1', '/')], root);
        const ancestors = target.split('/').map((_, index, keys) => keys.slice(0, index + 1).join('/'));
        // An object or a tuple's position that this edit made, or took away.
        const scope =
          ancestors.find((pointer) => at(before, pointer) == null || at(form.data, pointer) == null) ??
          target;
        const isPadding = (pointer) =>
          !old.has(pointer) && Array.isArray(at(form.data, scope.replace(/\/[^/]*$/, '')));
        for (const pointer of new Set([...old.keys(), ...now.keys()])) {
          if (!isWithin(pointer, scope) && !isPadding(pointer))
            assert.equal(now.get(pointer), old.get(pointer), pointer);
        }
      });
    }),
    RUNS,
  );
});

test('with conditions, a value that no subschema names is never touched by an edit elsewhere', () => {
  fc.assert(
    fc.property(schemas({ composed: true }), loaded, steps, (schema, data, sequence) => {
      const form = openForm(schema, { data: { ...data, unnamed: [1] } });
      play(form, sequence, (before, target) => {
        if (target && !isWithin(target, '/unnamed')) assert.deepEqual(form.data.unnamed, before.unnamed);
      });
    }),
    RUNS,
  );
});

test('earlier data is never mutated, and undo leads back to the start', () => {
  fc.assert(
    fc.property(schemas({ composed: true }), loaded, steps, (schema, data, sequence) => {
      const form = openForm(schema, { data });
      const snapshots = [[form.data, JSON.stringify(form.data)]];
      play(form, sequence, () => snapshots.push([form.data, JSON.stringify(form.data)]));
      for (const [value, text] of snapshots) assert.equal(JSON.stringify(value), text);
      sequence.forEach(() => form.store.travel('undo'));
      assert.equal(JSON.stringify(form.data), snapshots[0][1]);
    }),
    RUNS,
  );
});

test('every error of the schema has a field to stand at', () => {
  fc.assert(
    fc.property(schemas({ composed: false }), loaded, steps, (schema, data, sequence) => {
      const form = openForm(schema, { data });
      fc.pre(!form.store.diagnostics.some(({ severity }) => severity === 'error'));
      play(form, sequence, () => assert.equal(form.store.root.errorCount, form.store.errors.length));
    }),
    RUNS,
  );
});

test('an edit makes new fields only along its path', () => {
  const row = { properties: { a: { type: 'string' }, b: { type: 'string' } }, required: ['b'] };
  const form = openForm(
    { properties: { rows: { type: 'array', items: row } } },
    { data: { rows: [{}, {}, {}] } },
  );
  const before = new Set(fieldsIn(form.store.root));
  form.field('/rows/1/a').input('x');
  const fresh = fieldsIn(form.store.root).filter((field) => !before.has(field));
  assert.deepEqual(
    fresh.map(({ pointer }) => pointer),
    ['', '/rows', '/rows/1', '/rows/1/a'],
  );
});
