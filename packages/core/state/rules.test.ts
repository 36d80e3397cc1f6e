// The data rules as properties: they hold for random schemas after random edits.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { fuzzing } from '../../../test/support/fuzz.js';
import { openForm } from '../../../test/support/headless.js';
import { changingSchemas, loaded, play, schemas, steps } from '../../../test/support/random-forms.js';
import { fieldsIn } from '../internal.js';
import { stateOf } from '../post/index.js';
import { defaultOf } from './fill.js';
import { isFormWritten } from './meta.js';
import { canHold } from './stash.js';

const RUNS = fuzzing(20261224, 300);
const anySchema = fc.oneof(changingSchemas, schemas({ composed: true }));

test('no value that the form filled in contradicts the schema as it is now', () => {
  let checked = 0;
  fc.assert(
    fc.property(anySchema, steps, (schema, sequence) => {
      const form = openForm(schema);
      play(form, sequence, () => {
        for (const field of fieldsIn(form.store.root)) {
          const bound = stateOf(field);
          if (!bound.meta.defaulted || !isFormWritten(bound.meta) || bound.value === undefined) continue;
          checked++;
          assert.deepEqual(bound.value, defaultOf(bound), field.pointer);
        }
      });
    }),
    RUNS,
  );
  assert.ok(checked > 100);
});

test('going back to a branch, or to an answer, restores the data', () => {
  let trips = 0;
  fc.assert(
    fc.property(
      changingSchemas,
      fc.oneof(fc.constant({}), loaded),
      steps,
      fc.nat(),
      (schema, data, sequence, other) => {
        const form = openForm(schema, { data });
        play(form, sequence, () => {});
        const control = () => form.field('').choosers[0] ?? form.field('/kind');
        const { selected, options } = control();
        const before = form.data;
        // What only the other branch declares, or only that can hold, stays with that branch.
        const root = stateOf(form.store.root);
        // A blank entry that was renamed to an optional property is the form's own, and need not come back.
        const isBlank = ({ role, meta }) => role === 'optional' && meta.placeholder && !meta.edited;
        const isAtHome = ([key, value]) =>
          root.shape.members.named.has(key) &&
          canHold(root.shape.child(key), value) &&
          !isBlank(root.child(key));
        fc.pre(selected >= 0 && before.kind !== undefined);
        control().pick(other % options.length);
        control().pick(selected);
        trips++;
        // A branch that is entered fills in what it lacks, so there may be more than before, and never less.
        // The exception is a default of a field that the person had cleared in the other branch.
        const staysCleared = (key) =>
          isFormWritten(root.child(key).meta) && stateOf(form.store.root).child(key).meta.cleared;
        for (const [key, value] of Object.entries(before).filter(isAtHome))
          if (!staysCleared(key)) assert.deepEqual(form.data[key], value, key);
      },
    ),
    RUNS,
  );
  assert.ok(trips > 100);
});
