import type { DataOf, JsonSchema } from '../../packages/core/index.js';
import { typeOf } from './same.js';

declare function dataOf<const Schema>(schema: Schema): ReturnType<typeof typeOf<DataOf<Schema>>>;

dataOf({ type: ['string', 'null'] }).is<string | null>(true);
dataOf({ const: 1 }).is<1>(true);
dataOf({ additionalProperties: { type: 'number' }, type: 'object' }).is<Record<string, number>>(true);
dataOf({ prefixItems: [{ type: 'string' }, { type: 'number' }], items: false, minItems: 1 }).is<
  [string, number?]
>(true);
dataOf({
  oneOf: [
    { properties: { card: { type: 'string' } }, required: ['card'] },
    { properties: { iban: { type: 'string' } }, required: ['iban'] },
  ],
}).is<{ card: string } | { iban: string }>(true);
dataOf({
  allOf: [
    { properties: { a: { type: 'string' } }, required: ['a'] },
    { properties: { b: { type: 'boolean' } } },
  ],
}).is<{ a: string; b?: boolean }>(true);

interface Tree {
  children?: Tree[];
}
dataOf({ properties: { children: { items: { $ref: '#' } } } }).is<Tree>(true);

// A schema that is not known when compiling promises nothing.
dataOf({} as JsonSchema).is<unknown>(true);
dataOf(JSON.parse('{}')).is<unknown>(true);

// @ts-expect-error: the check itself can fail
dataOf({ type: 'string' }).is<number>(true);
