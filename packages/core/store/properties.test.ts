import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { fuzzing } from '../../../test/support/fuzz.js';
import { openForm } from '../../../test/support/headless.js';
import { json, loaded, play, schemas, steps } from '../../../test/support/random-forms.js';
import { validate } from '../index.js';
import { fieldsIn, toPointer } from '../internal.js';
import { isWithin } from '../json/pointer.js';

const RUNS = fuzzing(20261221, 400);

function leaves(value, path = []) {
  if (typeof value !== 'object' || value === null)
    return value === undefined ? [] : [[toPointer(path), value]];
  return Object.entries(value).flatMap(([key, child]) => leaves(child, [...path, key]));
}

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
