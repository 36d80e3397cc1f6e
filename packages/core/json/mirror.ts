import {
  cached,
  deepEqual,
  isArray,
  isContainer,
  keysOf,
  objectFrom,
  own,
  type JsonObject,
} from './value.js';

function mapContainer(
  value: JsonObject | readonly unknown[],
  map: (child: unknown, key: string | number) => unknown,
): object {
  return isArray(value) ? Array.from(value, map) : objectFrom(keysOf(value), (key) => map(value[key], key));
}

/**
 * Keeps the form's own data apart from the objects that the page holds. The form relies on identity to
 * know what changed, so a page that mutates its copy must not reach the original. Both directions keep
 * the identity of whatever did not change.
 */
export class Mirror {
  readonly #outside = new WeakMap<object, unknown>();

  /** A private copy of `given` that shares each unchanged part with `current`. */
  takeIn(given: unknown, current?: unknown): unknown {
    if (!isContainer(given)) return given;
    const copy = mapContainer(given, (child, key) => this.takeIn(child, own(current, key)));
    const inside = isContainer(current) && sameMembers(copy, current) ? current : copy;
    this.#outside.set(inside, given);
    return inside;
  }

  /** For a value from the past: the page may since have mutated the objects that stood for it. */
  forgetMutated(inside: unknown): void {
    if (!isContainer(inside) || deepEqual(this.#outside.get(inside), inside)) return;
    this.#outside.delete(inside);
    for (const child of Object.values(inside)) this.forgetMutated(child);
  }

  handOut(inside: unknown): unknown {
    if (!isContainer(inside)) return inside;
    return cached(this.#outside, inside, () => mapContainer(inside, (child) => this.handOut(child)));
  }
}

function sameMembers(a: object, b: object): boolean {
  const keys = Object.keys(a);
  const otherKeys = Object.keys(b);
  return (
    isArray(a) === isArray(b) &&
    keys.length === otherKeys.length &&
    keys.every((key, i) => key === otherKeys[i] && Object.is(own(a, key), own(b, key)))
  );
}

/** A copy of a value from the schema, whose own objects belong to the page. */
export const copyOf = (value: unknown): unknown => (isContainer(value) ? new Mirror().takeIn(value) : value);
