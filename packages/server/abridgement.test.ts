import assert from 'node:assert/strict';
import { test } from 'node:test';
import { heavyForm } from '../../test/support/heavy-form.js';
import { openForm } from '../../test/support/headless.js';
import { readSubmission, renderForm } from './index.js';

const { schema, data } = heavyForm;
const all = (markup, pattern) => [...markup.matchAll(pattern)].map(([, text]) => text);
const pointersIn = (markup) => all(markup, /data-pointer="([^"]+)"/g);
const offersIn = (markup) => all(markup, /value="(show-all [^"]*)"/g);

async function afterPressing(command, markup, form = heavyForm) {
  const [state] = all(markup, /name="jsf-state" value="([^"]*)"/g);
  const body = new URLSearchParams({ 'jsf-state': state.replaceAll('&quot;', '"'), 'jsf-do': command });
  const { data, errors, intent } = await readSubmission(form.schema, body, { timeout: heavyForm.timeout });
  assert.equal(intent, 'edit');
  return renderForm({ ...form, data, errors });
}

test('a heavy form is under 1.5 MB, with a field for each value and for all at the top', async () => {
  const markup = await renderForm(heavyForm);
  assert.ok(Buffer.byteLength(markup) < 1_500_000);
  const form = openForm(schema, { data });
  const wanted = form.shown.filter(
    (pointer) => pointer === '/title' || form.field(pointer).value !== undefined,
  );
  assert.deepEqual(pointersIn(markup), wanted);
  assert.deepEqual(
    offersIn(markup),
    data.rows.map((_, index) => `show-all rows[${index}]`),
  );
});

test('Show all brings each field, option, description and button of a row', async () => {
  const markup = await afterPressing('show-all rows[70]', await renderForm(heavyForm));
  const inRow = (pointer) => pointer.startsWith('/rows/70/');
  assert.deepEqual(pointersIn(markup).filter(inRow), openForm(schema, { data }).shown.filter(inRow));
  const row = markup.slice(
    markup.indexOf('data-pointer="/rows/70"'),
    markup.indexOf('data-pointer="/rows/71"'),
  );
  for (const text of ['value="c99"', 'would repeat', 'value="remove rows[70][scores][1]"'])
    assert.ok(row.includes(text), text);
  assert.deepEqual(offersIn(row), []);
});

test('Show all gives a long list its buttons, and they stay while it is edited', async () => {
  const list = { type: 'array', items: { type: 'number' } };
  const form = {
    schema: { properties: { a: list, b: list } },
    data: { a: Array(300).fill(1), b: Array(1_500).fill(2) },
  };
  const removable = (markup) => all(markup, /value="remove (\w)/g).join('');
  const first = await renderForm(form);
  assert.deepEqual([removable(first), offersIn(first)], ['', ['show-all a', 'show-all b']]);
  const opened = await afterPressing('show-all a', first, form);
  assert.equal(removable(opened), 'a'.repeat(300));
  assert.equal(removable(await afterPressing('remove a[5]', opened, form)), 'a'.repeat(299));
});

test('a field with an error is there, empty or not', async () => {
  const errors = ['/rows/5/option3', '/rows/90/more/inner2'].map((pointer) => ({
    pointer,
    message: 'Needed',
  }));
  const shown = pointersIn(await renderForm({ ...heavyForm, errors }));
  for (const { pointer } of errors) assert.ok(shown.includes(pointer), pointer);
});

test('a lighter form, and one whose buttons cannot be pressed, is whole', async () => {
  for (const options of [{ data: { rows: data.rows.slice(0, 5) } }, { data, disabled: true }]) {
    const markup = await renderForm({ schema, ...options });
    assert.deepEqual(pointersIn(markup), openForm(schema, options).shown);
    assert.deepEqual(offersIn(markup), []);
  }
});
