import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { render } from '@lit-labs/ssr';
import { collectResult } from '@lit-labs/ssr/lib/render-result.js';
import fc from 'fast-check';
import { fuzzing } from '../../test/support/fuzz.js';
import { html } from 'lit';
import { z } from 'zod';
import '../locales/de.js';
import { readSubmission, renderForm, streamForm } from './index.js';

const string = { type: 'string' };
const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
const post = (fields) => new URLSearchParams(fields);
const state = (data, more = {}) => ({ 'jsf-state': JSON.stringify({ version: 1, data, ...more }) });
const keywords = ({ errors }) => errors.map(({ keyword }) => keyword);
const request = (body, type = 'application/x-www-form-urlencoded') =>
  new Request('http://localhost/', { method: 'POST', body, headers: { 'content-type': type } });

describe('renderForm', () => {
  test('streams the same markup, in pieces', async () => {
    const options = { schema: { type: 'array', items: string }, data: Array(200).fill('é') };
    const chunks = [];
    for await (const chunk of streamForm(options)) chunks.push(chunk);
    assert.ok(chunks.length > 5);
    assert.equal(Buffer.concat(chunks).toString(), await renderForm(options));
  });

  test('forms that are streamed in turns share nothing', async () => {
    const forms = ['de', 'en'].map((lang) => ({
      lang,
      schema: { type: 'array', items: string },
      data: Array(200).fill(lang),
    }));
    const together = await Promise.all(forms.map((options) => new Response(streamForm(options)).text()));
    assert.deepEqual(together, [await renderForm(forms[0]), await renderForm(forms[1])]);
    assert.deepEqual(
      together.map((markup) => /Submit\s*</.test(markup)),
      [false, true],
    );
  });

  test('no text from a schema, data or an option becomes markup', async () => {
    const text = `'"></textarea></template></style><!--lit-part--><evil onclick=x>\${1}`;
    const field = { title: text, description: text, default: text, examples: [text] };
    const markup = await renderForm({
      schema: object({
        [text]: { ...field, ...string },
        long: string,
        pick: { enum: [text, 1] },
        broken: { $ref: text },
      }),
      uiSchema: {
        long: {
          'ui:widget': 'textarea',
          'ui:help': text,
          'ui:classNames': text,
          'ui:style': { color: text },
        },
      },
      data: { long: text, [`${text}2`]: [text] },
      errors: [
        { pointer: '/long', message: text },
        { pointer: `/x${text}`, message: text },
      ],
      hiddenFields: { [`_${text}`]: text },
      ...{ action: text, id: text, nonce: text, lang: text, submitButtonText: text, messages: { add: text } },
    });
    assert.doesNotMatch(markup, /<evil|<!--/);
    // The broken field has a text area too.
    assert.deepEqual(markup.match(/(?<=<\/)(textarea|template|style)/g), [
      'style',
      'textarea',
      'textarea',
      'template',
    ]);
  });

  test('names the option that is wrong', async () => {
    await assert.rejects(renderForm({}), /needs a schema/);
    await assert.rejects(renderForm({ schema: true, tag: 'x-y' }), /<x-y> is not the tag of a form/);
    await assert.rejects(
      renderForm({ schema: object({ a: string }), hiddenFields: { a: '' } }),
      /hidden field “a”/,
    );
  });

  test('a broken schema and data past a limit give a diagnostic', async () => {
    const deep = JSON.parse('['.repeat(5000) + ']'.repeat(5000));
    for (const options of [{ schema: { $ref: '#/no' } }, { schema: true, data: deep }])
      assert.match(await renderForm(options), /<div part="diagnostic"/);
  });

  test('the tag in a Lit template reads JSON attributes', async () => {
    const schema = JSON.stringify(object({ a: string }));
    const markup = await collectResult(
      render(
        html`<json-schema-form
          schema=${schema}
          data='{"a":"x"}'
          hidden-fields='{"csrf":"t"}'
        ></json-schema-form>`,
      ),
    );
    assert.match(markup, /name="a"[^>]*value="x"/);
    assert.match(markup, /name="csrf"\s+value="t"/);
  });
});

