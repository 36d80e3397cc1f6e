/** `firstName` → `First name`, `api_URL` → `Api URL`. A key that is no plain identifier stays as it is. */
export function humanize(key: string): string {
  // The commonest keys need none of the Unicode expressions, which are slow to compile.
  if (/^[a-z][a-z\d]*$/.test(key)) return capitalize(key);
  if (!/^\p{L}[\p{L}\d _-]*$/u.test(key)) return key || '""';
  const words = key
    .replace(/(\p{Ll}|\d)(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1$3 $2$4')
    .split(/[ _-]+/)
    .map((word) => (/^\p{Lu}\p{Ll}/u.test(word) ? word.toLowerCase() : word));
  return capitalize(words.join(' ').trim());
}

export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
