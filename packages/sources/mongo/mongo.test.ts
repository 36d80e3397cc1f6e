import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as bson from 'bson';
import fc from 'fast-check';
import { fuzzing } from '../../../test/support/fuzz.js';
import { openForm } from '../../../test/support/headless.js';
import { diagnose, validate } from '../../core/index.js';
import { fromExtendedJson, fromMongo, toExtendedJson } from '../index.js';

const { BSON, EJSON, Decimal128, Double, Int32, Long, ObjectId } = bson;
const collection = (properties, more = {}) => ({ $jsonSchema: { bsonType: 'object', properties, ...more } });
const stored = (json) => BSON.serialize(EJSON.deserialize(json, { relaxed: false }));

const SAMPLES = {
  string: ['5', '507f1f77bcf86cd799439011'],
  bool: [false],
  null: [null],
  int: [new Int32(-5)],
  long: [Long.fromInt(5), Long.MAX_VALUE, Long.MIN_VALUE, Long.fromString('9007199254740993')],
  double: [new Double(5), new Double(0.1), new Double(1e300)],
  decimal: ['1.50', '-0', '1E+30', 'NaN', '0.1234567890123456789012345678901234'].map(
    (text) => new Decimal128(text),
  ),
  objectId: [new ObjectId()],
  date: [new Date('2024-02-29T10:20:30.456Z'), new Date(-1e12)],
  binData: [new bson.Binary(Uint8Array.of(0, 255)), new bson.UUID()],
  regex: [new bson.BSONRegExp('^a', 'i')],
  timestamp: [new bson.Timestamp({ t: 4e9, i: 1 })],
  javascript: [new bson.Code('f()')],
  minKey: [new bson.MinKey()],
};

/** Loads a document into the form, and checks that the same bytes come back. */
function roundTrip(validator, document) {
  const data = fromExtendedJson(validator, EJSON.serialize(document, { relaxed: false }));
  const form = openForm(fromMongo(validator).schema, { data });
  assert.deepEqual(
    stored(toExtendedJson(validator, form.data)),
    BSON.serialize(document),
    JSON.stringify([validator, data]),
  );
  return form;
}

test('each type, alone, undeclared or listed with any other, is valid in the form and comes back as it was', () => {
  for (const [type, values] of Object.entries(SAMPLES)) {
    const others = [...Object.keys(SAMPLES), 'number'].filter((other) => other !== type);
    for (const bsonType of [type, undefined, ...others.map((other) => [other, type])]) {
      const validator = collection({ list: { bsonType: 'array', items: { bsonType } }, one: { bsonType } });
      const label = `${type} as ${bsonType}`;
      assert.deepEqual(diagnose(fromMongo(validator).schema), [], label);
      assert.deepEqual(roundTrip(validator, { list: values, one: values[0] }).errorsAt, [], label);
    }
  }
});

test('values that the validator does not allow, or no field can show, are kept too', () => {
  const odd = [new Double(NaN), new Double(-0), new Date(3e14), Long.fromInt(1), new ObjectId()];
  for (const bsonType of ['int', 'double', 'date', 'string'])
    for (const value of odd) roundTrip(collection({ value: { bsonType } }), { value });
});

test('what a person types is stored as the declared types', () => {
  const types = {
    _id: 'objectId',
    n: 'int',
    big: ['long', 'null'],
    ratio: 'double',
    price: 'decimal',
    any: 'number',
    at: 'date',
  };
  const properties = Object.fromEntries(
    Object.entries(types).map(([name, bsonType]) => [name, { bsonType }]),
  );
  const validator = collection(properties, { required: ['_id', 'n'] });
  const form = openForm(fromMongo(validator).schema);
  assert.deepEqual(form.errorsAt, ['/n']);
  const typed = {
    _id: '507f1f77bcf86cd799439011',
    n: '5',
    big: '9007199254740993',
    ratio: '5',
    price: '19.90',
    any: '1.5',
    at: '2024-02-29T10:20',
  };
  for (const [name, text] of Object.entries(typed)) form.type(`/${name}`, text);
  assert.deepEqual(form.errorsAt, []);
  const expected = {
    _id: new ObjectId(typed._id),
    n: new Int32(5),
    big: Long.fromString(typed.big),
    ratio: new Double(5),
    price: new Decimal128('19.90'),
    any: new Double(1.5),
    at: new Date(typed.at),
  };
  assert.deepEqual(toExtendedJson(validator, form.data), EJSON.serialize(expected, { relaxed: false }));
  assert.deepEqual(fromExtendedJson(validator, EJSON.serialize({ at: expected.at, n: 5, big: 7 })), {
    at: expected.at.toISOString(),
    n: 5,
    big: '7',
  });

  for (const [name, text] of Object.entries({
    _id: 'xyz',
    n: '3000000000',
    big: '9223372036854775808',
    price: '1,5',
  }))
    form.type(`/${name}`, text);
  assert.deepEqual(form.errorsAt, ['/_id', '/n', '/big', '/price']);
  assert.throws(() => toExtendedJson(validator, form.data), /"xyz" at "\/_id" cannot be stored as objectId/);
});

