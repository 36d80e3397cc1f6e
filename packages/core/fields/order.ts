/** Sorts by a list of names in which `*` stands for the rest. With no `*`, the rest goes last. */
export function ordered<T>(items: readonly T[], order: readonly string[], nameOf: (item: T) => string): T[] {
  const ranks = new Map(order.map((name, rank) => [name, rank] as const).reverse());
  const rankOf = (item: T): number => ranks.get(nameOf(item)) ?? ranks.get('*') ?? order.length;
  return items.toSorted((a, b) => rankOf(a) - rankOf(b));
}
