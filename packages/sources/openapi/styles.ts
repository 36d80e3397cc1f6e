import {
  displayText,
  entriesOf,
  isArray,
  isContainer,
  isObject,
  isString,
  own,
  type JsonObject,
} from '../../core/json/value.js';

type Escape = (text: string) => string;

/** All but the unreserved characters of RFC 3986. */
export const escape: Escape = (text) =>
  encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);

/** Under `allowReserved`, what is percent-encoded already stays so, and the marks of `spared` are not encoded. */
const sparing =
  (spared: RegExp): Escape =>
  (text) =>
    text.replace(/(%[\da-f]{2})|[^]/giu, (piece, triple) =>
      triple || spared.test(piece) ? piece : escape(piece),
    );

/** `#`, `&` and `+` would change what a query says, and `/`, `?` and `#` where a path leads. */
const inQuery = sparing(/[:/?@[\]!$'()*,;=]/);
const inPath = sparing(/[:@!$&'()*+,;=]/);

export const pathEscape = ({ allowReserved }: JsonObject): Escape =>
  allowReserved === true ? inPath : escape;

/** By `style`, or by Swagger's `collectionFormat`. */
const DELIMITERS = { spaceDelimited: ' ', pipeDelimited: '|', ssv: ' ', tsv: '\t', pipes: '|' };

function delimiterOf(rules: unknown, write: Escape): string {
  const delimiter = own(DELIMITERS, String(own(rules, 'collectionFormat') ?? own(rules, 'style')));
  return isString(delimiter) ? write(delimiter) : ',';
}

/** `rules` are those of the list around the value. Only Swagger's have `items`, and say how to write inner lists. */
function textOf(value: unknown, rules?: unknown): string {
  const items = own(rules, 'items');
  if (items && isArray(value))
    return value.map((item) => textOf(item, items)).join(delimiterOf(items, String));
  return value === null ? '' : displayText(value);
}

type Pair = readonly [name: string, value: string];

const propertiesOf = (value: unknown, write: Escape): Pair[] =>
  entriesOf(value).map(([key, item]) => [write(key), write(textOf(item))]);

/** An array's items; an object's keys and values in turn; or the one value. */
const pieces = (value: unknown, rules: JsonObject, write: Escape): string[] =>
  isObject(value)
    ? propertiesOf(value, write).flat()
    : (isArray(value) ? value : [value]).map((item) => write(textOf(item, rules)));

export const joined = (pairs: readonly Pair[]): string[] => pairs.map((pair) => pair.join('='));

/** A value in a path or a header: the styles `simple`, `label` and `matrix`. */
export function inlineValue(name: string, value: unknown, rules: JsonObject, write: Escape): string {
  const explode = rules.explode === true;
  const parts = explode && isObject(value) ? joined(propertiesOf(value, write)) : pieces(value, rules, write);
  if (rules.style === 'label') return `.${parts.join(explode ? '.' : ',')}`;
  if (rules.style !== 'matrix') return parts.join(delimiterOf(rules, write));
  const named = (part: string): string => `;${write(name)}${part && `=${part}`}`;
  if (!explode) return named(parts.join());
  return parts.map((part) => (isObject(value) ? `;${part}` : named(part))).join('');
}

function bracketed(name: string, value: unknown): Pair[] {
  if (!isContainer(value)) return [[name, textOf(value)]];
  return Object.entries(value).flatMap(([key, item]) =>
    item === undefined ? [] : bracketed(`${name}[${key}]`, item),
  );
}

/** The names and values of a query, a cookie or a form. With `isPlain` nothing is percent-encoded. */
export function formPairs(name: string, value: unknown, rules: JsonObject, isPlain = false): Pair[] {
  const { style = 'form', explode = style === 'form' || style === 'cookie' } = rules;
  const writeName = isPlain ? String : escape;
  const write = !isPlain && rules.allowReserved === true ? inQuery : writeName;
  if (style === 'deepObject')
    return bracketed(name, value).map(([key, text]) => [writeName(key), write(text)]);
  if (explode === true && isObject(value)) return propertiesOf(value, write);
  const parts = pieces(value, rules, write);
  if (explode === true) return parts.map((part) => [writeName(name), part]);
  return parts.length ? [[writeName(name), parts.join(delimiterOf(rules, write))]] : [];
}