describe('readSubmission', () => {
  const schema = object({ name: string, tags: { type: 'array', items: string } }, { required: ['name'] });

  test('reads URL-encoded and multipart requests alike', async () => {
    const multipart = new FormData();
    multipart.set('name', 'Zoë');
    for (const body of [post({ name: 'Zoë' }), multipart]) {
      const { data } = await readSubmission(
        schema,
        new Request('http://localhost/', { method: 'POST', body }),
      );
      assert.deepEqual(data, { name: 'Zoë' });
    }
  });

  test('validates what no control showed', async () => {
    const result = await readSubmission(schema, post(state({ name: 'A', tags: 5 }, { isFinal: true })));
    assert.deepEqual(keywords(result), ['type']);
  });

  test('runs refinements and own rules, also async ones', async () => {
    const customValidate = async ({ name }) => [{ pointer: '/name', message: `${name} is taken` }];
    const refined = z.object({ name: z.string().refine((name) => name !== 'root', 'Not root') });
    const { errors } = await readSubmission(refined, post({ name: 'root' }), { customValidate });
    assert.deepEqual(
      errors.map(({ message }) => message),
      ['Not root', 'root is taken'],
    );
  });

  test('does not call data valid that a broken reference left unchecked', async () => {
    const broken = object({ a: { $ref: '#/gone' } });
    assert.deepEqual(keywords(await readSubmission(broken, post(state({ a: 1 })))), ['$ref']);
    assert.deepEqual(keywords(await readSubmission(broken, post(state({})))), []);
  });

  test('names cannot reach a prototype or make a sparse array', async () => {
    const names = [
      '__proto__[polluted]',
      'constructor[prototype][polluted]',
      'tags[4000000000]',
      'tags[length]',
    ];
    const fields = Object.fromEntries(names.map((name) => [name, '99']));
    const { data } = await readSubmission(schema, post({ ...fields, name: 'A', ...state({ tags: [] }) }));
    assert.deepEqual(data, { tags: [], name: 'A' });
    assert.equal({}.polluted, undefined);
  });

  test('rows that are posted without the state are an error, not a loss', async () => {
    assert.deepEqual(keywords(await readSubmission(schema, post({ name: 'A', 'tags[0]': 'x' }))), ['post']);
  });

  test('a choice that no option posts is refused, in a multi-choice too', async () => {
    const one = { enum: ['a', 'b'] };
    const choices = object({ one, many: { type: 'array', items: one, uniqueItems: true } });
    const result = await readSubmission(choices, post('one=x&many=x&many=b'));
    assert.deepEqual([result.data, keywords(result)], [{ one: 'x', many: ['b', 'x'] }, ['enum', 'enum']]);
  });

  test('entries take the names that others give up in the same post', async () => {
    const map = { type: 'object', additionalProperties: string };
    const renames = { 'jsf-key:a': 'b', 'jsf-key:b': 'c', 'jsf-key:c': 'd' };
    const { data, errors } = await readSubmission(
      map,
      post({ ...state({ a: '1', b: '2', c: '3' }), ...renames }),
    );
    assert.deepEqual([data, errors], [{ b: '1', c: '2', d: '3' }, []]);
  });

  test('a malformed post is an error', async () => {
    const bodies = [
      post({ 'jsf-state': '{' }),
      request('{}', 'application/json'),
      request('--x', 'multipart/form-data; boundary=x'),
    ];
    for (const body of bodies) assert.deepEqual(keywords(await readSubmission(schema, body)), ['post']);
  });

  test('each limit holds just over it, and not just under', async () => {
    const many = (count) => `name=A${'&x='.repeat(count - 1)}`;
    const long = (size) => `name=${'a'.repeat(size - 5)}`;
    const deep = (depth) =>
      `jsf-state={"version":1,"isFinal":true,"data":{"name":"A","x":${'['.repeat(depth)}${']'.repeat(depth)}}}`;
    const pairs = [
      [many(100_000), many(100_001)],
      [long(10_000_000), long(10_000_002)],
      [deep(199), deep(200)],
    ];
    for (const [under, over] of pairs) {
      for (const wrap of [post, request]) {
        assert.deepEqual(keywords(await readSubmission(schema, wrap(under))), []);
        assert.deepEqual(keywords(await readSubmission(schema, wrap(over))), ['limit']);
      }
    }
  });

  test('a pattern that backtracks without end is stopped', async () => {
    const slow = object({ word: { ...string, pattern: '^(a+)+$' } });
    const result = await readSubmission(slow, post({ word: `${'a'.repeat(60)}!` }), { timeout: 200 });
    assert.deepEqual([keywords(result), result.data], [['limit'], undefined]);
    assert.equal((await readSubmission(slow, post({ word: 'aaa' }))).valid, true);
  });

  test('whatever is posted, the result is data and errors that render', async () => {
    const rich = object(
      {
        ...schema.properties,
        pay: { oneOf: [object({ a: string }), { type: 'number' }] },
      },
      { required: ['name'] },
    );
    const key = fc.constantFrom('name', 'tags', 'pay', '0', '__proto__', 'a');
    const { meta } = fc.letrec((tie) => ({
      meta: fc.record(
        {
          children: fc.array(fc.tuple(key, fc.oneof({ maxDepth: 2 }, fc.jsonValue(), tie('meta'))), {
            maxLength: 2,
          }),
          choices: fc.array(fc.tuple(fc.constantFrom('type', '/properties/pay/oneOf'), fc.integer())),
          stash: fc.array(fc.record({ key, owner: fc.string(), data: fc.jsonValue() })),
          keys: fc.array(key),
          rows: fc.array(fc.constantFrom('0', '1', 'x')),
        },
        { requiredKeys: [] },
      ),
    }));
    const name = fc.oneof(
      key,
      fc.string(),
      fc.constantFrom('tags[0]', 'jsf-do', 'jsf-key:a', 'jsf-branch0:pay'),
    );
    const text = fc.oneof(
      fc.string(),
      fc.constantFrom('1', 'add tags', 'up tags[0]', 'remove a', 'add ', 'clear pay'),
    );
    const anyPost = fc.tuple(
      fc.oneof(fc.jsonValue(), fc.dictionary(key, fc.jsonValue())),
      meta,
      fc.array(fc.tuple(name, text)),
    );
    const property = fc.asyncProperty(anyPost, async ([value, packed, fields]) => {
      const body = post([...fields, ...Object.entries(state(value, { meta: packed }))]);
      const { data, errors, valid } = await readSubmission(rich, body);
      if (valid) assert.equal(typeof data.name, 'string');
      assert.match(await renderForm({ schema: rich, data, errors }), /<form/);
    });
    await fc.assert(property, fuzzing(5, 150));
  });
});

