import { regExpOf, translatePattern } from './foreign-pattern.js';

/**
 * Reads a pattern as Unicode if it can. Else it is translated, if it speaks another dialect, or read the old
 * way, which forgives needless escapes but would take `\A` for an A.
 */
export const compilePattern = (source: string): RegExp | undefined =>
  regExpOf(source, 'u') ?? regExpOf(...(translatePattern(source) ?? [source, '']));

/** An engine throws when the pattern or the text is too much for it. What it cannot confirm does not match. */
export function matchesPattern(pattern: RegExp, text: string): boolean {
  try {
    return pattern.test(text);
  } catch {
    return false;
  }
}
