import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Registry } from './registry.js';

/** The pointer of the target, the address of the missing document, or nothing. */
function find(schema, reference, { from = [], ...options } = {}) {
  const registry = new Registry(schema, options);
  const found = registry.resolve(reference, registry.child(registry.root, from).resource);
  return typeof found === 'string' ? { missing: found } : found?.pointer;
}

test('a pointer reaches any schema, whatever its keys', () => {
  const schema = { components: { 'a/b': { 'c d': [true] } } };
  assert.equal(find(schema, '#/components/a~1b/c%20d/0'), '/components/a~1b/c d/0');
  assert.equal(find(schema, '#'), '');
});

test('a pointer to something that is no schema finds nothing', () => {
  for (const reference of ['#/title', '#/missing', '#/__proto__', '#unknown']) {
    assert.equal(find({ title: 'A' }, reference), undefined);
  }
});

test('anchors are found in every spelling', () => {
  const schema = {
    $defs: { a: { $anchor: 'a' }, b: { $id: '#b' }, c: { id: '#c' }, d: { $dynamicAnchor: 'd' } },
  };
  for (const name of 'abcd') assert.equal(find(schema, `#${name}`), `/$defs/${name}`);
});

test('an $id inside data is no address', () => {
  assert.deepEqual(find({ default: { $id: 'a.json' } }, 'a.json'), { missing: 'a.json' });
});

test('a subschema with an $id is the base of the references in it', () => {
  const schema = {
    $id: 'https://example.com/root',
    $defs: { x: {}, y: {}, inner: { $id: 'sub/inner', $defs: { x: {} } } },
  };
  const from = ['$defs', 'inner'];
  assert.equal(find(schema, 'sub/inner'), '/$defs/inner');
  assert.equal(find(schema, '#/$defs/x', { from }), '/$defs/inner/$defs/x');
  assert.equal(find(schema, '#/$defs/y', { from }), '/$defs/y');
  assert.deepEqual(find(schema, 'other', { from }), { missing: 'https://example.com/sub/other' });
});

test('other documents are found by their key, their $id, or an $id inside them', () => {
  const document = { $id: 'urn:outer', $defs: { a: { $id: 'urn:inner' } } };
  assert.equal(find({}, 'b.json#/$defs/a', { schemas: { 'b.json': document } }), 'b.json#/$defs/a');
  assert.equal(find({}, 'urn:outer', { schemas: { 'b.json': document } }), 'b.json#');
  assert.equal(find({}, 'urn:inner', { schemas: [document] }), 'urn:outer#/$defs/a');
});

test('relative references start where the schema came from', () => {
  assert.deepEqual(find({}, 'b.json#/x', { address: 'https://example.com/a.json' }), {
    missing: 'https://example.com/b.json',
  });
});
