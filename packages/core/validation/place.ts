import { cached, own, type Key } from '../json/value.js';
import type { BoundValue } from '../state/bound-value.js';

/** A value on the way to an error. Most errors are worded without its subschemas, so those are found when asked for. */
export class Place {
  readonly #children = new Map<Key, Place>();
  #bound?: BoundValue;

  constructor(
    readonly value: unknown,
    readonly bind: () => BoundValue,
  ) {}

  get bound(): BoundValue {
    return (this.#bound ??= this.bind());
  }

  child(key: Key): Place {
    return cached(this.#children, key, () => new Place(own(this.value, key), () => this.bound.child(key)));
  }
}

export const placeOf = (bound: BoundValue): Place => new Place(bound.value, () => bound);
