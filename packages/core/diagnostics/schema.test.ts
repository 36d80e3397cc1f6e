import fc from 'fast-check';
import { fuzzing } from '../../../test/support/fuzz.js';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compileSchema } from '../schema/compile.js';
import { Evaluator } from '../validation/evaluator.js';
import { KEYWORDS } from './keywords.js';
import { diagnoseSchema } from './schema.js';

const DRAFT_7 = 'http://json-schema.org/draft-07/schema#';

const diagnose = (schema, options = {}) =>
  diagnoseSchema(compileSchema(schema, options), new Evaluator({ formats: true }));
const summary = (schema, options = {}) =>
  diagnose(schema, options).map(
    ({ severity, code, schemaPointer }) => `${severity} ${code} #${schemaPointer}`,
  );

const $defs = {
  text: { type: 'string' },
  closed: { properties: { a: {} }, additionalProperties: false },
  never: false,
};

const FAULTS: Record<string, [schema: unknown, message: RegExp][]> = {
  'error unresolved-ref': [
    [{ $ref: '#/$defs/txet' }, /"#\/\$defs\/txet"/],
    [{ $ref: 'other.json#/a' }, /Supply "other.json"/],
  ],
  'error ref-cycle': [
    [{ $ref: '#/properties/x' }, /#\/properties\/x → #\/properties\/x/],
    [{ anyOf: [{ $ref: '#/properties/x' }, { not: { $ref: '#/properties/x' } }] }, /cycle/],
    [
      { if: true, else: { dependentSchemas: { a: { $ref: '#/properties/x' } } } },
      /else\/dependentSchemas\/a/,
    ],
  ],
  'error unknown-type': [
    [{ type: 'text' }, /"text"/],
    [{ type: ['string', null] }, /null is unknown/],
    [{ type: [] }, /\[\] is unknown/],
  ],
  'error invalid-schema': [
    ['string', /"string" is not a schema/],
    [null, /null/],
  ],
  'error empty-enum': [[{ enum: [] }, /empty/]],
  'error invalid-pattern': [
    [{ pattern: '(' }, /"\("/],
    [{ patternProperties: { '[': {} } }, /"\["/],
  ],
  'error invalid-keyword': [
    [{ items: 'string' }, /"items": "string"/],
    [{ $ref: 1 }, /type string/],
  ],
  'error min-over-max': [
    [{ minimum: 2, maximum: 1 }, /"minimum": 2 and "maximum": 1/],
    [{ exclusiveMinimum: 1, maximum: 1 }, /exclusiveMinimum/],
    [{ minimum: 1, maximum: 1, exclusiveMaximum: true }, /exclusiveMaximum/],
    [{ type: 'integer', exclusiveMinimum: 1, exclusiveMaximum: 2 }, /between/],
    [{ type: 'integer', minimum: 1.1, maximum: 1.9 }, /between/],
    [{ minLength: 2, maxLength: 1 }, /minLength/],
    [{ minItems: 2, maxItems: 0 }, /minItems/],
    [{ minProperties: 2, maxProperties: 1 }, /minProperties/],
    [{ contains: {}, minContains: 2, maxContains: 1 }, /minContains/],
  ],
  'error impossible-enum': [[{ type: 'string', enum: [1, 2] }, /\[1,2\]/]],
  'error impossible-all-of': [
    [{ allOf: [{ $ref: '#/$defs/text' }, { type: 'number' }] }, /number and string/],
    [{ $ref: '#/$defs/text', type: 'array' }, /"\$ref"/],
    [{ allOf: [{ const: 1 }, { const: 2 }] }, /const/],
    [{ allOf: [{ enum: [1, 2] }, { enum: [3] }] }, /enum/],
    [{ allOf: [{ minimum: 2 }, { maximum: 1 }] }, /between/],
    [{ allOf: [{}, { $ref: '#/$defs/never' }] }, /false/],
  ],
  'error impossible-required': [
    [{ required: ['b'], additionalProperties: false }, /"b".*additionalProperties/],
    [{ required: ['b'], allOf: [{ $ref: '#/$defs/closed' }] }, /additionalProperties/],
    [{ required: ['b'], unevaluatedProperties: false }, /unevaluatedProperties/],
    [{ required: ['b'], properties: { b: { $ref: '#/$defs/never' } } }, /false/],
    [{ required: ['bb'], propertyNames: { maxLength: 1 } }, /propertyNames/],
    [{ required: ['a', 'b'], maxProperties: 1 }, /maxProperties/],
    [
      {
        required: ['a'],
        properties: { a: { type: 'null' } },
        allOf: [{ properties: { a: { type: 'array' } } }],
      },
      /types/,
    ],
    [{ type: 'object', required: ['a'], properties: { a: { $ref: '#/properties/x' } } }, /without end/],
  ],
  'warning inapplicable-keyword': [
    [{ type: 'integer', minLength: 1 }, /"minLength" applies only to type string/],
    [{ type: 'string', items: {} }, /array/],
  ],
  'warning invalid-keyword': [
    [{ required: true }, /parent's "required"/],
    [{ minimum: '1' }, /"minimum": "1".*number/],
    [{ not: 5 }, /object or boolean/],
    [{ required: ['a', 1] }, /only strings/],
    [{ multipleOf: 0 }, /above 0/],
    [{ oneOf: [] }, /Add a schema/],
  ],
  'warning negative-count': [[{ maxLength: -1 }, /"maxLength": -1/]],
  'warning too-many-items': [[{ minItems: 1001 }, /1000/]],
  'warning idle-bound': [
    [{ minimum: 1, exclusiveMinimum: 1 }, /^"minimum" has no effect/],
    [{ maximum: 1, exclusiveMaximum: 2 }, /^"exclusiveMaximum" has no effect/],
  ],
  'warning read-write-only': [[{ readOnly: true, writeOnly: true }, /readOnly/]],
  'warning duplicate-enum': [[{ enum: [{ a: 1, b: 2 }, 1, { b: 2, a: 1 }] }, /repeats \{/]],
  'warning invalid-default': [
    [{ $ref: '#/$defs/text', default: 1 }, /default 1 breaks "type"/],
    [{ format: 'date', default: 'today' }, /"format"/],
  ],
};

for (const [expected, examples] of Object.entries(FAULTS)) {
  test(`${expected} stands at the subschema and names the cause`, () => {
    for (const [x, message] of examples) {
      const schema = { properties: { x }, $defs };
      assert.deepEqual(summary(schema), [`${expected} #/properties/x`], JSON.stringify(x));
      assert.match(diagnose(schema)[0].message, message);
    }
  });
}

test('sound schemas raise nothing', () => {
  for (const x of [
    false,
    { const: { toString: 1, valueOf: 1 } },
    { type: 'string', enum: [1, 'a'] },
    { type: 'number', exclusiveMinimum: 0, exclusiveMaximum: 1 },
    { $ref: '#/$defs/never', title: 'Gone' },
    { minimum: 1, maximum: 1 },
    { minimum: 1, exclusiveMinimum: true },
    { type: ['integer', 'null'], minimum: 0, format: 'int32' },
    { allOf: [{ type: 'number' }, { type: 'integer' }] },
    {
      allOf: [
        { contains: { const: 1 }, minContains: 2 },
        { contains: { const: 2 }, maxContains: 1 },
      ],
    },
    { required: ['b'], patternProperties: { '^b': {} }, additionalProperties: false },
    { required: ['b'], anyOf: [{ properties: { b: {} } }], unevaluatedProperties: false },
    { type: ['object', 'null'], required: ['next'], properties: { next: { $ref: '#/properties/x' } } },
    { items: { $ref: '#' }, default: [], examples: [{ type: 'data' }] },
    { properties: { type: {}, required: {}, $ref: {} }, dependencies: { type: ['required'] } },
  ]) {
    assert.deepEqual(summary({ properties: { x }, $defs }), [], JSON.stringify(x));
  }
});

test('a keyword that the declared draft ignores is a warning, but an annotation is not', () => {
  const properties = { a: { $ref: '#', minLength: 1, title: 'A' }, b: { prefixItems: [{}] } };
  assert.deepEqual(summary({ $schema: DRAFT_7, properties }), [
    'warning ignored-keyword #/properties/a',
    'warning ignored-keyword #/properties/b',
  ]);
});

test('a fault in an unused definition is only a warning', () => {
  assert.deepEqual(
    summary({ $defs: { a: { items: { $ref: '#/b' } }, c: { $ref: '#/$defs/c' }, d: 1 } }).sort(),
    [
      'warning invalid-schema #/$defs/d',
      'warning ref-cycle #/$defs/c',
      'warning unresolved-ref #/$defs/a/items',
    ],
  );
});

test('in a condition, only a broken reference is an error', () => {
  assert.deepEqual(summary({ not: { enum: [] }, if: { $ref: '#/b' } }), [
    'warning empty-enum #/not',
    'error unresolved-ref #/if',
  ]);
});

test('a contradiction is blamed on the innermost subschema only', () => {
  const bad = { allOf: [{ type: 'string' }, { type: 'null' }] };
  assert.deepEqual(summary({ allOf: [{ $ref: '#/$defs/bad', minLength: 1 }], $defs: { bad } }), [
    'error impossible-all-of #/$defs/bad',
  ]);
});

test('a fault in another document carries its address', () => {
  assert.deepEqual(summary({ $ref: 'b.json' }, { schemas: { 'b.json': { items: { type: 'text' } } } }), [
    'error unknown-type #b.json#/items',
  ]);
});

test('a cycle of 10,000 references is reported once, and briefly', () => {
  const chain = Array.from({ length: 10_000 }, (_, index) => ({
    $ref: `#/$defs/${(index + 1) % 10_000}`,
    required: [`p${index}`],
  }));
  const [only, ...others] = diagnose({ $ref: '#/$defs/0', $defs: { ...chain } });
  assert.deepEqual([only.code, only.schemaPointer, others], ['ref-cycle', '/$defs/0', []]);
  assert.ok(only.message.length < 300);
});

test('dynamic scopes that multiply come to an end', () => {
  const ids = Array.from({ length: 12 }, (_, index) => `urn:r${index}`);
  const resources = ids.map(($id, index) => ({
    $id,
    $dynamicAnchor: `a${index}`,
    prefixItems: ids.map(($ref) => ({ $ref })),
  }));
  assert.deepEqual(summary({ $ref: ids[0], $defs: { ...resources } }), []);
});

test('nothing that a keyword holds makes the diagnosis throw', () => {
  const keyword = fc.constantFrom(...KEYWORDS.keys(), 'default', '$defs', '$id', '$schema', 'a');
  const { schema } = fc.letrec((tie) => ({
    schema: fc.dictionary(keyword, tie('value'), { maxKeys: 5 }),
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        true,
        false,
        null,
        undefined,
        NaN,
        -1,
        0,
        2,
        1n,
        '',
        '#',
        '#/a',
        '(',
        'object',
        Symbol(),
        Math.max,
      ),
      fc.array(tie('value'), { maxLength: 3 }),
      tie('schema'),
    ),
  }));
  fc.assert(
    fc.property(schema, (raw) => void diagnose(raw)),
    fuzzing(7, 2000),
  );
});

test('an alternative that nothing satisfies is a warning, since the others still work', () => {
  const impossible = { type: 'string', enum: [1] };
  const severities = (anyOf) => diagnose({ anyOf }).map(({ severity }) => severity);
  assert.deepEqual(severities([impossible, { type: 'boolean' }]), ['warning']);
  assert.deepEqual(severities([impossible]), ['error']);
});
