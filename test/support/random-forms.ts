// Random schemas, data and edits, for the property tests.
import fc from 'fast-check';
import { fieldsIn, toPointer } from '../../packages/core/internal.js';

const name = fc.constantFrom('a', 'b', 'c', 'a/b', '');
const scalar = fc.constantFrom('', 'x', 'long', 0, 1, 1.5, true, false, null);
export const json = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    scalar,
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(name, tie('value'), { noNullPrototype: true }),
  ),
})).value;
const some = (fields, requiredKeys = []) => fc.record(fields, { requiredKeys, noNullPrototype: true });

export function schemas({ composed }) {
  return fc.letrec((tie) => {
    const schema = tie('schema');
    const list = fc.array(schema, { minLength: 1, maxLength: 3 });
    const members = {
      properties: fc.dictionary(name, schema, { minKeys: 1, maxKeys: 3, noNullPrototype: true }),
      required: fc.uniqueArray(name, { maxLength: 2 }),
    };
    const part = some(
      { ...members, properties: fc.dictionary(name, schema, { maxKeys: 2, noNullPrototype: true }) },
      ['properties'],
    );
    const condition = fc
      .tuple(name, scalar)
      .map(([key, value]) => ({ properties: { [key]: { const: value } }, required: [key] }));
    const extras = composed
      ? {
          if: condition,
          then: part,
          else: part,
          dependentSchemas: fc.dictionary(name, part, { maxKeys: 1 }),
          oneOf: fc.array(part, { minLength: 2, maxLength: 3 }),
        }
      : {};
    return {
      object: some(
        {
          type: fc.constant('object'),
          ...members,
          additionalProperties: fc.oneof(fc.boolean(), schema),
          ...extras,
        },
        ['type', 'properties'],
      ),
      schema: fc.oneof(
        { maxDepth: 2 },
        some(
          {
            type: fc.constantFrom('string', 'integer', 'boolean', ['string', 'null'], ['number', 'string']),
            minLength: fc.constant(2),
            default: scalar,
          },
          ['type'],
        ),
        some({ enum: fc.uniqueArray(scalar, { minLength: 1, maxLength: 3 }) }, ['enum']),
        some({ const: scalar }),
        tie('object'),
        some(
          {
            type: fc.constant('array'),
            items: schema,
            prefixItems: list,
            minItems: fc.nat(2),
            uniqueItems: fc.boolean(),
          },
          ['type', 'items'],
        ),
        ...(composed
          ? [
              some({ anyOf: list }, ['anyOf']),
              some({ oneOf: list }, ['oneOf']),
              some({ allOf: list }, ['allOf']),
            ]
          : []),
      ),
    };
  }).object;
}

export const steps = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 4, maxLength: 12 });

/** All that a person could do now, each with the pointer of the value that it is aimed at. */
export function moves(form) {
  return fieldsIn(form.store.root).flatMap((field) => {
    const { pointer, row, path } = field;
    const here = [
      ...(field.input ? ['', 'x', '1', '-', '1.5'].map((text) => () => field.input(text)) : []),
      ...(field.options ?? []).map((_, index) => () => field.pick(field.kind === 'multi' ? [index] : index)),
      ...field.choosers.flatMap(({ options, pick }) => options.map((_, index) => () => pick(index))),
      field.add,
      field.clearable && (() => field.set(undefined)),
    ];
    const inParent = [row?.remove, row?.up, row?.key && (() => row.key.commit('b'))];
    return [
      ...here.map((act) => ({ act, pointer })),
      ...inParent.map((act) => ({ act, pointer: toPointer(path.slice(0, -1)) })),
    ].filter(({ act }) => act);
  });
}

export function play(form, sequence, afterEach) {
  for (const [which, offset] of sequence) {
    const possible = moves(form);
    if (!possible.length) return;
    const { act, pointer } = possible[(which + offset) % possible.length];
    const before = form.data;
    act();
    afterEach(before, pointer);
  }
}

export const loaded = fc.option(fc.dictionary(name, json, { noNullPrototype: true }), { nil: undefined });

const changingField = fc.oneof(
  some({ type: fc.constant('integer'), default: fc.nat(3) }, ['type']),
  some({ type: fc.constant('string'), default: fc.constantFrom('p', 'q') }, ['type']),
  some({ type: fc.constant('boolean'), default: fc.boolean() }, ['type']),
  some({ enum: fc.subarray(['p', 'q', 'r'], { minLength: 2 }), default: fc.constantFrom('p', 'q') }, [
    'enum',
  ]),
  fc
    .subarray(['p', 'q', 'r'], { minLength: 2 })
    .map((values) => ({ type: 'array', uniqueItems: true, items: { enum: values } })),
  fc.nat(3).map((value) => ({
    type: 'object',
    properties: { host: { type: 'string' }, port: { type: 'integer', default: value } },
  })),
);
const KINDS = ['one', 'two', 'three'];

/** Three kinds of object that use the same names for other things, in each way that a schema can say so. */
export const changingSchemas = fc
  .tuple(
    fc.array(some({ a: changingField, b: changingField, c: changingField }), { minLength: 3, maxLength: 3 }),
    fc.subarray(['a', 'b']),
    fc.nat(3),
  )
  .map(([fields, wanted, spelling]) => {
    const tags = KINDS.map((kind) => ({ properties: { kind: { const: kind } }, required: ['kind'] }));
    const parts = fields.map((properties, index) => ({
      properties: { ...tags[index].properties, ...properties },
      required: ['kind', ...wanted.filter((key) => key in properties)],
    }));
    const own = { type: 'object', properties: { kind: { enum: KINDS } } };
    return [
      { type: 'object', oneOf: parts },
      { ...own, oneOf: parts },
      { ...own, dependencies: { kind: { oneOf: parts } } },
      { ...own, allOf: parts.map((then, index) => ({ if: tags[index], then })) },
    ][spelling];
  });
