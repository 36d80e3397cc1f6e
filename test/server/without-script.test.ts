import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { heavyForm } from '../support/heavy-form.js';
import { launchBrowser } from '../support/puppeteer.js';
import { openForm } from './site.js';

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser.close());

async function open(t, options) {
  const form = await openForm(browser, options);
  t.after(form.close);
  return form;
}

const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
const string = { type: 'string' };

test('each kind of control gives typed data, and Enter submits', async (t) => {
  const schema = object({
    rows: { type: 'array', items: string },
    name: string,
    age: { type: 'integer' },
    level: { enum: [1, '1', null, { a: 1 }] },
    news: { type: 'boolean', default: true },
    terms: { type: 'boolean' },
    tags: { type: 'array', uniqueItems: true, items: { enum: ['a', 'b', 2] } },
    notes: string,
    address: object({ city: string, country: { ...string, default: 'NL' } }, { required: ['city'] }),
  });
  const uiSchema = { notes: { 'ui:widget': 'textarea' } };
  const form = await open(t, { schema, uiSchema, data: { rows: ['x'] }, hiddenFields: { csrf: 'a"b' } });
  await form.type('/age', '42');
  await (await form.find('/level', 'select')).type('{');
  await form.click('/news', 'input');
  await form.click('/tags', 'label:nth-of-type(3)');
  await form.type('/notes', '\none\ntwo');
  await form.type('/name', 'Zoë');
  assert.deepEqual(await form.posting(() => form.page.keyboard.press('Enter')), {
    data: { rows: ['x'], name: 'Zoë', age: 42, level: { a: 1 }, news: false, tags: [2], notes: '\none\ntwo' },
    valid: true,
    errors: [],
    intent: 'submit',
    hiddenFields: { csrf: 'a"b' },
  });
});

test('values that no control can carry come back untouched', async (t) => {
  const ranged = { type: 'number', minimum: 0, maximum: 1 };
  const schema = object({
    moment: { ...string, format: 'date-time' },
    fine: { ...string, format: 'date-time' },
    day: { ...string, format: 'date' },
    mail: { ...string, format: 'email' },
    nothing: { type: ['string', 'null'] },
    flag: { type: 'boolean' },
    absent: ranged,
    between: ranged,
    stars: { type: 'number' },
  });
  const range = { 'ui:widget': 'range' };
  const uiSchema = { absent: range, between: range, stars: { 'ui:widget': 'rating' } };
  const data = JSON.parse(String.raw`{
    "moment": "2024-02-29T23:59:01.250+05:30", "fine": "2024-02-29T10:00:00.123456", "day": "soon",
    "mail": " a@bücher.example", "nothing": null, "flag": "yes", "between": 0.123, "stars": 2.5,
    "": 1, "a.b": "", "a[0]": [], "__proto__": {"x": 1e21}, "jsf-state": "\u0000\ud800", "value": {},
    "lines": "\r\nmixed\rends\n</textarea>&amp;"}`);
  const form = await open(t, { schema, uiSchema, data });
  for (let round = 0; round < 2; round++)
    assert.equal(JSON.stringify((await form.submit()).data), JSON.stringify(data));
});

test('rows are added, moved and removed, keeping what was typed and showing no errors meanwhile', async (t) => {
  const items = object({ name: { ...string, minLength: 3 } }, { required: ['name'] });
  const form = await open(t, { schema: object({ people: { type: 'array', items } }) });
  assert.equal((await form.press('/people', 'add')).intent, 'edit');
  await form.type('/people/0/name', 'A');
  await form.press('/people', 'add');
  assert.equal(await form.page.$('json-schema-form >>> [part~=error]'), null);
  assert.ok(await form.find('/people/1/name', '[autofocus]'));
  await form.type('/people/1/name', 'Bob');
  assert.deepEqual((await form.press('/people/1', 'up')).data, { people: [{ name: 'Bob' }, { name: 'A' }] });
  await form.press('/people/1', 'remove');
  const { data, valid } = await form.submit();
  assert.deepEqual([data, valid], [{ people: [{ name: 'Bob' }] }, true]);
});

test('a map entry is added and renamed, and a name that is taken changes nothing', async (t) => {
  const form = await open(t, { schema: { type: 'object', additionalProperties: string }, data: { a: '1' } });
  const [, added] = Object.keys((await form.press('', 'add')).data);
  await form.type(`/${added}`, '2');
  await form.type(`/${added}`, 'a', '[part~=key]');
  const refused = await form.submit();
  assert.deepEqual([refused.data, refused.valid], [{ a: '1', [added]: '2' }, false]);
  assert.equal(await form.read(`/${added}`, '[part~=key]'), 'a');
  await form.type(`/${added}`, 'b/c', '[part~=key]');
  assert.deepEqual((await form.submit()).data, { a: '1', 'b/c': '2' });
});

test('a branch is switched, stays chosen while empty, and gets its values back', async (t) => {
  const oneOf = [
    object({ card: string }, { title: 'Card' }),
    object({ iban: string }, { title: 'Transfer' }),
  ];
  const form = await open(t, { schema: object({ pay: { anyOf: oneOf } }, { required: ['pay'] }) });
  await form.type('/pay/card', '4242');
  await (await form.find('/pay', '[part~=branch]')).type('T');
  assert.deepEqual((await form.press('/pay', 'apply')).data, { pay: {} });
  assert.equal(await form.read('/pay/iban', 'input'), '');
  await (await form.find('/pay', '[part~=branch]')).type('C');
  const { data, intent } = await form.submit();
  assert.deepEqual([data, intent], [{ pay: { card: '4242' } }, 'edit']);
});

