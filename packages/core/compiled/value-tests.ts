import {
  deepEqual,
  fingerprint,
  isArray,
  isObject,
  isString,
  keysOf,
  type JsonObject,
  type JsonType,
} from '../json/value.js';
import type { Rules, SchemaNode } from '../schema/node.js';
import { matchesPattern } from '../schema/pattern.js';
import { matchesFormat } from '../validation/formats.js';
import { codePoints, isMultiple } from '../validation/scalars.js';

export type Test = (value: unknown) => boolean;

/** Most objects are told by their prototype, which is quicker. */
export const isJsonObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' &&
  value !== null &&
  (Object.getPrototypeOf(value) === Object.prototype || isObject(value));

const TYPES: Readonly<Record<JsonType, Test>> = {
  string: isString,
  number: Number.isFinite,
  integer: Number.isInteger,
  boolean: (value) => typeof value === 'boolean',
  null: (value) => value === null,
  array: isArray,
  object: isJsonObject,
};

const either =
  (first: Test, second: Test): Test =>
  (value) =>
    first(value) || second(value);

function enumTest(options: readonly unknown[]): Test {
  const scalars = new Set(options.filter((option) => typeof option !== 'object'));
  const prints = new Set(options.map((option) => fingerprint(option)));
  return (value) => scalars.has(value) || prints.has(fingerprint(value));
}

function numberTest(rules: Rules, others: boolean): Test | false {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf } = rules;
  if ((minimum ?? maximum ?? exclusiveMinimum ?? exclusiveMaximum ?? multipleOf) === undefined) return false;
  const [min, above] = [minimum ?? -Infinity, exclusiveMinimum ?? -Infinity];
  const [max, below] = [maximum ?? Infinity, exclusiveMaximum ?? Infinity];
  return (value) =>
    typeof value !== 'number' || !Number.isFinite(value)
      ? others
      : value >= min &&
        value <= max &&
        value > above &&
        value < below &&
        (!multipleOf || isMultiple(value, multipleOf));
}

function lengthTest({ minLength = 0, maxLength = Infinity }: Rules, others: boolean): Test | false {
  if (!minLength && maxLength === Infinity) return false;
  return (value) => {
    if (typeof value !== 'string') return others;
    // A code point is one or two units, so most texts need no counting.
    if (value.length <= maxLength && value.length >= 2 * minLength) return true;
    const count = codePoints(value);
    return count >= minLength && count <= maxLength;
  };
}

function countTest(min = 0, max = Infinity, countOf: (value: unknown) => number | undefined): Test | false {
  if (!min && max === Infinity) return false;
  return (value) => {
    const count = countOf(value);
    return count === undefined || (count >= min && count <= max);
  };
}

const isUnique: Test = (value) =>
  !isArray(value) || new Set(value.map((item) => fingerprint(item))).size === value.length;

/** The tests for the keywords that hold no subschema. `checked` is a type that another test demands already. */
export function valueTests({ raw, rules }: SchemaNode, formats: boolean, checked?: JsonType): Test[] {
  const { types, const: fixed, pattern, format } = rules;
  const only = types?.join();
  // A call costs more than a comparison, so the test of a type's keywords refuses the other types too.
  const bounds = numberTest(rules, only !== 'number');
  const length = lengthTest(rules, only !== 'string');
  const isTypeImplied = only === checked || (only === 'number' && bounds) || (only === 'string' && length);
  const tests: (Test | false | undefined)[] = [
    raw === false && (() => false),
    !isTypeImplied && types?.map((type) => TYPES[type]).reduce(either),
    fixed && ((value) => deepEqual(value, fixed[0])),
    rules.enum && enumTest(rules.enum),
    bounds,
    length,
    pattern && ((value) => !isString(value) || matchesPattern(pattern, value)),
    formats && !!format && ((value) => !isString(value) || matchesFormat(format, value)),
    countTest(rules.minItems, rules.maxItems, (value) => (isArray(value) ? value.length : undefined)),
    countTest(rules.minProperties, rules.maxProperties, (value) =>
      isObject(value) ? keysOf(value).length : undefined,
    ),
    rules.uniqueItems && isUnique,
  ];
  return tests.filter((test) => !!test);
}
