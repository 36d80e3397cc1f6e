import { deepEqual, entriesOf, isArray, isObject, isString, keysOf, own } from '../../core/json/value.js';
import { matchesFormat } from '../../core/validation/formats.js';
import { quote, SourceError } from '../source.js';
import { NUMERIC, type Place } from './place.js';

export const OBJECT_ID = '^[0-9a-fA-F]{24}$';
export const INT_RANGE = [-(2 ** 31), 2 ** 31 - 1] as const;
export const LONG_RANGE = [-(2n ** 63n), 2n ** 63n - 1n] as const;
export const WHOLE = '-?(?:0|[1-9]\\d*)';
/** Decimal128 has 34 digits, not counting the zeros that lead them. */
export const FITS_DECIMAL = '(?!-?[0.]*[1-9](?:\\.?\\d){34})';
export const SPECIAL_DECIMAL = 'NaN|-?Infinity|-?\\d+(?:\\.\\d+)?[eE][+-]?\\d{1,4}';

const WRAPPER =
  /^\$(oid|date|number(Int|Long|Double|Decimal)|binary|uuid|regularExpression|regex|timestamp|code|m(in|ax)Key|undefined|symbol|dbPointer)$/;

export const isWrapper = (value: unknown): boolean => keysOf(value).some((key) => WRAPPER.test(key));

/** The digits of a number in any of the forms that a validator may have. */
export function digitsOf(value: unknown): string | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  if (isObject(value) && /^(Int32|Long|Double|Decimal128)$/.test(String(value._bsontype)))
    return String(value);
  const [[key = '', text] = []] = entriesOf(value);
  return key.startsWith('$number') && isString(text) ? text : undefined;
}

const doubleText = (value: number): string =>
  Object.is(value, -0)
    ? '-0.0'
    : Number.isInteger(value) && Math.abs(value) < 1e21
      ? value.toFixed(1)
      : String(value);

/** The narrowest of the allowed types that holds a number, which is also how drivers choose. */
export function wrapNumber(value: number, allowed: readonly string[]): object | undefined {
  const may = (type: string): boolean => (allowed.length ? allowed : NUMERIC).includes(type);
  const isWhole = Number.isSafeInteger(value) && !(Object.is(value, -0) && may('double'));
  if (isWhole && may('int') && value >= INT_RANGE[0] && value <= INT_RANGE[1])
    return { $numberInt: String(value) };
  if (isWhole && may('long')) return { $numberLong: String(value) };
  if (may('double')) return { $numberDouble: doubleText(value) };
  return may('decimal') ? { $numberDecimal: String(value) } : undefined;
}

export function wrapDate(text: string): object | undefined {
  // BSON counts milliseconds, so finer digits would be lost.
  const time =
    matchesFormat('date-time', text) && !/\.\d{3}0*[1-9]/.test(text) ? Date.parse(text.toUpperCase()) : NaN;
  return Number.isNaN(time) ? undefined : { $date: { $numberLong: String(time) } };
}

/** Text as a value of the type that it stands for; nothing if it is not one. */
export function wrapText(text: string, type: string | undefined): unknown {
  const matches = (pattern: string): boolean => text.length < 7000 && new RegExp(pattern).test(text);
  if (type === 'objectId') return matches(OBJECT_ID) ? { $oid: text.toLowerCase() } : undefined;
  if (type === 'date') return wrapDate(text);
  if (type === 'long') {
    const fits = matches(`^${WHOLE}$`) && BigInt(text) >= LONG_RANGE[0] && BigInt(text) <= LONG_RANGE[1];
    return fits ? { $numberLong: String(BigInt(text)) } : undefined;
  }
  if (type !== 'decimal') return text;
  return matches(`^${FITS_DECIMAL}(?:${SPECIAL_DECIMAL}|${WHOLE}(?:\\.\\d+)?)$`)
    ? { $numberDecimal: text }
    : undefined;
}

function dateText(date: unknown): string | undefined {
  const text = new Date(isString(date) ? date : Number(digitsOf(date))).toJSON() as string | null;
  return text && /^\d{4}-/.test(text) ? text : undefined;
}

/** A wrapper's plain value, if writing that gives the same BSON again. */
function unwrap(wrapper: unknown, { textType, numeric }: Place): unknown {
  const [[key, inner] = []] = entriesOf(wrapper);
  if (key === '$oid') return textType === 'objectId' ? inner : wrapper;
  if (key === '$date') {
    const text = dateText(inner);
    return text === undefined ? wrapper : textType === 'date' ? text : { $date: text };
  }
  const digits = digitsOf(wrapper);
  if (digits === undefined) return wrapper;
  if (key === (textType === 'long' ? '$numberLong' : textType === 'decimal' && '$numberDecimal'))
    return digits;
  const number = Number(digits);
  const canonical = key === '$numberDouble' ? { [key]: doubleText(number) } : wrapper;
  const isPlain = Number.isFinite(number) && !Object.is(number, -0);
  return isPlain && deepEqual(wrapNumber(number, numeric), canonical) ? number : wrapper;
}

/** A value of Extended JSON, as the form holds it. */
export function readValue(value: unknown, place: Place, pointer: string): unknown {
  if (isWrapper(value)) return unwrap(value, place);
  if (typeof value === 'number' && /^(long|decimal)$/.test(place.textType ?? '')) {
    if (place.textType === 'decimal' || Number.isSafeInteger(value)) return String(value);
    if (Number.isInteger(value))
      throw new SourceError(`The long at "${pointer}" has lost digits already. Use canonical Extended JSON.`);
  }
  if (isArray(value))
    return value.map((item, index) => readValue(item, place.child(index), `${pointer}/${index}`));
  if (
    typeof value === 'bigint' ||
    (typeof value === 'object' && value && (!isObject(value) || '_bsontype' in value))
  ) {
    throw new SourceError(
      `The value at ${quote(pointer)} is not Extended JSON. Use EJSON.serialize(document, { relaxed: false }).`,
    );
  }
  if (!isObject(value)) return value;
  return Object.fromEntries(
    keysOf(value).map((key) => [key, readValue(own(value, key), place.child(key), `${pointer}/${key}`)]),
  );
}
