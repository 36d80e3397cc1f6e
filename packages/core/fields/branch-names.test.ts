import assert from 'node:assert/strict';
import { test } from 'node:test';
import { arrayOf, boolean, object, openForm, string } from '../../../test/support/headless.js';

const names = (oneOf, $defs = {}) => openForm({ oneOf, $defs }).branchLabels('')[0];

test('a tag with several values names its branch', () => {
  const operation = (op, more) => object({ op: { enum: op }, ...more }, ['op']);
  const oneOf = [
    operation(['add', 'test'], { value: {} }),
    operation(['drop'], {}),
    operation(['move', 'copy'], { from: string }),
  ];
  assert.deepEqual(names(oneOf), ['add, test', 'drop', 'move, copy']);
});

test("a type goes before a definition's name, and says what it holds", () => {
  const $defs = { nullRule: { type: 'null' }, keywords2: arrayOf(string) };
  const oneOf = [
    { $ref: '#/$defs/nullRule' },
    { $ref: '#/$defs/keywords2' },
    object({ re: string }),
    arrayOf(object({ host: string })),
  ];
  assert.deepEqual(names(oneOf, $defs), ['None', 'List (Text)', 'Fields (Re)', 'List (Host)']);
  assert.deepEqual(names([boolean, { type: 'object', additionalProperties: string }]), [
    'Yes or no',
    'Names and values',
  ]);
});

test('an enum or any string is one input with suggestions', () => {
  const open = (...anyOf) => openForm(object({ a: { anyOf } }), { data: { a: 'css' } });
  const form = open({ enum: ['css', 'less'] }, { const: 'vue' }, string);
  const { kind, choosers, suggestions, text } = form.field('/a');
  assert.deepEqual([kind, choosers, suggestions, text], ['string', [], ['css', 'less', 'vue'], 'css']);
  form.type('/a', 'mine');
  form.holds({ a: 'mine' });
  // A number could not be typed there, and a title or a pattern would be lost.
  for (const anyOf of [
    [{ enum: ['css', 1] }, string],
    [{ const: 'css', title: 'CSS' }, string],
    [{ enum: ['css'] }, { ...string, pattern: '^#' }],
  ])
    assert.equal(open(...anyOf).field('/a').choosers.length, 1);
});
