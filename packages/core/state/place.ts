import { isArray, type Key } from '../json/value.js';
import type { Kind } from '../shape/choice.js';
import type { Slot } from '../shape/model.js';
import { resolve, type Resolved } from '../shape/resolve.js';
import type { Shape } from '../shape/shape.js';
import { childCell } from './cell.js';
import type { Cell, Meta } from './meta.js';

/** An item and a map entry cannot be absent without their row vanishing, so they always hold something. */
export type Role = 'required' | 'optional' | 'row';

/** A value seen together with the subschemas that apply to it. */
export class Place implements Cell {
  readonly value: unknown;
  readonly meta: Meta;
  #resolved?: Resolved;

  constructor(
    readonly slot: Slot,
    cell: Cell,
    readonly role: Role,
  ) {
    this.value = cell.value;
    this.meta = cell.meta;
  }

  get resolved(): Resolved {
    return (this.#resolved ??= resolve(this.slot, this.value, this.meta.choices));
  }

  get shape(): Shape {
    return this.resolved.shape;
  }

  get kind(): Kind {
    return this.resolved.kind;
  }

  roleOf(key: Key): Role {
    if (typeof key === 'number') return 'row';
    const { named, required } = this.shape.members;
    if (!named.has(key)) return 'row';
    return required.has(key) ? 'required' : 'optional';
  }

  child(key: Key): Place {
    return new Place(this.shape.child(key), childCell(this, key), this.roleOf(key));
  }

  /** The place at the end of a pointer's segments, which do not say whether `0` is an index. */
  descend(segments: readonly Key[]): Place {
    return segments.reduce<Place>((place, segment) => place.child(place.keyFor(segment)), this);
  }

  keyFor(segment: Key): Key {
    return (isArray(this.value) || this.kind === 'array') && /^\d+$/.test(String(segment))
      ? Number(segment)
      : String(segment);
  }

  with(cell: Cell): Place {
    return cell.value === this.value && cell.meta === this.meta
      ? this
      : new Place(this.slot, cell, this.role);
  }

  /** Records the branches now shown, so that no later change of the value moves the form to others. */
  pinned(): Place {
    const { choices } = this.resolved;
    if (choices.every(({ id, selected }) => this.meta.choices?.get(id) === selected)) return this;
    const pins = new Map([
      ...(this.meta.choices ?? []),
      ...choices.map(({ id, selected }) => [id, selected] as const),
    ]);
    return this.with({ value: this.value, meta: { ...this.meta, choices: pins } });
  }
}
