import { regExpOf } from '../schema/foreign-pattern.js';

// Text may be megabytes long. So no expression here repeats a group over unbounded input, which would
// overflow the engine's stack: each one bounds the length first, or searches for what is not allowed.

type Test = (text: string) => boolean;

function isDate(text: string): boolean {
  // A day that does not exist comes back as another day, or as null.
  return /^\d{4}-\d\d-\d\d$/.test(text) && !!new Date(text).toJSON()?.startsWith(text);
}

function isTime(text: string): boolean {
  const match =
    /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i.exec(text);
  if (!match) return false;
  const [, hour, minute, second, sign, offsetHour, offsetMinute] = match;
  const minutes = (h = '0', m = '0'): number => Number(h) * 60 + Number(m);
  const utc = minutes(hour, minute) + (sign === '-' ? 1 : -1) * minutes(offsetHour, offsetMinute);
  // A leap second comes only in the last minute of a day in UTC.
  return second !== '60' || (utc + 1) % 1440 === 0;
}

const isDuration: Test = (text) =>
  /^P(0W|(?=.)(0Y(0M(0D)?)?|0M(0D)?|0D)?(T(0H(0M(0S)?)?|0M(0S)?|0S))?)$/.test(text.replace(/\d+/g, '0'));

const isHostname: Test = (text) =>
  text.length < 254 && text.split('.').every((label) => /^(?!-)[a-z\d-]{0,62}[a-z\d]$/i.test(label));

const isIpv4: Test = (text) => /^((25[0-5]|(2[0-4]|1\d|[1-9])?\d)\.){4}$/.test(`${text}.`);

function isIpv6(text: string): boolean {
  if (text.length > 45) return false;
  const halves = text.replace(/[^:]+$/, (last) => (isIpv4(last) ? '0:0' : last)).split('::');
  const groups = halves.flatMap((half) => (half ? half.split(':') : []));
  return (
    groups.every((group) => /^[\da-f]{1,4}$/i.test(group)) &&
    (halves.length === 2 ? groups.length < 8 : halves.length === 1 && groups.length === 8)
  );
}

function isEmail(text: string): boolean {
  const at = text.lastIndexOf('@');
  if (at < 1 || text.length > 254) return false;
  const domain = text.slice(at + 1);
  const [, isSix, address] = /^\[(IPv6:)?(.+)\]$/i.exec(domain) ?? [];
  return (
    /^("([ !#-[\]-~]|\\[ -~])*"\.|([\w!#-'*+/=?^`{-~-]+\.)+)$/.test(`${text.slice(0, at)}.`) &&
    (address ? (isSix ? isIpv6 : isIpv4)(address) : isHostname(domain))
  );
}

const SCHEME = /^[a-z][a-z\d+.-]*:/i;

function isUriReference(text: string): boolean {
  if (/[^\w!#-;=?@[\]~]|%(?![\da-f]{2})/i.test(text)) return false;
  const rest = text.replace(SCHEME, '');
  const [start = '', authority = ''] = /^\/\/([^/?#]*)/.exec(rest) ?? [];
  const host = /^(?:[^@[\]]*@)?(?:\[([^\]]+)\]|[^@:[\]]*)(?::\d*)?$/.exec(authority);
  return (
    !!host &&
    (!host[1] || isIpv6(host[1]) || /^v[\da-f]+\../i.test(host[1])) &&
    !/[[\]]|#[^#]*#/.test(rest.slice(start.length)) &&
    // With no scheme, a colon in the first segment would read as the end of one.
    (rest !== text || !/^[^/?#]*:/.test(text))
  );
}

const isUri: Test = (text) => SCHEME.test(text) && isUriReference(text);

const isPointer: Test = (text) => !/^[^/]|~(?![01])/.test(text);

function isUriTemplate(text: string): boolean {
  const literals = text
    .replace(/%[\da-f]{2}/gi, 'a')
    .replace(/\{[+#./;?&=,!@|]?([^{}]+)\}/g, (expression, variables: string) =>
      variables.split(',').every((name) => /^(?!\.|.*\.\.)[\w.]*\w(\*|:[1-9]\d{0,3})?$/.test(name))
        ? ''
        : expression,
    );
  return !/[^!-~\xa0-\uffff]|["%<>\\^`{|}]/.test(literals);
}

/** The international form of a format, read loosely: a character beyond ASCII counts as `standIn`. */
const international =
  (test: Test, standIn: string): Test =>
  (text) =>
    test(text.replace(/[\x80-\uffff]+/g, standIn));

// The tilde may stand anywhere in an address but in its scheme and port.
const isIri = international(isUri, '~');

const FORMATS = new Map<string, Test>([
  ['date', isDate],
  ['time', isTime],
  ['date-time', (text) => isDate(text.slice(0, 10)) && /^.{10}t/i.test(text) && isTime(text.slice(11))],
  ['duration', isDuration],
  ['email', isEmail],
  ['idn-email', international(isEmail, 'a')],
  ['hostname', isHostname],
  ['ipv4', isIpv4],
  ['ipv6', isIpv6],
  ['uri', isUri],
  ['uri-reference', isUriReference],
  ['uri-template', isUriTemplate],
  ['iri', isIri],
  ['iri-reference', international(isUriReference, '~')],
  ['url', (text) => /^[^:]+:\/\/[^/?#]/.test(text) && isIri(text)],
  ['uuid', (text) => /^[\da-f]{8}(-[\da-f]{4}){4}[\da-f]{8}$/i.test(text)],
  ['json-pointer', isPointer],
  ['relative-json-pointer', (text) => /^\d/.test(text) && isPointer(text.replace(/^(0|[1-9]\d*)(#$)?/, ''))],
  ['regex', (text) => !!(regExpOf(text, 'u') ?? regExpOf(text, ''))],
]);

/** Whether `text` is in the named format. A format that is not known accepts any text. */
export const matchesFormat = (format: string, text: string): boolean => FORMATS.get(format)?.(text) ?? true;
