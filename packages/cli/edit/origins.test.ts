import assert from 'node:assert/strict';
import { test } from 'node:test';
import { arrayOf, integer, object, openForm, string } from '../../../test/support/headless.js';
import { readText } from '../../files/read/index.js';
import { rewrite } from '../../files/write/rewrite.js';
import { originsOf } from './origins.js';

const [A, B] = ['1234567890123456781', '1234567890123456782'];

/** The text after the person's actions, with the trace sent as the page sends it. */
function saved(schema, text: string, act: (form) => void) {
  const document = readText(text);
  const uiSchema = { 'ui:globalOptions': { copyable: true } };
  const form = openForm(schema, {
    uiSchema,
    defaults: 'hint',
    data: JSON.parse(JSON.stringify(document.value)),
  });
  act(form);
  const sent = JSON.stringify(form.store.meta, (_, value) =>
    value instanceof Map ? Object.fromEntries(value) : value,
  );
  return rewrite(document, form.data, originsOf(JSON.parse(sent), document.value));
}

const copy = (form, pointer) => form.field(pointer).row.copy();

test('numbers that JavaScript cannot tell apart follow their rows', () => {
  const after = (act) => saved(arrayOf(integer), `[${A}, ${B}]`, act);
  assert.equal(
    after((form) => form.remove('/0')),
    `[${B}]`,
  );
  assert.equal(
    after((form) => form.remove('/1')),
    `[${A}]`,
  );
  assert.equal(
    after((form) => form.up('/1')),
    `[${B}, ${A}]`,
  );
  assert.equal(
    after((form) => copy(form, '/1')),
    `[${A}, ${B}, ${B}]`,
  );
  assert.equal(
    after((form) => (copy(form, '/1'), copy(form, '/2'), form.remove('/1'))),
    `[${A}, ${B}, ${B}]`,
  );
  assert.equal(
    after((form) => (form.remove('/0'), form.store.travel('undo'))),
    `[${A}, ${B}]`,
  );
});

test('so do those inside rows that are edited, copied and nested', () => {
  const schema = arrayOf(object({ id: integer, n: integer, ids: arrayOf(integer) }));
  const after = (act) => saved(schema, `- id: ${A}\n  n: 1\n- id: ${B}\n  n: 2\n`, act);
  assert.equal(
    after((form) => (form.type('/0/n', '2'), form.type('/1/n', '1'))),
    `- id: ${A}\n  n: 2\n- id: ${B}\n  n: 1\n`,
  );
  assert.equal(
    after((form) => (copy(form, '/1'), form.type('/2/n', '3'), form.remove('/0'))),
    `- id: ${B}\n  n: 2\n- id: ${B}\n  n: 3\n`,
  );
  assert.equal(
    saved(schema, `[{"n": 1}, {"ids": [${A}, ${B}]}]`, (form) => (form.remove('/1/ids/0'), form.up('/1'))),
    `[{"ids": [${B}]}, {"n": 1}]`,
  );
});

test('equal rows keep their own comments and spelling, and a new row takes none', () => {
  const after = (act) => saved(arrayOf(string), '- a # one\n- "a" # two\n', act);
  assert.equal(
    after((form) => form.remove('/0')),
    '- "a" # two\n',
  );
  assert.equal(
    after((form) => (form.up('/1'), form.type('/0', 'b'))),
    '- "b" # two\n- a # one\n',
  );
  assert.equal(
    after((form) => (form.remove('/1'), form.add(''), form.type('/1', 'c'))),
    '- a # one\n- "c"\n',
  );
});

test('a renamed entry keeps its own number', () => {
  const after = (act) => saved({ additionalProperties: integer }, `a: ${A}\nb: ${B} # two\n`, act);
  assert.equal(
    after((form) => (form.remove('/a'), form.rename('/b', 'c'))),
    `c: ${B} # two\n`,
  );
  assert.equal(
    after((form) => (form.remove('/a'), form.rename('/b', 'a'))),
    `a: ${B} # two\n`,
  );
});

test('rows behind an alias move only there', () => {
  const schema = object({ a: arrayOf(integer), b: arrayOf(integer) });
  const text = `a: &a [${A}, ${B}]\nb: *a\n`;
  assert.equal(
    saved(schema, text, (form) => form.up('/b/1')),
    `a: &a [${A}, ${B}]\nb:\n  - ${B}\n  - ${A}\n`,
  );
  assert.equal(
    saved(schema, text, (form) => form.up('/a/1')),
    `a: &a [${B}, ${A}]\nb:\n  - ${A}\n  - ${B}\n`,
  );
});
