import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compileSchema } from '../schema/compile.js';
import { Evaluator } from './evaluator.js';

function assertVerdicts(schema, valid: unknown[], invalid: unknown[], options = {}) {
  const root = compileSchema(schema, options);
  const evaluator = new Evaluator({ formats: false });
  assert.deepEqual(
    [...valid, ...invalid].filter((value) => evaluator.accepts(root, value)),
    valid,
  );
}

function uncheckedIn(schema, passes = true) {
  const evaluator = new Evaluator({ formats: false });
  assert.equal(evaluator.accepts(compileSchema(schema), 1), passes);
  return [...evaluator.unchecked.values()];
}

test('multiples are judged on the decimals that were written', () => {
  assertVerdicts({ multipleOf: 0.01 }, [0.07, 19.99, -0.29, 0, 1e300], [0.075, 1e-9]);
});

test('lengths count code points, and patterns are not anchored', () => {
  assertVerdicts({ maxLength: 2, pattern: 'a' }, ['😀a'], ['😀aa', 'b']);
});

test('a pattern that is invalid as Unicode is read the old way', () => {
  assertVerdicts({ pattern: '^\\_$' }, ['_'], ['a']);
});

test('a pattern that overwhelms the engine refuses the text and does not throw', () => {
  const huge = 'a'.repeat(100_000);
  assertVerdicts({ pattern: huge, patternProperties: { [huge]: false } }, [{ a: 1 }], ['a']);
});

test('equality ignores key order and keeps types apart', () => {
  assertVerdicts({ enum: [{ a: 1, b: 2 }, 0] }, [{ b: 2, a: 1 }, -0], [false, '0', { a: 1 }]);
  assertVerdicts(
    { uniqueItems: true },
    [[1, '1', [1]]],
    [
      [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
    ],
  );
});

test('names from Object.prototype are keys like any other', () => {
  const schema = JSON.parse('{"required":["constructor"],"properties":{"__proto__":{"type":"null"}}}');
  assertVerdicts(schema, [{ constructor: 1 }], [{}, JSON.parse('{"constructor":1,"__proto__":1}')]);
});

test('a schema that names no draft is understood in the older spellings', () => {
  assertVerdicts({ minimum: 1, exclusiveMinimum: true }, [2], [1]);
  assertVerdicts({ items: [{ type: 'string' }], additionalItems: false }, [['a']], [[1], ['a', 'b']]);
});

test('keywords beside a $ref apply only from 2019-09 on', () => {
  const schema = { $ref: '#/definitions/any', type: 'string', definitions: { any: {} } };
  assertVerdicts(schema, [1], [], { draft: '7' });
  assertVerdicts(schema, [], [1], { draft: '2019-09' });
});

test('a format is asserted only on request', () => {
  const root = compileSchema({ format: 'date' });
  assert.ok(new Evaluator({ formats: false }).accepts(root, 'soon'));
  assert.ok(!new Evaluator({ formats: true }).accepts(root, 'soon'));
});

test('only a condition that holds evaluates properties', () => {
  const schema = {
    if: { properties: { a: { const: 1 } } },
    else: { properties: { b: true } },
    unevaluatedProperties: false,
  };
  assertVerdicts(schema, [{ a: 1 }], [{ a: 2 }, { a: 1, b: 1 }]);
});

test('contains evaluates items from 2020-12 on', () => {
  const schema = { contains: { type: 'string' }, unevaluatedItems: false };
  assertVerdicts(schema, [['a']], [['a', 1]], { draft: '2020-12' });
  assertVerdicts(schema, [], [['a']], { draft: '2019-09' });
});

test('a dynamic reference takes the outermost anchor', () => {
  const list = {
    $id: 'urn:list',
    items: { $dynamicRef: '#item' },
    $defs: { item: { $dynamicAnchor: 'item' } },
  };
  const schema = { $ref: 'urn:list', $defs: { item: { $dynamicAnchor: 'item', type: 'string' } } };
  assertVerdicts(schema, [['a']], [[1]], { schemas: [list] });
});

test('a recursive reference extends the schema that refers to it', () => {
  const tree = { $id: 'urn:tree', $recursiveAnchor: true, properties: { child: { $recursiveRef: '#' } } };
  const schema = { $recursiveAnchor: true, $ref: 'urn:tree', maxProperties: 1 };
  assertVerdicts(schema, [{ child: { a: 1 } }], [{ child: { a: 1, b: 1 } }], { schemas: [tree] });
});

test('what cannot be applied is noted, and what lies too deep does not pass', () => {
  const chain = Array.from({ length: 10_000 }, (_, index) => ({ $ref: `#/$defs/${index + 1}` }));
  assert.deepEqual(uncheckedIn({ $ref: '#/nowhere' }), ['reference']);
  assert.deepEqual(uncheckedIn({ allOf: [{ $ref: '#' }] }), ['cycle']);
  assert.deepEqual(uncheckedIn({ $ref: '#/$defs/0', $defs: { ...chain } }, false), ['depth']);
});

test('after an edit, a container that kept its identity is not read again', () => {
  let reads = 0;
  const kept = {
    get a() {
      return ++reads;
    },
  };
  const root = compileSchema({ items: { properties: { a: { type: 'number' } } } });
  const evaluator = new Evaluator({ formats: false });
  assert.ok(evaluator.accepts(root, [kept, { a: 1 }]));
  reads = 0;
  assert.ok(!evaluator.accepts(root, [kept, { a: 'x' }]));
  assert.equal(reads, 0);
});
