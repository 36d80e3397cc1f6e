import type { Messages } from './messages.js';

interface Locales {
  readonly byTag: Map<string, Messages>;
  readonly listeners: Set<() => void>;
}

// Shared through a global symbol, so that a locale's module also serves the script-tag bundle.
const shared = globalThis as { [key: symbol]: Locales | undefined };
const locales = (): Locales =>
  (shared[Symbol.for('lit-schema-form.locales')] ??= { byTag: new Map(), listeners: new Set() });

/** Makes these messages the built-in ones wherever the page's language is `tag`. */
export function registerLocale(tag: string, messages: Messages): void {
  locales().byTag.set(tag.toLowerCase(), messages);
  for (const listener of locales().listeners) listener();
}

/** The messages for `pt-BR`, else those for `pt`. */
export function localeFor(tag = ''): Messages | undefined {
  const subtags = tag.toLowerCase().split(/[-_]/);
  return subtags
    .map((_, count) => locales().byTag.get(subtags.slice(0, count + 1).join('-')))
    .findLast(Boolean);
}

/** Returns the way to stop listening. */
export function onLocaleAdded(listener: () => void): () => void {
  locales().listeners.add(listener);
  return () => locales().listeners.delete(listener);
}
