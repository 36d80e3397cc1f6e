import { cached, isString, own } from '../json/value.js';
import { clockOf, type Clock } from './dates.js';
import { localeFor } from './locales.js';
import { ENGLISH, type Message, type MessageKey, type Messages } from './messages.js';

export type Parameters = Readonly<Record<string, string | number>>;

/** Looks up the texts of fields and layouts by key, in the manner of JSON Forms. */
export interface I18n {
  readonly locale?: string;
  translate?(key: string, fallback: string | undefined, context?: unknown): string | undefined;
}

function validTag(tag: string | undefined): string {
  try {
    return Intl.getCanonicalLocales(tag?.replace('_', '-') || 'en')[0] ?? 'en';
  } catch {
    return 'en';
  }
}

/** The words, number conventions and clock that one form uses. */
export class Language {
  readonly tag: string;
  readonly decimalMark: '.' | ',';
  /** That of the form's time zone. Without one, times are on the machine's. */
  readonly clock?: Clock;
  readonly #messages?: Messages;
  readonly #i18n?: I18n;
  readonly #locale?: Messages;
  readonly #plurals = new Map<string, Intl.PluralRules>();

  constructor(tag?: string, messages?: Messages, i18n?: I18n, locale?: Messages, timeZone?: string) {
    this.clock = timeZone ? clockOf(timeZone) : undefined;
    this.#locale = locale;
    this.tag = validTag(i18n?.locale ?? tag);
    this.#i18n = i18n;
    this.#messages = messages;
    // Making a number format is slow, and the most common language does not need one.
    this.decimalMark =
      /^en(-US|-GB)?$/.test(this.tag) || !(1.5).toLocaleString(this.tag).includes(',') ? '.' : ',';
  }

  /** With the locale that is registered for the language, if there is one. */
  static of(tag?: string, messages?: Messages): Language {
    return new Language(tag, messages, undefined, localeFor(tag));
  }

  get translates(): boolean {
    return !!(this.#messages ?? this.#i18n?.translate);
  }

  /** The page's own text for a field or layout, under a key such as `address.city.label`. */
  translate<T extends string | undefined>(key: string, fallback: T, context?: unknown): string | T {
    const listed = own(ENGLISH, key) ? undefined : own(this.#messages, key);
    return isString(listed) ? listed : (this.#i18n?.translate?.(key, fallback, context) ?? fallback);
  }

  /** The message under a key that may not exist. A feature brings its own `english`. */
  find(key: string, parameters: Parameters = {}, english = own(ENGLISH, key)): string | undefined {
    const translated = own(this.#messages, key) ?? own(this.#locale, key);
    const message = (translated ?? english) as Message | undefined;
    const template = isString(message)
      ? message
      : message && this.#plural(message, parameters, translated ? this.tag : 'en');
    return template?.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
      const value = own(parameters, name) ?? placeholder;
      return typeof value === 'number' ? this.number(value) : String(value);
    });
  }

  text(key: MessageKey, parameters?: Parameters): string {
    return this.find(key, parameters) ?? key;
  }

  /** The wording for a special case, such as `format.email`, unless only the general one was reworded. */
  variant(key: MessageKey, variant: unknown, parameters?: Parameters): string {
    const special = `${key}.${String(variant)}`;
    const preferGeneral = own(this.#messages, key) && !own(this.#messages, special);
    return (preferGeneral ? undefined : this.find(special, parameters)) ?? this.text(key, parameters);
  }

  number(value: number): string {
    return String(value).replace('.', this.decimalMark);
  }

  #plural(forms: Exclude<Message, string>, { limit, count }: Parameters, tag: string): string {
    const rules = cached(this.#plurals, tag, () => new Intl.PluralRules(tag));
    return forms[rules.select(Number(limit ?? count))] ?? forms.other;
  }
}
