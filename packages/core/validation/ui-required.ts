import { isArray, isContainer, keysOf, type Path } from '../json/value.js';
import { multiChoiceOptions } from '../shape/entries.js';
import type { BoundValue } from '../state/bound-value.js';

/** Finds the values that only `ui:required` asks for. As with `required`, an absent object asks for none. */
export function eachUnanswered(
  bound: BoundValue,
  path: Path,
  found: (bound: BoundValue, path: Path) => void,
): void {
  const { value, shape } = bound;
  const isEmpty =
    value === undefined
      ? bound.role !== 'required'
      : isArray(value) && !value.length && multiChoiceOptions(shape);
  if (isEmpty && bound.option('required') === true) found(bound, path);
  if (!isContainer(value)) return;
  const { named, waiting } = shape.members;
  const keys = isArray(value)
    ? value.keys()
    : new Set([...keysOf(value), ...[...named].filter((name) => !waiting.has(name))]);
  for (const key of keys) eachUnanswered(bound.child(key), [...path, key], found);
}
