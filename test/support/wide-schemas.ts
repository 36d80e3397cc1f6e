// Schemas that grow in one direction. Each has data, a text to type into, and an edit that changes what applies.
import { boolean, object, string, when } from './headless.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const keyed = (count, prefix, make) =>
  Object.fromEntries(times(count, (index) => [prefix + index, make(index)]));
const tagged = (index) =>
  object({ kind: { const: `k${index}` }, name: string, [`own${index}`]: string }, ['kind']);
const references = (count) => times(count, (index) => ({ $ref: `#/$defs/k${index}` }));
const lastOf = (count) => ({ kind: `k${count - 1}`, name: 'a' });
const kinds = (count) => ({ enum: times(count, (index) => `k${index}`) });
const brings = (index) => ({ properties: { [`own${index}`]: string }, required: [`own${index}`] });

const byChooser = (form) => form.branch('', 1);
const byKind = (form) => form.field('/kind').pick(1);
const byBox = (form) => form.toggle('/box1');
const byClearing = (form) => form.clear('/p1');

export const WIDE_SCHEMAS = {
  'a oneOf of tagged objects': (n) => [{ oneOf: times(n, tagged) }, lastOf(n), byChooser],
  'an anyOf of tagged objects': (n) => [{ anyOf: times(n, tagged) }, lastOf(n), byChooser],
  'a oneOf of untagged objects': (n) => [
    { oneOf: times(n, (index) => object({ name: string, [`own${index}`]: string }, [`own${index}`])) },
    { name: 'a', [`own${n - 1}`]: 'b' },
    byChooser,
  ],
  'a oneOf whose objects each have a tag of their own': (n) => [
    {
      oneOf: times(n, (index) => object({ name: string, [`is${index}`]: { const: 'yes' } }, [`is${index}`])),
    },
    { name: 'a', is0: 'yes' },
    byChooser,
  ],
  'a oneOf with a mapping': (n) => [
    {
      oneOf: references(n),
      discriminator: { propertyName: 'kind', mapping: keyed(n, 'k', (index) => `#/$defs/k${index}`) },
      $defs: keyed(n, 'k', (index) => object({ kind: string, name: string, [`own${index}`]: string })),
    },
    lastOf(n),
    byChooser,
  ],
  'a oneOf under its tag': (n) => [
    { ...object({ kind: kinds(n), name: string }), oneOf: times(n, tagged) },
    lastOf(n),
    byKind,
  ],
  'a oneOf that only constrains': (n) => [
    {
      ...object({ name: string, ...keyed(n, 'p', () => string) }),
      oneOf: times(n, (index) => ({ required: [`p${index}`] })),
    },
    { name: 'a', p1: 'b' },
    byClearing,
  ],
  'a oneOf that restates a long enum': (n) => [
    {
      ...object({ kind: kinds(n), name: string }),
      oneOf: times(n, (index) => ({ ...when('kind', `k${index}`), minProperties: 1 })),
    },
    lastOf(n),
    byKind,
  ],
  'a oneOf in a dependency': (n) => [
    { ...object({ kind: kinds(n), name: string }), dependencies: { kind: { oneOf: times(n, tagged) } } },
    lastOf(n),
    byKind,
  ],
  'an anyOf of parts of one object': (n) => [
    { anyOf: times(n, (index) => object({ name: string, [`p${index}`]: string })) },
    { name: 'a', p1: 'b' },
    byClearing,
  ],
  'conditions on one value': (n) => [
    {
      ...object({ kind: kinds(n), name: string }),
      allOf: times(n, (index) => ({ if: when('kind', `k${index}`), then: brings(index) })),
    },
    lastOf(n),
    byKind,
  ],
  'conditions on one absent value': (n) => [
    {
      ...object({ kind: kinds(n), name: string }),
      allOf: times(n, (index) => ({
        if: { properties: { kind: { const: `k${index}` } } },
        then: brings(index),
      })),
    },
    { name: 'a' },
    byKind,
  ],
  'conditions on as many values': (n) => [
    {
      ...object({ name: string, ...keyed(n, 'box', () => boolean) }),
      allOf: times(n, (index) => ({ if: when(`box${index}`, true), then: brings(index) })),
    },
    { name: 'a', ...keyed(n, 'box', (index) => index % 2 === 0) },
    byBox,
  ],
  'conditions that restate what they test': (n) => [
    {
      ...object({ name: string }),
      allOf: times(n, (index) => ({
        properties: { [`box${index}`]: boolean },
        if: when(`box${index}`, true),
        then: { properties: { [`box${index}`]: boolean, [`own${index}`]: string } },
      })),
    },
    { name: 'a', ...keyed(n, 'box', (index) => index % 2 === 0) },
    byBox,
  ],
  'conditions on values that nothing declares': (n) => [
    {
      ...object({ name: string, p1: string }),
      allOf: times(n, (index) => ({ if: when(`p${index}`, 'b'), then: brings(index) })),
    },
    { name: 'a', p1: 'b' },
    byClearing,
  ],
  'a wide allOf': (n) => [
    { allOf: times(n, (index) => object({ name: string, [`p${index}`]: string }, [`p${index}`])) },
    { name: 'a', ...keyed(n, 'p', () => 'b') },
    byClearing,
  ],
  'a wide allOf that is closed': (n) => [
    {
      allOf: times(n, (index) => object({ name: string, [`p${index}`]: string })),
      unevaluatedProperties: false,
    },
    { name: 'a', ...keyed(n, 'p', () => 'b') },
    byClearing,
  ],
  'an allOf of unions': (n) => [
    {
      ...object({ name: string }),
      allOf: times(n, (index) => ({
        oneOf: ['a', 'b'].map((tag) => object({ [`p${index}`]: { const: tag }, [tag + index]: string })),
      })),
    },
    { name: 'a', ...keyed(n, 'p', () => 'a') },
    byChooser,
  ],
  'an allOf of unions under their tags': (n) => [
    {
      ...object({ name: string, ...keyed(n, 'p', () => ({ enum: ['a', 'b'] })) }),
      allOf: times(n, (index) => ({
        oneOf: ['a', 'b'].map((tag) => object({ [`p${index}`]: { const: tag }, [tag + index]: string })),
      })),
    },
    { name: 'a', ...keyed(n, 'p', () => 'a') },
    byClearing,
  ],
  'an allOf of unions that only constrain': (n) => [
    {
      ...object({ name: string, ...keyed(n, 'p', () => string) }),
      allOf: times(n, (index) => ({
        anyOf: ['name', `p${index}`].map((name) => ({ type: 'object', required: [name] })),
      })),
    },
    { name: 'a', p1: 'b' },
    byClearing,
  ],
  'conditions that each bring the next question': (n) => [
    {
      ...object({ name: string, box0: boolean }),
      allOf: times(n, (index) => ({
        if: when(`box${index}`, true),
        then: { properties: { [`box${index + 1}`]: boolean } },
      })),
    },
    { name: 'a', ...keyed(n, 'box', () => true) },
    (form) => form.toggle(`/box${n - 1}`),
  ],
  'a oneOf that narrows a long enum': (n) => [
    object({
      name: string,
      kind: { ...kinds(n), oneOf: times(n, (index) => ({ type: 'string', pattern: `^k${index}$` })) },
    }),
    lastOf(n),
    byKind,
  ],
  'a long enum with titles beside it': (n) => [
    object({
      name: string,
      kind: { ...kinds(n), oneOf: times(n, (index) => ({ const: `k${index}`, title: `K ${index}` })) },
    }),
    lastOf(n),
    byKind,
  ],
  'many definitions': (n) => [
    {
      ...object({ name: string, ...keyed(n, 'p', (index) => ({ $ref: `#/$defs/k${index}` })) }),
      $defs: keyed(n, 'k', (index) => ({ $id: `k${index}`, ...tagged(index) })),
    },
    { name: 'a', p1: { kind: 'k1' } },
    byClearing,
  ],
  'many dependent schemas': (n) => [
    { ...object({ name: string, ...keyed(n, 'p', () => string) }), dependencies: keyed(n, 'p', brings) },
    { name: 'a', ...keyed(n, 'p', () => 'b') },
    byClearing,
  ],
  'many dependent names': (n) => [
    {
      ...object({ name: string, ...keyed(n, 'p', () => string) }),
      dependentRequired: keyed(n, 'p', (index) => [`own${index}`]),
    },
    { name: 'a', ...keyed(n, 'p', () => 'b') },
    byClearing,
  ],
  'a long enum': (n) => [object({ kind: kinds(n), name: string }), lastOf(n), byKind],
  'a long enum with all of it picked': (n) => [
    object({ kind: { type: 'array', uniqueItems: true, items: kinds(n) }, name: string }),
    { name: 'a', kind: kinds(n).enum },
    (form) => form.field('/kind').pick(times(n - 1, (index) => index)),
  ],
  'an anyOf of constants': (n) => [
    object({
      kind: { anyOf: times(n, (index) => ({ const: `k${index}`, title: `K ${index}` })) },
      name: string,
    }),
    lastOf(n),
    byKind,
  ],
  'a oneOf of constants with a default': (n) => [
    object({
      kind: { default: 'k0', oneOf: times(n, (index) => ({ const: `k${index}` })) },
      name: string,
    }),
    { name: 'a', kind: 'none' },
    byKind,
  ],
  'constants beside any text': (n) => [
    object({ kind: { anyOf: [...times(n, (index) => ({ const: `k${index}` })), string] }, name: string }),
    lastOf(n),
    (form) => form.type('/kind', 'k'),
  ],
  'many required properties': (n) => [
    object(
      { name: string, ...keyed(n, 'p', () => string) },
      times(n, (index) => `p${index}`),
      {
        additionalProperties: false,
      },
    ),
    { name: 'a', p1: 'b' },
    byClearing,
  ],
  'two wide branches': (n) => [
    {
      oneOf: ['p', 'q'].map((prefix) =>
        object(
          { kind: { const: prefix }, name: string, ...keyed(n, prefix, () => string) },
          times(n, (index) => prefix + index),
        ),
      ),
    },
    { kind: 'p', name: 'a', ...keyed(n, 'p', () => 'b') },
    byChooser,
  ],
};
