import assert from 'node:assert/strict';
import { test } from 'node:test';
import { resolveAddress, splitUri } from './uri.js';

test('a URI splits at its first hash, and the fragment is decoded', () => {
  assert.deepEqual(splitUri('a.json'), ['a.json', '']);
  assert.deepEqual(splitUri('a%20b.json#/c%20d#e'), ['a%20b.json', '/c d#e']);
});

test('a fragment with a stray percent sign is taken as written', () => {
  assert.deepEqual(splitUri('#/100%'), ['', '/100%']);
});

test('an address resolves against an absolute base', () => {
  const base = 'https://example.com/a/b.json';
  assert.equal(resolveAddress('', base), base);
  assert.equal(resolveAddress('c.json', base), 'https://example.com/a/c.json');
  assert.equal(resolveAddress('../c.json', base), 'https://example.com/c.json');
  assert.equal(resolveAddress('urn:example:c', base), 'urn:example:c');
});

test('an address stays relative when the base is relative or empty', () => {
  assert.equal(resolveAddress('./c.json', ''), 'c.json');
  assert.equal(resolveAddress('../c.json', 'a/b/d.json'), 'a/c.json');
  assert.equal(resolveAddress('../../c.json', 'a/b.json'), '../c.json');
  assert.equal(resolveAddress('/c.json', 'a/b.json'), '/c.json');
});
