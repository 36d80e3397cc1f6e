import assert from 'node:assert/strict';
import { test } from 'node:test';
import '../locales/de.js';
import { readSubmission, renderForm } from './index.js';

const euro = { style: 'currency', currency: 'EUR' };
const schema = {
  type: 'object',
  properties: {
    tags: { type: 'array', items: { type: 'string' }, uniqueItems: true, 'ui:widget': 'tags' },
    sizes: { type: 'array', items: { enum: ['s', 'm'] }, 'ui:widget': 'tags' },
    code: { type: 'string', 'ui:mask': '999-999', 'ui:prefix': '<b>' },
    price: { type: 'number', 'ui:numberFormat': euro },
    share: { type: 'number', 'ui:numberFormat': { style: 'percent' } },
  },
};
const data = { tags: ['a, b', ' c', 'd\ne'], sizes: ['m', 's'], code: 'old', price: 1234.5, share: 0.07 };

const ENTITIES = { quot: '"', amp: '&', lt: '<', gt: '>', '#39': "'" };

/** What a browser posts for the rendered form. */
async function untouched(options) {
  const body = new URLSearchParams();
  for (const [input] of (await renderForm(options)).matchAll(/<input\b[^>]*>/g)) {
    const [name, value] = ['name', 'value'].map((attribute) =>
      new RegExp(`\\s${attribute}="([^"]*)"`)
        .exec(input)?.[1]
        .replace(/&([#\w]+);/g, (_, key) => ENTITIES[key]),
    );
    const isOff = input.includes('type="checkbox"') && !/\schecked/.test(input);
    if (name && !isOff) body.append(name, (value ?? '').replace(/\n/g, ''));
  }
  return body;
}

test('an untouched form posts its data back, also to a reader in another language', async () => {
  const body = await untouched({ schema, data, lang: 'de' });
  assert.deepEqual([body.get('price'), body.get('share')], ['1.234,50\u00a0€', '7\u00a0%']);
  for (const lang of ['de', 'en'])
    assert.deepEqual((await readSubmission(schema, body, { lang })).data, data);
});

test('edits are read as the element reads them', async () => {
  const body = await untouched({ schema, data, lang: 'de' });
  const edits = {
    tags: `${body.get('tags')}, f,f`,
    sizes: 's',
    code: '123456',
    price: '2.000,1',
    share: '1,1',
  };
  for (const [name, text] of Object.entries(edits)) body.set(name, text);
  assert.deepEqual((await readSubmission(schema, body, { lang: 'de' })).data, {
    tags: [...data.tags, 'f'],
    sizes: ['s'],
    code: '123-456',
    price: 2000.1,
    share: 0.011,
  });
});

test('text that is no number is refused and shown again', async () => {
  const body = await untouched({ schema, data });
  body.set('price', '$5');
  const result = await readSubmission(schema, body);
  assert.deepEqual(
    result.errors.map(({ pointer }) => pointer),
    ['/price'],
  );
  assert.equal((await untouched({ schema, ...result })).get('price'), '$5');
});

test('a prefix is text, and a table has its totals', async () => {
  assert.match(await renderForm({ schema }), /<bdi>(<!--[^>]*>)?&lt;b&gt;/);
  const items = { type: 'object', properties: { price: schema.properties.price } };
  const table = { type: 'array', items, 'ui:widget': 'table', 'ui:totals': ['price'] };
  assert.match(await renderForm({ schema: table, data: [{ price: 0.1 }, { price: 0.2 }] }), /€0\.30/);
});
