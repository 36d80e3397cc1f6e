import type { JsonObject } from '../../core/json/value.js';
import { compact, type Schema } from '../source.js';
import { boundPattern, plainDigits } from './digits.js';
import type { Place } from './place.js';
import {
  digitsOf,
  FITS_DECIMAL,
  INT_RANGE,
  LONG_RANGE,
  OBJECT_ID,
  SPECIAL_DECIMAL,
  WHOLE,
} from './values.js';

export const BOUNDS = {
  minimum: 'at least',
  exclusiveMinimum: 'more than',
  maximum: 'at most',
  exclusiveMaximum: 'less than',
};

const JSON_TYPES = ['string', 'number', 'boolean', 'object', 'array', 'null'];
const allBut = (...types: string[]): Schema => ({ type: JSON_TYPES.filter((type) => !types.includes(type)) });

const record = (properties: Schema): Schema => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
});

const wrapper = (key: string, title: string, schema: Schema): Schema =>
  record({ [key]: { title, ...schema } });

const TEXT = { type: 'string' };
const ID = { ...TEXT, pattern: OBJECT_ID, errorMessage: { pattern: 'Enter 24 hexadecimal digits' } };
const DATE = { ...TEXT, format: 'date-time' };
const UNSIGNED = { type: 'integer', minimum: 0, maximum: 2 ** 32 - 1 };

export const PLAIN_TYPES: Readonly<Record<string, string>> = {
  string: 'string',
  bool: 'boolean',
  object: 'object',
  array: 'array',
  null: 'null',
};

/** The types that are edited in their Extended JSON form, unless plain text stands for them. */
export const WRAPPED: Readonly<Record<string, Schema>> = {
  objectId: wrapper('$oid', 'Object id', ID),
  date: wrapper('$date', 'Date', DATE),
  binData: wrapper(
    '$binary',
    'Binary data',
    record({
      base64: { ...TEXT, pattern: '^[A-Za-z0-9+/]*={0,2}$' },
      subType: { ...TEXT, pattern: '^[0-9a-fA-F]{1,2}$', default: '00' },
    }),
  ),
  regex: wrapper('$regularExpression', 'Regular expression', {
    ...record({ pattern: TEXT, options: { ...TEXT, pattern: '^[ilmsux]*$', default: '' } }),
    required: ['pattern'],
  }),
  timestamp: wrapper(
    '$timestamp',
    'Timestamp',
    record({ t: { title: 'Seconds', ...UNSIGNED }, i: { title: 'Increment', ...UNSIGNED } }),
  ),
  javascript: wrapper('$code', 'Code', TEXT),
  javascriptWithScope: record({ $code: TEXT, $scope: { type: 'object' } }),
  symbol: wrapper('$symbol', 'Symbol', TEXT),
  dbPointer: wrapper('$dbPointer', 'Pointer', record({ $ref: TEXT, $id: wrapper('$oid', 'Object id', ID) })),
  minKey: wrapper('$minKey', 'Lowest key', { const: 1 }),
  maxKey: wrapper('$maxKey', 'Highest key', { const: 1 }),
  undefined: wrapper('$undefined', 'Undefined', { const: true }),
};

export const AS_TEXT: Readonly<Record<string, Schema>> = { objectId: ID, date: DATE };

/** A long or a decimal as text, since a JavaScript number would round it. */
export function digitsForm(type: string, source: JsonObject): Schema {
  const bounds = Object.entries(BOUNDS).flatMap(([keyword, words]) => {
    const digits = plainDigits(digitsOf(source[keyword]) ?? '');
    return digits === undefined ? [] : { pattern: boundPattern(keyword, digits), text: `${words} ${digits}` };
  });
  const within = bounds.map(({ pattern }) => pattern).join('');
  const isLong = type === 'long';
  const range =
    boundPattern('minimum', String(LONG_RANGE[0])) + boundPattern('maximum', String(LONG_RANGE[1]));
  const limits = bounds.map(({ text }) => text).join(' and ');
  const message = `Enter a ${isLong ? 'whole number' : 'number'} ${limits ? `that is ${limits}` : isLong ? 'that fits in 64 bits' : 'of up to 34 digits'}`;
  return compact({
    // With no `type`, `pattern` makes one text field of it, and a plain number is valid too.
    pattern: isLong
      ? `^${within}${range}${WHOLE}$`
      : `^${FITS_DECIMAL}(?:${SPECIAL_DECIMAL}|${within}${WHOLE}(?:\\.\\d+)?)$`,
    multipleOf: source.multipleOf === undefined && isLong ? 1 : undefined,
    not: allBut('string', 'number'),
    errorMessage: { pattern: message, not: message },
  });
}

/** A number field for the numeric types that one schema names. */
export function numberForm(types: readonly string[], place: Place, bounds: JsonObject): Schema {
  const isWhole = !types.includes('double') && !types.includes('decimal');
  const [least, most] = types.join() === 'int' ? INT_RANGE : [];
  const range = compact({
    minimum: bounds.minimum === undefined && bounds.exclusiveMinimum === undefined ? least : undefined,
    maximum: bounds.maximum === undefined && bounds.exclusiveMaximum === undefined ? most : undefined,
  });
  if (/^(int|double|)$/.test(place.numeric.join())) return { type: isWhole ? 'integer' : 'number', ...range };

  // A loaded value that a plain number cannot stand for keeps its wrapper. With no `type` it is valid, and
  // `multipleOf` or a bound still makes a number field.
  const wrappers = types.map((type) => ({
    required: [`$number${type.replace(/./, (first) => first.toUpperCase())}`],
  }));
  const hasBound = Object.keys(BOUNDS).some((keyword) => bounds[keyword] !== undefined);
  return {
    ...(isWhole ? { multipleOf: bounds.multipleOf ?? 1 } : !hasBound && { maximum: Number.MAX_VALUE }),
    ...range,
    not: { anyOf: [allBut('number', 'object'), { type: 'object', not: { anyOf: wrappers } }] },
    errorMessage: {
      not: 'Enter a number',
      ...(isWhole && !bounds.multipleOf && { multipleOf: 'Enter a whole number' }),
    },
  };
}
