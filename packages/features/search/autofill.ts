import type { EnumField } from '../../core/internal.js';

/** A browser fills in without a key, and mostly without the focus. */
export const isAutofill = (event: Event): boolean =>
  !(event as InputEvent).inputType || (event as InputEvent).inputType === 'insertReplacementText';

/** A country's code, and its name in English and in the form's language. */
function countryNames(text: string, lang: string): string[] {
  if (!/^[a-z]{2}$/i.test(text)) return [text];
  const name = (tag: string): string =>
    new Intl.DisplayNames(tag, { type: 'region' }).of(text.toUpperCase()) ?? text;
  return [text, name('en'), name(lang)];
}

/** The option that a browser means: it gives a value or a label, a country by code or name, a month as `03`. */
export function autofilled({ options, ui }: EnumField, text: string, lang: string): number {
  const namesOf = (given: string): string[] =>
    /country/.test(ui.autocomplete ?? '') ? countryNames(given, lang) : [given];
  const { compare } = new Intl.Collator(lang, { sensitivity: 'base', numeric: true });
  const find = (wanted: string[], names: (value: string) => string[]): number =>
    options.findIndex(
      ({ value, label, disabled }) =>
        !disabled &&
        [label, ...names(String(value))].some((name) => wanted.some((one) => !compare(name, one))),
    );
  const exact = find([text], (value) => [value]);
  return exact < 0 ? find(namesOf(text), namesOf) : exact;
}
