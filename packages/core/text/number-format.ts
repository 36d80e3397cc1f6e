import { cached } from '../json/value.js';
import { readNumber } from './numbers.js';
import type { Reading } from './reading.js';

type Options = Intl.NumberFormatOptions;

/** Between them they bring out each plural form of a unit's or a currency's name. */
const SAMPLES = [0, 1, 2, 3, 11, 100, 1.5, 1e6];

/** Leaves out the marks of direction, and gives spaces, signs and wide characters one spelling. */
const plain = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s/g, ' ')
    .replace(/\u2212/g, '-')
    .replace(/\u066a/g, '%')
    .replace(/\u2019/g, "'")
    .toLowerCase()
    .trim();

/** Moves the decimal point in the text, since 0.07 * 100 is 7.000000000000001. */
function shifted(value: number, places: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + places}`);
}

/** Writes and reads numbers as `Intl.NumberFormat` spells them in one language. */
export class NumberFormat {
  readonly isPercent: boolean;
  readonly #rounding: Intl.NumberFormat;
  readonly #exact: Intl.NumberFormat;
  readonly #unitless: Intl.NumberFormat;
  readonly #isAccounting: boolean;
  /** Currency signs and units, the longest first. */
  readonly #signs: readonly string[];
  readonly #digits: readonly string[];
  readonly #decimal: string;
  readonly #group: string;

  constructor(tag: string, options: Options) {
    this.isPercent = options.style === 'percent';
    this.#isAccounting = options.currencySign === 'accounting';
    this.#rounding = new Intl.NumberFormat(tag, options);
    const { style, currency, currencyDisplay, currencySign, unit, unitDisplay, numberingSystem } = options;
    const base = { style, currency, currencyDisplay, currencySign, unit, unitDisplay, numberingSystem };
    const exact = { ...base, useGrouping: options.useGrouping, maximumSignificantDigits: 21 };
    this.#exact = new Intl.NumberFormat(tag, exact);

    const parts = new Intl.NumberFormat(tag, { ...exact, useGrouping: true }).formatToParts(1234567.125);
    const mark = (name: string): string => plain(parts.find(({ type }) => type === name)?.value ?? '');
    this.#decimal = mark('decimal');
    this.#group = mark('group');
    this.#unitless = new Intl.NumberFormat(tag, { numberingSystem });
    this.#digits = Array.from({ length: 10 }, (_, digit) => plain(this.#unitless.format(digit)));

    const narrow = new Intl.NumberFormat(tag, { ...base, currencyDisplay: 'narrowSymbol' });
    const signs = [this.#rounding, this.#exact, narrow]
      .flatMap((format) => SAMPLES.flatMap((sample) => format.formatToParts(sample)))
      .flatMap(({ type, value }) => (/^(currency|unit|percentSign)$/.test(type) ? value : []));
    this.#signs = [...new Set([...signs, currency ?? ''].map(plain))]
      .filter(Boolean)
      .sort((a, b) => b.length - a.length);
  }

  /** As the options ask, for a number that is only read. */
  rounded(value: number): string {
    return this.#rounding.format(value);
  }

  /** For an input: with more digits than the options ask for, if they would hide some. */
  write(value: number): string {
    const text = this.rounded(value);
    // The noise of binary arithmetic, as in 0.1 + 0.2, is no digit that anybody entered.
    const meant = Number.isInteger(value) ? value : Number(value.toPrecision(15));
    const { value: read } = this.read(text);
    if (read === value || read === meant) return text;
    // Arabic and Hebrew say one or two of a unit in a word, without a digit or a sign.
    const parts = this.#exact.formatToParts(value);
    return parts.some(({ type }) => type === 'integer')
      ? this.#exact.format(value)
      : this.#unitless.format(value);
  }

  /** `before` is what the input held until this key. */
  read(typed: string, before?: { readonly text: string; readonly value: unknown }): Reading {
    if (!typed.trim()) return {};
    const text = this.#bare(typed);
    const isGrouped = /^[+-]?[1-9]\d{0,2}([, ']\d{2,3})*[, ']\d{3}(\.\d*)?$/.test(text);
    if (isGrouped || (before && this.#isEditOfGroups(typed, before))) return this.#ungrouped(text);
    // A keypad has only one decimal mark, which need not be the language's.
    return this.#number(
      this.#decimal === ',' && typed.includes('.') && !text.includes('.') ? text.replace(',', '.') : text,
    );
  }

  /** A key that is pressed in "1,234" leaves the separator in an odd place, where it is still no decimal mark. */
  #isEditOfGroups(typed: string, { text, value }: { text: string; value: unknown }): boolean {
    const bare = this.#bare(text);
    const isOneKey = Math.abs(typed.length - text.length) === 1 && isWithOneMore(typed, text);
    return (
      isOneKey && /\d[, ']+\d/.test(bare) && value !== undefined && this.#ungrouped(bare).value === value
    );
  }

  #ungrouped(text: string): Reading {
    return this.#number(text.replace(/^[^.]*/, (whole) => whole.replace(/[, ']/g, '')));
  }

  #number(text: string): Reading {
    if (!text || /[, ']/.test(text)) return { problem: 'type.number' };
    const reading = readNumber(text, '.');
    return this.isPercent && typeof reading.value === 'number'
      ? { value: shifted(reading.value, -2) }
      : reading;
  }

  /** The number alone, in ASCII digits, with a point before the fraction and commas between groups. */
  #bare(typed: string): string {
    let text = plain(typed);
    if (this.#isAccounting) text = text.replace(/^\((.*)\)$/, '-$1');
    for (const sign of this.#signs) {
      const at = text.indexOf(sign);
      const [head, tail] = [text.slice(0, at), text.slice(at + sign.length)];
      // "5 m 20" is not 520.
      if (at >= 0 && !(/\p{N}/u.test(head) && /\p{N}/u.test(tail))) text = head + tail;
    }
    const marks: Record<string, string | undefined> = {
      '\u066b': '.',
      '\u066c': ',',
      ...(this.#decimal === ',' && { ',': '.', '.': ',' }),
      ...(this.#group && { [this.#group]: ',' }),
    };
    const ascii = (character: string): string => {
      const digit = /[\u0660-\u0669\u06f0-\u06f9]/.test(character)
        ? character.charCodeAt(0) % 16
        : this.#digits.indexOf(character);
      return digit < 0 ? (marks[character] ?? character) : String(digit);
    };
    return Array.from(text.trim().replace(/^([+-]) +/, '$1'), ascii).join('');
  }
}

function isWithOneMore(a: string, b: string): boolean {
  const [long, short] = a.length > b.length ? [a, b] : [b, a];
  let at = 0;
  while (at < short.length && long[at] === short[at]) at++;
  return long.slice(at + 1) === short.slice(at);
}

const made = new WeakMap<Options, Map<string, NumberFormat>>();

/** Making one is slow, and the rows of a table share their options. */
export const numberFormatOf = (tag: string, options: Options): NumberFormat =>
  cached(
    cached(made, options, () => new Map<string, NumberFormat>()),
    tag,
    () => new NumberFormat(tag, options),
  );
