import { displayText, entriesOf } from '../json/value.js';
import type { FieldOption } from './types.js';

/** Sorts by a list of names in which `*` stands for the rest. With no `*`, the rest goes last. */
export function ordered<T>(items: readonly T[], order: readonly string[], nameOf: (item: T) => string): T[] {
  const ranks = new Map(order.map((name, rank) => [name, rank] as const).reverse());
  const rankOf = (item: T): number => ranks.get(nameOf(item)) ?? ranks.get('*') ?? order.length;
  return items.toSorted((a, b) => rankOf(a) - rankOf(b));
}

/** The options of each group in the order listed, and then those of none. */
export function grouped(options: readonly FieldOption[], groups: unknown): FieldOption[] {
  const rest = new Set(options);
  const byText = new Map(options.map((option) => [displayText(option.value), option]));
  const listed = entriesOf(groups).flatMap(([group, values]) =>
    [values].flat().flatMap((value) => {
      const option = byText.get(displayText(value));
      return option && rest.delete(option) ? { ...option, group } : [];
    }),
  );
  return [...listed, ...rest];
}
