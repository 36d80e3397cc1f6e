/** For each character of a masked text: what it must match, or the fixed character that stands there. */
export type Mask = (RegExp | string)[];

const SLOTS: Readonly<Record<string, RegExp | undefined>> = { 9: /\d/, a: /\p{L}/u, '*': /[\d\p{L}]/u };

/** A backslash makes the next character a fixed one. */
export const readMask = (written: string): Mask =>
  (written.match(/\\?[^]/g) ?? []).map((token) => SLOTS[token] ?? token.slice(-1));

/** The digits and wide letters of Arabic and East Asian keyboards, as ASCII. The length stays. */
export const narrowed = (text: string): string =>
  text
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'));

/** The text with the mask's fixed characters put in. Nothing, if any of its own would have to go. */
export function fitted(given: string, mask: Mask): string | undefined {
  const text = narrowed(given);
  let result = '';
  let at = 0;
  for (const slot of mask) {
    const character = text[at];
    if (character === undefined) break;
    if (typeof slot !== 'string' && !slot.test(character)) return undefined;
    result += typeof slot === 'string' ? slot : character;
    if (typeof slot !== 'string' || narrowed(slot) === character) at++;
  }
  if (at < text.length) return undefined;
  const rest = mask.slice(result.length);
  return text && rest.every((slot) => typeof slot === 'string') ? result + rest.join('') : result;
}
