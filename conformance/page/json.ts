export function isContainer(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

export function childPointer(pointer: string, key: string) {
  return `${pointer}/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`;
}

interface Rules {
  /** Keys must come in the same order. */
  ordered?: boolean;
  /** `actual` may have more keys and items. */
  mayGrow?: boolean;
}

/** Describes the first difference between two JSON values, if there is one. */
export function difference(
  actual: unknown,
  expected: unknown,
  rules: Rules,
  pointer = '',
): string | undefined {
  const unequal = (what: string, a: unknown, b: unknown) =>
    `${what} "${pointer}": ${brief(a)}, expected ${brief(b)}`;
  if (!isContainer(actual) || !isContainer(expected) || Array.isArray(actual) !== Array.isArray(expected)) {
    return actual === expected ? undefined : unequal('value at', actual, expected);
  }

  const keys = Object.keys(expected);
  const extra = Object.keys(actual).find((key) => !Object.hasOwn(expected, key));
  if (extra !== undefined && !rules.mayGrow) {
    return `gained "${childPointer(pointer, extra)}": ${brief(actual[extra])}`;
  }
  for (const key of keys) {
    if (!Object.hasOwn(actual, key)) return `lacks "${childPointer(pointer, key)}": ${brief(expected[key])}`;
    const found = difference(actual[key], expected[key], rules, childPointer(pointer, key));
    if (found) return found;
  }
  const order = Object.keys(actual).filter((key) => Object.hasOwn(expected, key));
  if (rules.ordered && order.some((key, i) => key !== keys[i])) return unequal('key order at', order, keys);
  return undefined;
}

export function brief(value: unknown) {
  const text = JSON.stringify(value) ?? 'nothing';
  return text.length > 200 ? `${text.slice(0, 200)}…` : text;
}
