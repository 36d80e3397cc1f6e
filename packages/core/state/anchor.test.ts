import assert from 'node:assert/strict';
import { test } from 'node:test';
import { arrayOf, boolean, object, openForm, string, when } from '../../../test/support/headless.js';

const schema = object({ l: arrayOf(object({ n: string })), map: { additionalProperties: string } });
const data = { l: [{ n: 'a' }, { n: 'b' }, { n: 'b' }], map: { x: '1', y: '2' } };

test('a field that is held acts on its own row, wherever that is, and on none once it has gone', () => {
  const form = openForm(schema, { data });
  const [name, row, entry] = ['/l/1/n', '/l/2', '/map/x'].map(form.field);
  form.up('/l/1');
  form.rename('/map/x', 'z');
  name.set('moved');
  entry.input('renamed');
  form.holds({ l: [{ n: 'moved' }, { n: 'a' }, { n: 'b' }], map: { z: 'renamed', y: '2' } });
  form.remove('/l/0');
  form.remove('/map/z');
  name.set('lost');
  entry.set('lost');
  row.row.up();
  form.holds({ l: [{ n: 'b' }, { n: 'a' }], map: { y: '2' } });
  row.row.remove();
  row.row.remove();
  assert.deepEqual(form.data.l, [{ n: 'a' }]);
});

test('a field that is held ends with its condition', () => {
  const form = openForm(object({ on: boolean }, [], { if: when('on', true), then: object({ x: string }) }));
  form.toggle('/on');
  const held = form.field('/x');
  form.toggle('/on');
  held.set('late');
  form.holds({ on: false });
});

test("a server's errors follow their rows, are shown there, and end with them", () => {
  const extraErrors = ['/l/1/n', '/map/x'].map((pointer) => ({ pointer, message: 'Taken' }));
  const form = openForm(schema, { data, extraErrors });
  assert.deepEqual(form.errorsAt, ['/l/1/n', '/map/x']);
  form.remove('/l/0');
  form.rename('/map/x', 'z');
  assert.deepEqual([form.errorsAt, form.field('/l/0/n').messages], [['/l/0/n', '/map/z'], ['Taken']]);
  form.remove('/l/0');
  assert.deepEqual(form.errorsAt, ['/map/z']);
});

test("a check's last answer follows its row while the next is awaited", async () => {
  const customValidate = async ({ l }) => [
    { pointer: `/l/${l.findIndex(({ n }) => n === 'a')}/n`, message: 'No' },
  ];
  const form = openForm(schema, { data, customValidate });
  await form.store.pending;
  form.up('/l/1');
  assert.deepEqual(form.errorsAt, ['/l/1/n']);
});
