// What a person does without JavaScript has to give the data that it gives in the browser.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { fuzzing } from '../../test/support/fuzz.js';
import { boolean, object, openForm, string } from '../../test/support/headless.js';
import { changingSchemas, steps } from '../../test/support/random-forms.js';
import { fieldsIn } from '../core/internal.js';
import { namesIn, optionToken } from '../core/post/index.js';
import { readSubmission, renderForm } from './index.js';

const stateIn = (markup) =>
  /name="jsf-state" value="([^"]*)"/.exec(markup)[1].replaceAll('&quot;', '"').replaceAll('&amp;', '&');

/** What the controls post when they are left alone. */
function untouched(names) {
  const body = new URLSearchParams();
  for (const [field, name] of names) {
    if ('text' in field) body.set(name, field.text);
    else if (field.kind === 'boolean') void (field.value === true && body.set(name, 'true'));
    else
      for (const index of [field.selected ?? []].flat())
        body.append(name, index < 0 ? '' : optionToken(field.options[index].value));
  }
  return body;
}

/** Each edit, as done to the field and as done to the post. */
function editsOf(field, name) {
  const choosing = field.choosers.flatMap(({ options, pick }, level) =>
    options.map((_, index) => [
      () => pick(index),
      (body) => body.set(`jsf-branch${level}:${name}`, `${index}`),
    ]),
  );
  if ('text' in field) {
    const texts = ['', '1', 'x'].filter((text) => text !== field.text);
    return texts.map((text) => [() => field.input(text), (body) => body.set(name, text)]);
  }
  if (field.kind === 'boolean') {
    const next = field.value !== true;
    return [[() => field.set(next), (body) => (next ? body.set(name, 'true') : body.delete(name))]];
  }
  const picking = (field.options ?? []).flatMap(({ value }, index) => {
    if ([field.selected].flat().includes(index)) return [];
    return [
      [
        () => field.pick(field.kind === 'multi' ? [index] : index),
        (body) => body.set(name, optionToken(value)),
      ],
    ];
  });
  return [...choosing, ...picking];
}

test('the browser and a post without a script agree after each edit', async () => {
  await fc.assert(
    fc.asyncProperty(changingSchemas, steps, async (schema, sequence) => {
      const form = openForm(schema);
      let result = {};
      for (const [which] of sequence.slice(0, 6)) {
        const names = namesIn(form.store.root);
        const edits = fieldsIn(form.store.root).flatMap((field) => editsOf(field, names.get(field)));
        const [inBrowser, inPost] = edits[which % edits.length];
        const body = untouched(names);
        body.set('jsf-state', stateIn(await renderForm({ schema, ...result })));
        inBrowser();
        inPost(body);
        const { data, errors, valid } = await readSubmission(schema, body);
        result = { data, errors };
        assert.deepEqual(data, form.data);
        // Text that is no value yet comes back with its branch only in the browser.
        if (form.store.errors.every(({ keyword }) => keyword !== 'input'))
          assert.equal(valid, !form.errorsAt.length);
      }
    }),
    fuzzing(20261224, 30),
  );
});

test('a post cannot set a value that is absent and locked, even if it ends the condition', async () => {
  const schema = object({ paid: boolean, price: string }, [], {
    if: { properties: { paid: { const: true } }, required: ['paid'] },
    then: { properties: { price: { readOnly: true } } },
  });
  const state = JSON.stringify({ version: 1, data: { paid: false, price: '0' }, isFinal: true });
  const { data } = await readSubmission(schema, new URLSearchParams({ 'jsf-state': state }), {
    data: { paid: true },
  });
  assert.deepEqual(data, { paid: false });
});

test('a page that showed the fields of an open condition, or a tag twice, is still read whole', async () => {
  const read = async (schema, data, fields) =>
    (
      await readSubmission(
        schema,
        new URLSearchParams({ 'jsf-state': JSON.stringify({ version: 1, data }), ...fields }),
      )
    ).data;
  const pay = { enum: ['card', 'bank'] };
  const open = object({ pay }, ['pay'], {
    if: { properties: { pay: { const: 'card' } } },
    then: object({ no: string }),
  });
  assert.deepEqual(await read(open, {}, { pay: 'card', no: '42' }), { pay: 'card', no: '42' });
  const tagged = object({ pay }, ['pay'], {
    oneOf: pay.enum.map((kind) => object({ pay: { const: kind }, [kind]: string })),
  });
  assert.deepEqual(await read(tagged, { pay: 'card' }, { pay: 'card', 'jsf-branch0:': '1' }), {
    pay: 'bank',
  });
});

test('hidden unknown keys come through a post untouched', async () => {
  const options = { schema: object({ a: string }), data: { on: true }, unknownKeys: 'hide' };
  const body = new URLSearchParams({ a: 'x', 'jsf-state': stateIn(await renderForm(options)) });
  assert.deepEqual((await readSubmission(options.schema, body, options)).data, { on: true, a: 'x' });
});