describe('readOnly values, given the original data', () => {
  const fixed = { type: 'integer', readOnly: true };
  const schema = object({
    id: fixed,
    name: string,
    rows: { type: 'array', items: object({ id: fixed, note: string }) },
  });
  const data = { id: 1, rows: [{ id: 10 }, { id: 20 }] };
  const read = async (fields) => (await readSubmission(schema, post(fields), { data })).data;

  test('are not changed by a control or by the state', async () => {
    assert.deepEqual(await read({ ...state(data), id: '2', 'rows[0][id]': '3', name: 'A' }), {
      ...data,
      name: 'A',
    });
    assert.deepEqual(await read(state({ id: 2, rows: [{ id: 3 }, {}] })), data);
    assert.deepEqual(await read(state({ rows: data.rows }, { isFinal: true })), data);
  });

  test('are not changed by moving a tuple’s positions, or by replacing an item', async () => {
    const forged = async (schema, value, rows) =>
      (await readSubmission(schema, post(state(value, { meta: { rows } })), { data: [1, 2] })).data;
    const tuple = { type: 'array', prefixItems: [fixed, { type: 'integer' }] };
    assert.deepEqual(await forged(tuple, [7, 8], ['0.1', '0.0']), [1, 8]);
    assert.deepEqual(await forged({ type: 'array', items: fixed }, [1, 8], ['0.0', 'new']), [1, null]);
  });

  test('are not removed by cutting a tuple short, or by replacing what holds them', async () => {
    const holder = { properties: { id: fixed, note: string } };
    const loose = { properties: { holder, pair: { prefixItems: [string, fixed, string] } } };
    const data = { holder: { id: 1, note: 'x' }, pair: ['a', 2, 'b'] };
    for (const forged of [5, null, []]) {
      const body = post(state({ holder: forged, pair: forged }, { isFinal: true }));
      assert.deepEqual((await readSubmission(loose, body, { data })).data, {
        holder: { id: 1 },
        pair: ['a', 2],
      });
    }
  });

  test('are all values, in a form that is read-only or disabled', async () => {
    const body = post(state({ ...data, name: 'A' }, { isFinal: true }));
    for (const lock of [{ readonly: true }, { disabled: true }])
      assert.deepEqual((await readSubmission(schema, body, { data, ...lock })).data, data);
  });

  test('follow their row, and cannot be given to a new one', async () => {
    assert.deepEqual((await read({ ...state(data), 'jsf-do': 'up rows[1]' })).rows, [{ id: 20 }, { id: 10 }]);
    assert.deepEqual((await read(state({ ...data, rows: [...data.rows, { id: 30, note: 'x' }] }))).rows[2], {
      note: 'x',
    });
  });
});
