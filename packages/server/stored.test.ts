import assert from 'node:assert/strict';
import { test } from 'node:test';
import { arrayOf, object, string } from '../../test/support/headless.js';
import { readSubmission } from './index.js';

const schema = object({
  name: string,
  profile: object({ city: string }),
  rows: arrayOf(object({ n: string })),
});
const stored = {
  name: 'Ada',
  role: 'user',
  profile: { city: 'Rome', plan: 'free' },
  rows: [
    { n: 'a', owner: 1 },
    { n: 'b', owner: 2 },
  ],
};

/** What comes of a post whose state holds `data`. */
async function read(data, { meta = undefined, fields = {}, of = schema, original = stored as object } = {}) {
  const body = new URLSearchParams({ 'jsf-state': JSON.stringify({ version: 1, data, meta }), ...fields });
  return (await readSubmission(of, body, { data: original })).data;
}

test('keys that the schema does not describe come from the stored data, at any depth', async () => {
  for (const forged of [
    { ...stored, role: 'admin' },
    { ...stored, role: undefined, isAdmin: true },
    { ...stored, profile: { city: 'Rome', plan: 'pro', extra: 1 } },
    { ...stored, rows: [{ n: 'a', owner: 2 }, { n: 'b' }] },
  ])
    assert.deepEqual(await read(forged), stored);
  assert.deepEqual(await read(stored, { fields: { name: 'Bo', role: 'admin' } }), { ...stored, name: 'Bo' });
  assert.equal((await read({ ...stored, profile: undefined })).profile.plan, 'free');
  assert.deepEqual(await read({ name: 'Bo', role: 'admin' }, { original: {} }), { name: 'Bo' });
});

test('they follow their row, and a new row has none', async () => {
  const meta = { children: [['rows', { rows: ['0.1', '1+1'], generation: 1 }]] };
  const { rows } = await read({ ...stored, rows: [{ n: 'b' }, { n: 'c', owner: 1 }] }, { meta });
  assert.deepEqual(rows, [{ n: 'b', owner: 2 }, { n: 'c' }]);
});

test('the entries of a map can be edited, and a forbidden key removed', async () => {
  const original = { name: 'Ada', role: 'user' };
  const edited = { name: 'Ada', other: 'x' };
  for (const of of [{ type: 'object' }, object({ name: string }, [], { additionalProperties: string })])
    assert.deepEqual(await read(edited, { of, original }), edited);
  const closed = object({ name: string }, [], { additionalProperties: false });
  assert.deepEqual(await read({ name: 'Ada' }, { of: closed, original }), { name: 'Ada' });
});