test('the alternative that the data is in decides the type of a number', () => {
  const branch = (kind, bsonType) => ({ properties: { kind: { enum: [kind] }, value: { bsonType } } });
  const validator = collection({}, { oneOf: [branch('count', 'int'), branch('weight', 'double')] });
  assert.deepEqual(toExtendedJson(validator, { kind: 'weight', value: 5 }).value, { $numberDouble: '5.0' });
  assert.deepEqual(toExtendedJson(validator, { kind: 'count', value: 5 }).value, { $numberInt: '5' });
});

test('bounds hold for the text of a decimal exactly as for numbers', () => {
  const number = fc.oneof(
    fc.integer({ min: -12, max: 12 }),
    fc.integer({ min: -1200, max: 1200 }).map((n) => n / 100),
  );
  fc.assert(
    fc.property(
      number,
      number,
      fc.boolean(),
      fc.boolean(),
      fc.constantFrom('minimum', 'maximum'),
      (bound, other, isEqual, isExclusive, keyword) => {
        const value = isEqual ? bound : other;
        const flag = keyword === 'minimum' ? 'exclusiveMinimum' : 'exclusiveMaximum';
        const { schema } = fromMongo(
          collection({ a: { bsonType: 'decimal', [keyword]: bound, [flag]: isExclusive } }),
        );
        const expected = value === bound ? !isExclusive : value > bound === (keyword === 'minimum');
        for (const a of [String(value), value.toFixed(3), value])
          assert.equal(validate(schema, { a }).valid, expected);
      },
    ),
    fuzzing(1, 1000),
  );
});

test('a validator is found in a collection’s entry, and may itself be Extended JSON', () => {
  const validator = collection({
    n: { bsonType: 'long', enum: [1, { $numberLong: '2' }] },
    s: { bsonType: 'string', maxLength: { $numberInt: '1' } },
  });
  const { schema } = fromMongo({ name: 'c', options: { validator } });
  assert.deepEqual([schema.properties.n.enum, schema.properties.s.maxLength], [['1', '2'], 1]);
});

test('a bound may be a value of the driver', () => {
  const { schema } = fromMongo(collection({ a: { bsonType: 'decimal', minimum: new Decimal128('0.50') } }));
  assert.deepEqual(
    ['0.5', '0.49'].map((a) => validate(schema, { a }).valid),
    [true, false],
  );
});

test('errors name the cause and the near matches', () => {
  assert.throws(
    () => fromMongo(collection({ a: { bsonType: 'boolean' } })),
    /"boolean" at "\/\$jsonSchema\/properties\/a\/bsonType".*"bool"/,
  );
  assert.throws(() => fromMongo({ jsonSchema: {} }), /Did you mean "\$jsonSchema"/);
  assert.throws(() => fromMongo({ openapi: '3.0.0' }), /use fromOpenAPI/);
  assert.throws(() => fromExtendedJson(collection({}), { a: [new ObjectId()] }), /"\/a\/0".*EJSON.serialize/);
});

test('a required _id is left to the driver wherever its id would pass', () => {
  const demands = (rules) =>
    openForm(fromMongo({ $jsonSchema: { bsonType: 'object', ...rules } }).schema).errorsAt;
  const withId = (_id) => ({ required: ['_id'], properties: { _id } });
  for (const rules of [
    { required: ['_id'] },
    withId({}),
    withId({ description: 'The key' }),
    withId({ bsonType: ['string', 'objectId'] }),
    { allOf: [{ required: ['_id'] }] },
  ])
    assert.deepEqual(demands(rules), []);
  assert.deepEqual(demands(withId({ bsonType: 'string' })), ['/_id']);
  assert.deepEqual(demands(withId({ enum: ['a', 'b'] })), ['/_id']);
  assert.deepEqual(demands({ properties: { inner: { required: ['_id'] } }, required: ['inner'] }), [
    '/inner/_id',
  ]);
});
