import type { Reading } from './reading.js';

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

const significantDigits = (text: string): string =>
  /[1-9](\d*[1-9])?/.exec(text.replace(/e.*|\./gi, ''))?.[0] ?? '';

/** Whether the number written as `text` comes back with the same digits after being stored. */
export const isExact = (text: string): boolean =>
  Number.isFinite(Number(text)) &&
  significantDigits(text) === significantDigits(Number(text).toExponential());

/** Full-width and Arabic digits, and the minus and decimal signs that go with them, as ASCII. */
const toAscii = (text: string, decimalMark: string): string =>
  text
    .normalize('NFKC')
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace('\u066b', decimalMark)
    .replace('\u2212', '-')
    .trim();

/** Reads what a person typed. It never guesses: `1.234` where the comma is the decimal mark is a problem. */
export function readNumber(typed: string, decimalMark: '.' | ','): Reading {
  let text = toAscii(typed, decimalMark);
  if (!text) return {};
  const group = decimalMark === '.' ? ',' : '.';
  const grouped = new RegExp(`^[+-]?[1-9]\\d{0,2}([${group} ]\\d{3})+([${decimalMark}]\\d*)?$`).test(text);
  if (grouped) {
    if (/^[+-]?\d+[.,]\d+$/.test(text)) return { problem: 'input.ambiguous' };
    text = text.replaceAll(group, '').replaceAll(' ', '');
  }
  text = text.replace(decimalMark, '.');
  if (!NUMBER.test(text)) return { problem: 'type.number' };
  return isExact(text) ? { value: Number(text) || 0 } : { problem: 'input.precision' };
}
