import { anchorOf, keysOf, type BoundValue, type Key, type Path } from '../../core/extension.js';
import { fromPointer, isArray, own } from '../../core/internal.js';

const ANY = '*';

/** The segments that `get` means: a pointer from the root, or one that starts at `from`. */
export function segmentsOf(pointer: string, from: Path): Path {
  if (!pointer || pointer.startsWith('/')) return fromPointer(pointer);
  const path = [...from];
  for (const segment of fromPointer(`/${pointer}`)) {
    if (segment === '..') path.pop();
    else if (segment !== '.') path.push(segment);
  }
  return path;
}

const keysIn = (value: unknown): readonly Key[] => (isArray(value) ? [...value.keys()] : keysOf(value));

/** The value there; with `*`, a list of all that match. */
export function valueAlong(root: unknown, segments: Path): unknown {
  const values = segments.reduce<unknown[]>(
    (found, segment) =>
      segment === ANY
        ? found.flatMap((value) => keysIn(value).map((key) => own(value, key)))
        : found.map((value) => own(value, segment)),
    [root],
  );
  return segments.includes(ANY) ? values : values[0];
}

/** Whether one leads to the other, or into it. */
export const overlap = (a: Path, b: Path): boolean =>
  a.every(
    (key, depth) => depth >= b.length || key === ANY || b[depth] === ANY || String(key) === String(b[depth]),
  );

export interface Match {
  readonly bound: BoundValue;
  readonly path: Path;
  /** Stays the same while rows move. */
  readonly identity: string;
  /** It lies in an optional object that is absent. */
  readonly isDormant: boolean;
}

/** The values and empty fields that a pattern names now. A field that a condition hides is none. */
export function matchesOf(root: BoundValue, pattern: Path): Match[] {
  let matches: Match[] = [{ bound: root, path: [], identity: '', isDormant: false }];
  for (const segment of pattern) {
    matches = matches.flatMap(({ bound, path, identity }) => {
      const { value, kind, shape } = bound;
      const named = kind === 'object' ? shape.members.named : new Set<string>();
      const keys = segment === ANY ? new Set([...named, ...keysIn(value)]) : [bound.keyFor(segment)];
      return [...keys].flatMap((key) => {
        const isOpen = named.has(String(key)) && !shape.members.waiting.has(String(key));
        if (!isOpen && own(value, key) === undefined) return [];
        const { row } = anchorOf(bound, key);
        return {
          bound: bound.child(key),
          path: [...path, key],
          identity: `${identity}/${JSON.stringify(row === undefined ? key : [row])}`,
          isDormant: value == null,
        };
      });
    });
  }
  return matches;
}
