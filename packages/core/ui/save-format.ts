import { fromLocalInput, pad, toLocalInput, type DateFormat } from '../text/dates.js';
import type { UiOptions } from './types.js';

/** Text in brackets, a run of one of Day.js's letters, or any other character. */
const TOKENS = /\[[^\]]*\]|([YMDdHhmsSAaZ])\1*|[^]/g;
const KNOWN = /^(YY|YYYY|([MDHhmsZ])\2?|sss|SSS|a|A)$/;

/** Stores dates and times in a Day.js format such as `DD.MM.YYYY`. Nothing, if it names months or days. */
export function saveFormatCodec(format: DateFormat, pattern: string): UiOptions['dateCodec'] {
  const tokens = [...pattern.matchAll(TOKENS)].map(([text, letter]) => ({
    text: text.replace(/^\[(.*)\]$/, '$1'),
    letter: text === 'sss' ? 'S' : letter,
  }));
  if (tokens.some(({ text, letter }) => letter && !KNOWN.test(text))) return undefined;

  const sources = tokens.map(({ text, letter }) => {
    if (!letter) return `(${text.replace(/\W/g, '\\$&')})`;
    if (letter === 'Z') return '(Z|[+-]\\d\\d:?\\d\\d)';
    return /a/i.test(letter) ? '([ap]m)' : `(\\d{${text.length > 1 ? text.length : '1,2'}})`;
  });
  const reader = new RegExp(`^${sources.join('')}$`, 'i');

  return {
    store(input, clock) {
      const full = format === 'time' ? `1970-01-01T${input}` : input;
      const [Y, M, D, H = 0, m = 0, s = 0] = full.split(/\D/).map(Number);
      const numbers: Record<string, number | undefined> = { Y, M, D, H, m, s, h: H % 12 || 12 };
      const offset = /[+-]\d\d:\d\d$/.exec(fromLocalInput(format, input, '', clock))?.[0] ?? '+00:00';
      const half = H < 12 ? 'am' : 'pm';
      const words: Record<string, string> = {
        a: half,
        A: half.toUpperCase(),
        Z: offset,
        ZZ: offset.replace(':', ''),
        YY: pad((Y ?? 0) % 100),
      };
      return tokens
        .map(({ text, letter }) => (letter ? (words[text] ?? pad(numbers[letter] ?? 0, text.length)) : text))
        .join('');
    },

    load(stored, clock) {
      const match = reader.exec(stored);
      if (!match) return undefined;
      const parts = Object.fromEntries(tokens.map(({ letter }, index) => [letter, match[index + 1]]));
      const { Y = '1970', M = 1, D = 1, h, A, a = A, m = 0, s = 0, Z = '' } = parts;
      const { H = (+(h ?? 0) % 12) + (/p/i.test(a) ? 12 : 0) } = parts;
      const day = `${Y.length > 2 ? '' : +Y > 68 ? 19 : 20}${Y}-${pad(M)}-${pad(D)}`;
      const time = `${pad(H)}:${pad(m)}${+s || Z ? `:${pad(s)}` : ''}${Z.replace(/(\d\d)(\d\d)/, '$1:$2')}`;
      return toLocalInput(
        format,
        format === 'date' ? day : format === 'time' ? time : `${day}T${time}`,
        clock,
      );
    },
  };
}
