import {
  displayText,
  entriesOf,
  isArray,
  isContainer,
  isObject,
  type JsonObject,
} from '../../core/json/value.js';

type Escape = (text: string) => string;

/** All but the unreserved characters of RFC 3986. */
export const escape: Escape = (text) =>
  encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);

/** `allowReserved` cannot spare `#`, `&` and `+`, which would change what the query says. */
const escapeLightly: Escape = (text) =>
  escape(text).replace(/%(2[1479ACF8]|3[ABDF]|40|5[BD])/g, decodeURIComponent);

const textOf = (value: unknown): string => (value === null ? '' : displayText(value));

/** An array's items; an object's keys and values, in turn or as `key=value`; or the one value. */
function pieces(value: unknown, explode: boolean, write: Escape): string[] {
  if (!isObject(value)) return (isArray(value) ? value : [value]).map((item) => write(textOf(item)));
  const pairs = entriesOf(value).map(([key, item]) => [write(key), write(textOf(item))]);
  return explode ? pairs.map((pair) => pair.join('=')) : pairs.flat();
}

/** A value in a path or a header: the styles `simple`, `label` and `matrix`. */
export function inlineValue(name: string, value: unknown, rules: JsonObject, write: Escape): string {
  const explode = rules.explode === true;
  const parts = pieces(value, explode, write);
  if (rules.style === 'label') return `.${parts.join(explode ? '.' : ',')}`;
  if (rules.style !== 'matrix') return parts.join();
  const named = (part: string): string => `;${write(name)}${part && `=${part}`}`;
  if (!explode) return named(parts.join());
  return parts.map((part) => (isObject(value) ? `;${part}` : named(part))).join('');
}

function bracketed(name: string, value: unknown, write: Escape): string[] {
  if (!isContainer(value)) return [`${escape(name)}=${write(textOf(value))}`];
  return Object.entries(value).flatMap(([key, item]) =>
    item === undefined ? [] : bracketed(`${name}[${key}]`, item, write),
  );
}

/** The `name=value` pairs of a query, a cookie or a URL-encoded body. */
export function queryPairs(name: string, value: unknown, rules: JsonObject): string[] {
  const { style = 'form', explode = style === 'form' } = rules;
  const write = rules.allowReserved === true ? escapeLightly : escape;
  if (style === 'deepObject') return bracketed(name, value, write);
  const parts = pieces(value, explode === true, write);
  if (explode === true) return isObject(value) ? parts : parts.map((part) => `${escape(name)}=${part}`);
  const separator = style === 'spaceDelimited' ? '%20' : style === 'pipeDelimited' ? '%7C' : ',';
  return parts.length ? [`${escape(name)}=${parts.join(separator)}`] : [];
}
