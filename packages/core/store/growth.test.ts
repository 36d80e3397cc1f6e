import { countWork } from '../../../test/support/work.js';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openForm } from '../../../test/support/headless.js';
import { WIDE_SCHEMAS } from '../../../test/support/wide-schemas.js';
import { diagnose, validate } from '../index.js';

const [SMALL, LARGE] = [80, 320];
/** Work in proportion grows 4 times between these, and work on all pairs 16 times. */
const MOST_GROWTH = 4.6;

function workOn([schema, data, change]) {
  let form;
  const thenLook = (act) => () => (act(), [form.shown, form.errorsAt, form.store.diagnostics]);
  return {
    opening: countWork(thenLook(() => (form = openForm(schema, { data })))),
    'a key': countWork(thenLook(() => form.field('/name').input('ab'))),
    'a change of parts': countWork(thenLook(() => change(form))),
    diagnose: countWork(() => diagnose(schema)),
    validate: countWork(() => [validate(schema, data), validate(schema, { ...data, name: 1, kind: 'none' })]),
  };
}

test('the count tells work on all pairs from work in proportion', () => {
  const growth = (work) => {
    const [small, large] = [SMALL, LARGE].map((length) => Array.from({ length }, (_, index) => index));
    return countWork(() => work(large)).total / countWork(() => work(small)).total;
  };
  assert.ok(growth((list) => list.map((item) => item + 1)) < MOST_GROWTH);
  assert.ok(growth((list) => list.map((item) => list.some((other) => other === item))) > 2 * MOST_GROWTH);
  assert.ok(growth((list) => list.map((item) => list.includes(item))) > 2 * MOST_GROWTH);
});

for (const [name, make] of Object.entries(WIDE_SCHEMAS)) {
  test(`work grows in proportion for ${name}`, () => {
    const [small, large] = [workOn(make(SMALL)), workOn(make(LARGE))];
    for (const [step, { total, parts }] of Object.entries(large)) {
      const growth = total / small[step].total;
      assert.ok(
        growth < MOST_GROWTH,
        `${step} grew ${growth.toFixed(1)} times, most of all in ${parts[0].name}`,
      );
    }
  });
}
