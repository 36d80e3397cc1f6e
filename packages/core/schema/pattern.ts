/** Reads a pattern as Unicode if it can, and else the old way, which forgives needless escapes. */
export function compilePattern(source: string): RegExp | undefined {
  for (const flags of ['u', '']) {
    try {
      return new RegExp(source, flags);
    } catch {
      // Try the next reading.
    }
  }
  return undefined;
}

/** An engine throws when the pattern or the text is too much for it. What it cannot confirm does not match. */
export function matchesPattern(pattern: RegExp, text: string): boolean {
  try {
    return pattern.test(text);
  } catch {
    return false;
  }
}
