import fc from 'fast-check';

/** Characters that change their length with their case or normal form, or that are no whole character. */
const AWKWARD = [
  'İ',
  'ß',
  'ẞ',
  'Σ',
  'ǅ',
  'é',
  'e\u0301',
  '😀',
  '\ud83d',
  '\u00a0',
  '\u200f',
  '٣',
  '７',
  'ａ',
  '中',
];

/** Texts made of the pieces that a parser cares about, and of some that it may not expect. */
export const textsOf = (pieces: readonly string[], maxLength = 12) =>
  fc
    .array(fc.oneof({ weight: 8, arbitrary: fc.constantFrom(...pieces) }, fc.constantFrom(...AWKWARD)), {
      maxLength,
    })
    .map((chosen) => chosen.join(''));
