import { entriesOf, isArray, isString, keysOf, own } from '../../core/json/value.js';
import type { Origin, Origins } from '../../files/write/origins.js';

/** The form names a loaded row `0.` and its index, a new one with a `+`, and a copy with `=` and its model. */
function rowOrigin(id: unknown): Origin {
  const [, isCopy, index] = /(?:^|(=))0\.(\d+)$/.exec(String(id)) ?? [];
  return index ? { from: index, isCopy: !!isCopy } : String(id).includes('+') ? { from: null } : {};
}

function itemOrigins(trace: unknown, loaded: readonly unknown[]): [string, Origin][] {
  const rows = own(trace, 'rows');
  if (isArray(rows)) return rows.map((id, index) => [String(index), rowOrigin(id)]);
  // Rows were edited where they stand. A list that was replaced as a whole has no trace of its rows.
  const isInPlace = keysOf(own(trace, 'children')).length > 0 && !own(trace, 'generation');
  return isInPlace ? loaded.map((_, index) => [String(index), { from: String(index) }]) : [];
}

/** A renamed entry keeps its position among all the keys that its object has had. */
function keyOrigins(trace: unknown, loaded: unknown): [string, Origin][] {
  const [keys, written] = [own(trace, 'keys'), keysOf(loaded)];
  if (!isArray(keys)) return [];
  // JavaScript puts a new key such as "7" first, which shifts the others without renaming any.
  const present = new Set(keys);
  if (
    keys.length > written.length &&
    own(loaded, String(keys[0])) === undefined &&
    written.every((key) => present.has(key))
  )
    return [];
  return keys.flatMap((key, position): [string, Origin][] =>
    isString(key) && key !== written[position] ? [[key, { from: written[position] ?? null }]] : [],
  );
}

/** Which member of the `loaded` value each member of the edited one is, from the page's trace of the form. */
export function originsOf(trace: unknown, loaded: unknown): Origins | undefined {
  const origins = new Map(isArray(loaded) ? itemOrigins(trace, loaded) : keyOrigins(trace, loaded));
  for (const [key, child] of entriesOf(own(trace, 'children'))) {
    const { from = key } = origins.get(key) ?? {};
    const before = from === null ? undefined : own(loaded, from);
    const inside = before === undefined ? undefined : originsOf(child, before);
    if (inside) origins.set(key, { ...origins.get(key), inside });
  }
  return origins.size ? origins : undefined;
}
