import { Language, type Messages, type Parameters } from '../../core/internal.js';

/** Looks up the texts of a feature, which brings its own English so that other forms do not load it. */
export function wording<Texts extends Messages>(
  texts: Texts,
): (language: Language, key: keyof Texts & string, parameters?: Parameters) => string {
  const english = new Language('en', texts);
  return (language, key, parameters) => language.find(key, parameters) ?? english.find(key, parameters) ?? key;
}
