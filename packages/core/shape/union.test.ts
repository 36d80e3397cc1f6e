import assert from 'node:assert/strict';
import { test } from 'node:test';
import { integer, object, openForm, string } from '../../../test/support/headless.js';

const kinds = (tag) => ['a', 'b'].map((name) => object({ kind: tag(name), [name]: string }));

test('a tag is written by the first edit in its branch, and shows once', () => {
  for (const tag of [(name) => ({ const: name }), (name) => ({ enum: [name] })]) {
    const form = openForm({ anyOf: kinds(tag) });
    assert.deepEqual([form.data, form.shown], [{}, ['/a']]);
    form.type('/a', '1');
    assert.deepEqual([form.data, form.shown], [{ a: '1', kind: 'a' }, ['/a']]);
  }
});

test("the object's own tag suggests the branches, and leaves the choice to a chooser when it is hidden", () => {
  const schema = object({ kind: string }, [], { oneOf: kinds((name) => ({ const: name })) });
  const form = openForm(schema);
  assert.deepEqual(form.field('/kind').suggestions, ['a', 'b']);
  form.type('/kind', 'b');
  assert.deepEqual([form.shown, form.branchLabels('')], [['/kind', '/b'], []]);
  const hidden = openForm(schema, { uiSchema: { kind: { 'ui:widget': 'hidden' } } });
  hidden.branch('', 1);
  hidden.holds({ kind: 'b' });
});

test('a discriminator names branches by its mapping or their schemas, and picks the loaded one', () => {
  const pet = (name) => object({ type: string, [name]: integer }, ['type']);
  const schema = {
    oneOf: [{ $ref: '#/$defs/Cat' }, { $ref: '#/$defs/Dog' }],
    discriminator: { propertyName: 'type', mapping: { cat: 'Cat' } },
    $defs: { Cat: pet('lives'), Dog: pet('bones') },
  };
  const form = openForm(schema);
  form.holds({ type: 'cat' });
  form.branch('', 1);
  form.holds({ type: 'Dog' });
  assert.equal(openForm(schema, { data: { type: 'Dog', lives: 9 } }).field('').choosers[0].selected, 1);
});

test('parts of one object show together, and alternatives that something tells apart do not', () => {
  const [a, b] = [object({ a: string }), object({ b: string })];
  const view = (...anyOf) => {
    const form = openForm({ anyOf });
    return [form.shown, form.branchLabels('').flat().length];
  };
  assert.deepEqual(view(a, b), [['/a', '/b'], 0]);
  assert.deepEqual(view(a, b, string), [['/a', '/b'], 2]);
  assert.deepEqual(view(a, { ...b, title: 'B' }), [['/a'], 2]);
  assert.deepEqual(view(a, object({ a: integer })), [['/a'], 2]);
});

test('a first branch of one value is not chosen until the person chooses it', () => {
  const form = openForm(object({ v: { oneOf: [{ const: false }, integer] } }));
  assert.deepEqual([form.field('/v').widget, form.field('/v').choosers[0].selected], ['none', -1]);
  form.branch('/v', 0);
  form.holds({ v: false });
});

test('null stays while the person looks through the types', () => {
  const form = openForm(object({ v: { type: ['integer', 'string', 'null'] } }), { data: { v: null } });
  assert.equal(form.field('/v').kind, 'number');
  form.branch('/v', 1);
  assert.deepEqual([form.data, form.field('/v').kind], [{ v: null }, 'string']);
});
