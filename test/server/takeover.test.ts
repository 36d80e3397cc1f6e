import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { render } from '@lit-labs/ssr';
import { collectResult } from '@lit-labs/ssr/lib/render-result.js';
import { html } from 'lit';
import { heavyForm } from '../support/heavy-form.js';
import { launchBrowser } from '../support/puppeteer.js';
import { elementScript, openForm } from './site.js';

let browser, script;
before(async () => ([browser, script] = await Promise.all([launchBrowser(), elementScript()])));
after(() => browser.close());

async function open(t, options, markup = undefined) {
  const form = await openForm(browser, options, { script: true, markup });
  t.after(async () => {
    await form.close();
    assert.deepEqual(form.faults, []);
  });
  const frames = () =>
    form.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  return {
    ...form,
    data: () => form.page.$eval('json-schema-form', (element) => element.data),
    box: async (pointer) =>
      (await form.page.$(`json-schema-form >>> [data-pointer="${pointer}"]`)).boundingBox(),
    async takeOver(content = script) {
      await form.page.addScriptTag({ content });
      await frames();
    },
  };
}

const string = { type: 'string' };
const schema = {
  properties: {
    name: string,
    mail: { ...string, format: 'email' },
    age: { type: 'integer' },
    news: { type: 'boolean' },
    size: { enum: ['S', 'M'] },
    // A control with this name hides the form's method.
    getAttribute: string,
  },
};

test('typed text, choices, the focus and the caret stay, and no field moves', async (t) => {
  const form = await open(t, { schema, data: { extra: null } });
  await form.type('/age', '4o');
  await form.click('/news', 'input');
  await (await form.find('/size', 'select')).type('M');
  await form.type('/name', 'Aa');
  await form.page.keyboard.press('ArrowLeft');
  const boxes = () => Promise.all(Object.keys(schema.properties).map((key) => form.box(`/${key}`)));
  const before = await boxes();
  await form.takeOver();
  assert.equal((await form.page.$$('json-schema-form >>> form')).length, 1);
  for (const [index, { y }] of (await boxes()).entries())
    assert.ok(Math.abs(y - before[index].y) <= 2, `${index}: ${before[index].y} → ${y}`);
  await form.page.keyboard.type('d');
  assert.deepEqual(await form.data(), { extra: null, name: 'Ada', news: true, size: 'M' });
  assert.equal(await form.read('/age', 'sl-input'), '4o');
});

test('typing goes on at the end of an email address', async (t) => {
  const form = await open(t, { schema });
  await form.type('/mail', 'ada@exam');
  await form.takeOver();
  await form.page.keyboard.type('ple.org');
  assert.deepEqual(await form.data(), { mail: 'ada@example.org' });
});

test('far down a long form, the field in use stays where it is', async (t) => {
  const properties = Object.fromEntries(
    Array.from({ length: 600 }, (_, index) => [`f${index}`, { ...string, description: 'Text' }]),
  );
  const form = await open(t, { schema: { properties } });
  await form.type('/f400', 'far');
  const { y } = await form.box('/f400');
  await form.takeOver();
  assert.ok(Math.abs((await form.box('/f400')).y - y) <= 2);
  await form.page.keyboard.type('!');
  assert.deepEqual(await form.data(), { f400: 'far!' });
});

test('a submit after the takeover posts typed data and the hidden fields', async (t) => {
  const data = { list: [], nothing: null };
  const form = await open(t, { schema, data, hiddenFields: { csrf: 'token' } });
  await form.takeOver();
  await form.type('/age', '7');
  const result = await form.submit();
  assert.deepEqual(
    [result.data, result.valid, result.hiddenFields],
    [{ ...data, age: 7 }, true, { csrf: 'token' }],
  );
});

test('a server’s error stays until its value is edited, before or after the takeover', async (t) => {
  const errors = ['/name', '/mail'].map((pointer) => ({ pointer, message: 'Taken' }));
  const form = await open(t, { schema, data: { name: 'a', mail: 'a@b.nl' }, errors });
  const standing = () =>
    form.page.$eval('json-schema-form', (element) => element.errors.map(({ pointer }) => pointer));
  await form.type('/mail', 'c@d.nl');
  await form.takeOver();
  assert.deepEqual(await standing(), ['/name']);
  assert.match(await form.read('/name', '[part~=error]', 'textContent'), /Taken/);
  await form.type('/name', 'b');
  assert.deepEqual(await standing(), []);
});

test('untouched values stay in another time zone and language, also with an error', async (t) => {
  const data = { at: '2020-01-01T10:00:00Z', ratio: 1.234 };
  const properties = { at: { type: 'string', format: 'date-time' }, ratio: { type: 'number' } };
  const form = await open(t, {
    schema: { properties },
    data,
    errors: [{ pointer: '/at', message: 'Taken' }],
  });
  await form.page.emulateTimezone('Pacific/Chatham');
  await form.page.evaluate(() => (document.documentElement.lang = 'de'));
  await form.takeOver();
  assert.deepEqual(await form.data(), data);
  assert.match(await form.read('/at', '[part~=error]', 'textContent'), /Taken/);
});

test('the open tab stays open', async (t) => {
  const tab = (label) => ({
    type: 'Category',
    label,
    elements: [{ type: 'Control', scope: `#/properties/${label}` }],
  });
  const form = await open(t, {
    schema,
    uiSchema: { type: 'Categorization', elements: [tab('name'), tab('age')] },
  });
  await form.click(undefined, 'label[part~=tab]:nth-of-type(2)');
  await form.takeOver();
  assert.match(await form.read(undefined, '[role=tab][aria-selected=true]', 'textContent'), /age/);
});

test('in a Lit template the tag works without a script, and hydration loses nothing', async (t) => {
  const data = { name: 'A' };
  const markup = await collectResult(
    render(html`<json-schema-form .schema=${schema} .data=${data}></json-schema-form>`),
  );
  const plain = await open(t, { schema }, markup);
  await plain.type('/age', '3');
  assert.deepEqual((await plain.submit()).data, { name: 'A', age: 3 });

  const form = await open(t, { schema }, markup);
  await form.type('/name', 'Ad');
  const hydrating = `import '@lit-labs/ssr-client/lit-element-hydrate-support.js';
    import { hydrate } from '@lit-labs/ssr-client';
    import { html } from 'lit';
    const [schema, data] = ${JSON.stringify([schema, data])};
    window.hydratePage = () =>
      hydrate(html\`<json-schema-form .schema=\${schema} .data=\${data}></json-schema-form>\`, document.querySelector('main'))`;
  await form.takeOver(await elementScript(hydrating));
  await form.page.evaluate(() => void window.hydratePage());
  await form.page.keyboard.type('a');
  assert.deepEqual(await form.data(), { name: 'Ada' });
});

test('an abridged form is taken over whole, with what was typed', async (t) => {
  const form = await open(t, heavyForm);
  const data = structuredClone(heavyForm.data);
  await form.type('/rows/1/scores/0', '7');
  await form.takeOver();
  await form.page.keyboard.type('5');
  data.rows[1].scores[0] = 75;
  assert.deepEqual(await form.data(), data);
  assert.ok(await form.box('/rows/1/more/inner0'));
});
