import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compileSchema } from '../schema/compile.js';
import { missingDocuments } from './documents.js';

test('each missing document is named once, also from conditions and other documents', () => {
  const schema = {
    properties: { a: { $ref: 'a.json#/x' }, b: { $ref: 'a.json' }, c: { $ref: 'sub/c.json' } },
    not: { $ref: 'n.json' },
  };
  const schemas = { 'sub/c.json': { items: { $ref: 'd.json' } } };
  assert.deepEqual(missingDocuments(compileSchema(schema, { schemas })).sort(), [
    'a.json',
    'n.json',
    'sub/d.json',
  ]);
});

test('neither an unused definition nor a broken local reference needs a document', () => {
  assert.deepEqual(
    missingDocuments(compileSchema({ $ref: '#/nowhere', $defs: { a: { $ref: 'a.json' } } })),
    [],
  );
});
