import type { ScalarTag } from 'yaml';

/** A number that is written as this text. */
export class Spelled {
  /** Keeps it from counting as a JSON object. */
  readonly [Symbol.toStringTag] = 'Spelled';

  constructor(readonly text: string) {}
}

export function jsonOf(value: unknown, indent?: string | number): string {
  // A spelled number goes in as text, behind a mark that no real text holds, and then loses its quotes.
  const plain = JSON.stringify(value);
  let mark = '§';
  while (plain.includes(mark)) mark += mark;
  const marked = (_: string, part: unknown): unknown => (part instanceof Spelled ? mark + part.text : part);
  return JSON.stringify(value, marked, indent).replace(
    /"(§+)([\w.+-]+)"/g,
    (all, start: string, text: string) => (start === mark ? text : all),
  );
}

/** YAML 1.1 takes an exponent for text unless a point comes before it. */
const textOf = (value: number): string => JSON.stringify(value).replace(/^(-?\d+)e/, '$1.0e');

/** Writes the numbers of a YAML document. It reads none, so its test never matches. */
export const NUMBER_TAG: ScalarTag = {
  tag: 'tag:yaml.org,2002:float',
  default: true,
  test: /(?!)/,
  identify: (value) => value instanceof Spelled || Number.isFinite(value),
  resolve: Number,
  stringify: ({ value }) => (value instanceof Spelled ? value.text : textOf(value as number)),
};

/**
 * Keeps the leading zero of the number that `value` replaces: to YAML 1.1 it means octal, as in a file's mode.
 * In a YAML 1.2 document the form showed those digits as they are. With an 8 or a 9 they are no octal number.
 */
export function spelledLike(value: unknown, old: string, readsOctal: boolean): unknown {
  const width = /^[+-]?(0\d+)$/.exec(old)?.[1]?.length;
  if (!width || typeof value !== 'number' || !Number.isSafeInteger(value)) return value;
  const digits = Math.abs(value).toString(readsOctal ? 8 : 10);
  return /[89]/.test(digits)
    ? value
    : new Spelled(`${value < 0 ? '-' : ''}${`0${digits}`.padStart(width, '0')}`);
}
