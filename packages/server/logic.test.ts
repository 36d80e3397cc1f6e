import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { fuzzing } from '../../test/support/fuzz.js';
import { arrayOf, integer, object, openForm, string } from '../../test/support/headless.js';
import { Engine } from '../features/logic/engine.js';
import { readSubmission, renderForm, streamForm } from './index.js';

const schema = object({
  country: string,
  zip: string,
  name: string,
  n: integer,
  twice: integer,
  file: string,
});
const logic = {
  '/zip': {
    options: async ({ get }) => (get('/country') === 'NO' ? [{ value: '0150', label: 'Oslo' }] : []),
  },
  '/name': { check: async ({ value }) => value === 'root' && 'Taken' },
  '/twice': { compute: async ({ get }) => 2 * get('/n') },
  '/file': { upload: async ({ file }) => `/files/${file.name}` },
};
const state = (data, more = {}) => JSON.stringify({ version: 1, data, ...more });
const read = (fields, options = {}) =>
  readSubmission(schema, new URLSearchParams(fields), { logic, ...options });
const places = ({ errors }) => errors.map(({ pointer }) => pointer);

test('options and computed values are in the markup, streamed or not', async () => {
  const options = { schema, logic, data: { country: 'NO', n: 21 } };
  const markup = await renderForm(options);
  assert.match(markup, /<option[^>]*>\s*Oslo/);
  assert.match(markup, /value="42"/);
  assert.equal(await new Response(streamForm(options)).text(), markup);
});

test('a posted choice must be among the options, unless it was stored so', async () => {
  assert.deepEqual((await read({ country: 'NO', zip: '"0150"' })).data, { country: 'NO', zip: '0150' });
  assert.deepEqual(places(await read({ country: 'CL', zip: '"0150"' })), ['/zip']);
  const data = { country: 'NO', zip: 'gone' };
  assert.deepEqual(places(await read({ 'jsf-state': state(data) }, { data })), []);
  assert.deepEqual(places(await read({ 'jsf-state': state(data), country: 'CL' }, { data })), ['/zip']);
});

test('checks run, and a computed value is never read from the post', async () => {
  assert.deepEqual(places(await read({ name: 'root' })), ['/name']);
  assert.deepEqual((await read({ n: '2', twice: '0' })).data, { n: 2, twice: 4 });
  assert.deepEqual((await read({ 'jsf-state': state({ n: 2, twice: 0 }, { isFinal: true }) })).data, {
    n: 2,
    twice: 4,
  });
  assert.deepEqual(
    (
      await read({
        'jsf-state': state(
          { twice: 0 },
          { isFinal: true, meta: { children: [['twice', { cleared: true }]] } },
        ),
      })
    ).data,
    {},
  );
});

test('a function that fails is an error, and a posted file is uploaded', async () => {
  const failing = { '/zip': { options: () => Promise.reject(new Error('Down')) } };
  assert.match((await read({ zip: 'x' }, { logic: failing })).errors[0].message, /Down/);
  const body = new FormData();
  body.set('file', new File(['hi'], 'a.txt'));
  assert.deepEqual((await readSubmission(schema, body, { logic })).data, { file: '/files/a.txt' });
});

test('Next before a review step posts, and the answer lists what was typed', async () => {
  const uiSchema = {
    'ui:steps': [
      { title: 'One', fields: ['*'] },
      { title: 'Review', review: true },
    ],
  };
  const [, command] = /name="jsf-do"\s+value="(show[^"]*)"/.exec(await renderForm({ schema, uiSchema }));
  const { data, errors, intent } = await read({ name: 'Ann', 'jsf-do': command }, { uiSchema });
  const markup = await renderForm({ schema, uiSchema, data, errors });
  assert.equal(intent, 'edit');
  assert.match(markup, /<dd[^>]*>Ann/);
  assert.match(markup, /value="1"\s+checked/);
});

test('in whatever order answers come between edits, the form ends where a server does', async () => {
  const rows = object({ rows: arrayOf(object({ n: integer, twice: integer, pick: integer })), sum: integer });
  const logicWith = (later) => ({
    '/sum': { compute: ({ get }) => get('/rows/*/twice').reduce((a, b = 0) => a + b, 0) },
    '/rows/*/twice': { compute: ({ get }) => later(2 * get('../n')) },
    '/rows/*/pick': { options: ({ get }) => later([get('../n') ?? 0]) },
  });
  const edits = [
    (form, at, n) => form.field(`${at}/n`).input(n ? String(n) : ''),
    (form, at) => form.field(`${at}/pick`).pick(0),
    (form, at) => form.field(at).row.up?.(),
    (form, at) => form.data.rows.length > 1 && form.remove(at),
    (form) => form.add('/rows'),
  ];
  const moves = fc.array(fc.tuple(fc.nat(edits.length + 2), fc.nat(), fc.nat(3)), {
    maxLength: 25,
    size: 'max',
  });
  await fc.assert(
    fc.asyncProperty(moves, async (sequence) => {
      const due = [];
      const later = (answer) => new Promise((resolve) => due.push(() => resolve(answer)));
      const answer = async (which) => {
        due.splice(which % due.length, 1)[0]?.();
        await new Promise(setImmediate);
      };
      const form = openForm(rows, { data: { rows: [{ n: 1 }, { n: 2 }] }, logic: logicWith(later) });
      new Engine(form.store, 'edit').changed();
      for (const [kind, which, n] of sequence) {
        if (edits[kind]) edits[kind](form, `/rows/${which % form.data.rows.length}`, n);
        else await answer(which);
      }
      while (due.length) await answer(due.length - 1);
      const body = new URLSearchParams({ 'jsf-state': state(form.data, { isFinal: true }) });
      const { data, errors } = await readSubmission(rows, body, { logic: logicWith(async (value) => value) });
      assert.deepEqual([form.data, form.store.errors, form.store.pending], [data, errors, undefined]);
    }),
    fuzzing(20261224, 60),
  );
});
