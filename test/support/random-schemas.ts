// Small schemas with every keyword, and values for them. They stay off what AJV gets wrong.
import fc from 'fast-check';
import type { Draft } from '../../packages/core/index.js';

// Few names and values, so that schemas and data meet often.
const name = fc.constantFrom('a', 'b', 'c', 'ab');
const number = fc.constantFrom(-1, 0, 0.5, 1, 2, 3);
const count = fc.nat(2);
const scalar = fc.oneof(number, fc.constantFrom(null, true, false, '', 'a', 'ab', 'b😀'));
const names = fc.uniqueArray(name, { maxLength: 2 });
const type = fc.constantFrom('string', 'number', 'integer', 'boolean', 'object', 'array', 'null');
const mapOf = (keys, values) =>
  fc.dictionary(keys, values, { minKeys: 1, maxKeys: 3, noNullPrototype: true });
const listOf = (items) => fc.array(items, { minLength: 1, maxLength: 3 });

export function valueOf(depth: number) {
  if (!depth) return fc.oneof({ arbitrary: scalar, weight: 6 }, fc.constant([]), fc.constant({}));
  const child = valueOf(depth - 1);
  return fc.oneof(valueOf(0), listOf(child), mapOf(name, child));
}

/** One to three of the given groups of keywords, as one schema. */
const mix = (groups) =>
  listOf(fc.oneof(...groups.map((group) => fc.record(group, { noNullPrototype: true })))).map((parts) =>
    Object.assign({}, ...parts),
  );

const ASSERTIONS = [
  { type },
  { type: fc.uniqueArray(type, { minLength: 2, maxLength: 4 }) },
  { const: valueOf(1) },
  { enum: listOf(valueOf(1)) },
  ...['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'].map((bound) => ({ [bound]: number })),
  ...['Length', 'Items', 'Properties'].flatMap((unit) => [
    { [`min${unit}`]: count },
    { [`max${unit}`]: count },
  ]),
  // Only divisors that binary fractions hold exactly: AJV rounds the others.
  { multipleOf: fc.constantFrom(0.5, 1, 2) },
  { pattern: fc.constantFrom('^a', 'b$', '^..$') },
  { uniqueItems: fc.boolean() },
  { required: names },
];
const pattern = fc.constantFrom('^a', 'b');
const reference = (...targets) => fc.constantFrom(...targets).map(($ref) => ({ $ref }));

/** `same` lists the references allowed in place. Only a child refers to the root, so evaluation ends. */
function schemaOf(draft: Draft, depth: number, same: string[]) {
  const leaf = fc.oneof(
    { arbitrary: mix(ASSERTIONS), weight: 6 },
    fc.boolean(),
    ...(same.length ? [reference(...same)] : []),
  );
  if (!depth) return leaf;
  const part = schemaOf(draft, depth - 1, same);
  const child = schemaOf(draft, depth - 1, ['#', '#/definitions/x']);
  const groups = [
    ...['allOf', 'anyOf', 'oneOf'].map((keyword) => ({ [keyword]: listOf(part) })),
    { not: part },
    { if: part, then: part },
    { if: part, then: part, else: part },
    { properties: mapOf(name, child) },
    { properties: mapOf(name, child), required: names },
    { patternProperties: mapOf(pattern, child) },
    { additionalProperties: child },
    { propertyNames: mix(ASSERTIONS) },
    { dependencies: mapOf(name, fc.oneof(names, part)) },
    { items: child },
    // On an empty array, AJV's `contains` repeats its verdict on the array before.
    { contains: child, minItems: fc.constant(1) },
    draft === '2020-12' ? { prefixItems: listOf(child) } : { items: listOf(child), additionalItems: child },
  ];
  // Up to draft 7, AJV applies the keywords beside a `$ref`, which the specification ignores.
  const later = [
    { dependentRequired: mapOf(name, names) },
    { dependentSchemas: mapOf(name, part) },
    { contains: child, minContains: count, maxContains: count },
    ...(same.length ? [{ $ref: fc.constantFrom(...same) }] : []),
  ];
  // AJV skips `contains` beside a tuple that is longer than the array.
  const composite = mix([...groups, ...(draft === '7' ? [] : later)]).filter(
    (schema) => !('contains' in schema && (schema.prefixItems || Array.isArray(schema.items))),
  );
  return fc.oneof(leaf, { arbitrary: composite, weight: 5 });
}

export const documentOf = (draft: Draft) =>
  fc.record(
    {
      allOf: fc.tuple(schemaOf(draft, 2, ['#/definitions/x'])),
      definitions: fc.record({ x: schemaOf(draft, 1, []) }),
    },
    { noNullPrototype: true },
  );

/**
 * AJV loses track of what was evaluated by `contains`, by an `if`, and by `items` inside an alternative,
 * and by `patternProperties` or a `$ref` in or beside one. This generator stays off those.
 */
export function closedDocumentOf(draft: Draft) {
  const leaf = fc.oneof(fc.constant(true), mix(ASSERTIONS));
  const tuple = { [draft === '2020-12' ? 'prefixItems' : 'items']: listOf(leaf) };
  const rest = fc.oneof(fc.constant(false), mix(ASSERTIONS));
  const named = [{ properties: mapOf(name, leaf) }, { required: names }];
  const objects = (members, applicators: string[], beside = []) => {
    const part = mix(members);
    const lists = applicators.map((keyword) => ({ [keyword]: listOf(part) }));
    return fc
      .tuple(mix([...members, ...lists, { not: part }, ...beside]), rest, part)
      .map(([schema, unevaluatedProperties, x]) => ({ ...schema, unevaluatedProperties, $defs: { x } }));
  };
  const arrays = fc
    .tuple(mix([tuple, { allOf: listOf(mix([tuple])) }]), rest)
    .map(([schema, unevaluatedItems]) => ({ ...schema, unevaluatedItems }));
  return fc.oneof(
    objects(named, ['allOf', 'anyOf', 'oneOf']),
    objects(
      [...named, { patternProperties: mapOf(pattern, leaf) }],
      ['allOf'],
      [{ $ref: fc.constant('#/$defs/x') }],
    ),
    arrays,
  );
}