test('Apply brings the fields of a condition', async (t) => {
  const schema = object(
    { gift: { type: 'boolean' } },
    { if: { required: ['gift'] }, then: object({ to: string }) },
  );
  const form = await open(t, { schema });
  await form.click('/gift', 'input');
  await form.posting(() => form.click(undefined, '[part~=actions] [data-action=apply]'));
  await form.type('/to', 'Ada');
  assert.deepEqual((await form.submit()).data, { gift: true, to: 'Ada' });
});

test('errors keep text that is no value, and a cleared default stays away', async (t) => {
  const form = await open(t, {
    schema: object({ city: { ...string, default: 'Oslo' }, age: { type: 'integer' } }),
  });
  await form.type('/city', '');
  await form.type('/age', '4o');
  const { data, errors } = await form.submit();
  assert.deepEqual([data, errors.map(({ pointer }) => pointer)], [{}, ['/age']]);
  assert.deepEqual([await form.read('/city', 'input'), await form.read('/age', 'input')], ['', '4o']);
  assert.equal((await form.read('/age', '[part~=error]', 'innerText')).trim(), errors[0].message);
  assert.equal((await form.submit()).valid, false);
  await form.type('/age', '40');
  assert.deepEqual((await form.submit()).data, { age: 40 });
});

test('every tab can be reached and prints, and the one with an error opens', async (t) => {
  const tab = (label) => ({
    type: 'Category',
    label,
    elements: [{ type: 'Control', scope: `#/properties/${label}` }],
  });
  const uiSchema = { type: 'Categorization', elements: [tab('a'), tab('b')] };
  const form = await open(t, { schema: object({ a: string, b: string }, { required: ['a'] }), uiSchema });
  const shown = () =>
    Promise.all(['/a', '/b'].map(async (pointer) => (await form.find(pointer, 'input')).isVisible()));
  assert.deepEqual(await shown(), [true, false]);
  await form.click(undefined, 'label[part~=tab]:nth-of-type(2)');
  assert.deepEqual(await shown(), [false, true]);
  await form.page.emulateMediaType('print');
  assert.deepEqual(await shown(), [true, true]);
  await form.page.emulateMediaType('screen');
  await form.type('/b', 'two');
  await form.submit();
  assert.deepEqual(await shown(), [true, false]);
  await form.type('/a', 'one');
  assert.deepEqual((await form.submit()).data, { b: 'two', a: 'one' });
});

test('a file is uploaded, kept through errors, refused by its type, and removed', async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'upload-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const schema = object({ cv: { ...string, format: 'data-url' }, name: string }, { required: ['name'] });
  const form = await open(t, { schema, uiSchema: { cv: { 'ui:options': { accept: '.txt' } } } });
  const upload = async (name) => {
    writeFileSync(join(folder, name), 'hi');
    await (await form.find('/cv', 'input')).uploadFile(join(folder, name));
    return form.submit();
  };
  const cv = 'data:text/plain;name=my%20cv.txt;base64,aGk=';
  assert.deepEqual((await upload('my cv.txt')).data, { cv });
  assert.deepEqual((await upload('cv.png')).data, { cv });
  assert.match(await form.read('/cv', '[part~=error]', 'innerText'), /cv\.png/);
  assert.deepEqual((await form.press('/cv', 'remove-file')).data, {});
});

test('read-only ticks, choices and scales take the focus, and keep their values', async (t) => {
  const data = { checkbox: true, switch: false, radio: 'b', range: 4, rating: 3 };
  const scale = { type: 'integer', minimum: 1, maximum: 5 };
  const tick = { type: 'boolean' };
  const schema = object({
    checkbox: tick,
    switch: tick,
    radio: { enum: ['a', 'b'] },
    range: scale,
    rating: scale,
  });
  const names = Object.keys(data);
  const uiSchema = Object.fromEntries(
    names.map((name) => [name, { 'ui:widget': name, 'ui:readonly': true }]),
  );
  const form = await open(t, { schema, uiSchema, data });
  for (const name of names) {
    await form.page.keyboard.press('Tab');
    assert.equal(await form.focused(), `/${name}`);
    assert.ok(await form.find(`/${name}`, '[aria-readonly=true]:focus-within'));
    for (const key of ['Space', 'ArrowRight']) await form.page.keyboard.press(key);
  }
  const shown = [
    form.read('/checkbox', 'input', 'checked'),
    form.read('/radio', ':checked'),
    form.read('/range', 'input'),
  ];
  assert.deepEqual(await Promise.all(shown), [true, 'b', '4']);
  assert.deepEqual((await form.submit()).data, data);
});

test('an abridged form keeps all values, and its empty fields can be reached', async (t) => {
  const form = await open(t, heavyForm);
  const data = structuredClone(heavyForm.data);
  await form.type('/rows/3/scores/0', '7');
  data.rows[3].scores[0] = 7;
  await form.posting(() => form.click('/rows/50', '[value="show-all rows[50]"]'));
  assert.equal(await form.focused(), '/rows/50/name');
  await form.type('/rows/50/more/inner9', 'deep');
  data.rows[50].more = { inner9: 'deep' };
  const result = await form.submit();
  assert.deepEqual([result.data, result.valid], [data, true]);
});
