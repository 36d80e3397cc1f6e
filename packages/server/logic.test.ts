import assert from 'node:assert/strict';
import { test } from 'node:test';
import { integer, object, string } from '../../test/support/headless.js';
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
