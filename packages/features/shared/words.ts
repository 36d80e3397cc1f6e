import type { Language, Messages, Parameters } from '../../core/internal.js';

/**
 * For a feature's texts. Their English is `WORDS` in the feature's `words.ts`, so that it loads with the feature;
 * a locale and the page's `messages` go over it, by the same keys.
 */
export const wordsOf =
  <Words extends Messages>(english: Words) =>
  (language: Language, key: keyof Words & string, parameters: Parameters = {}): string =>
    language.find(key, parameters, english[key]) ?? key;
