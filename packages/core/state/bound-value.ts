import { isArray, own, type Key } from '../json/value.js';
import type { Kind } from '../shape/choice.js';
import type { Slot } from '../shape/model.js';
import { resolve, type Resolved } from '../shape/resolve.js';
import type { Shape } from '../shape/shape.js';
import { withBranches, withDefinitions } from '../ui/applied.js';
import type { UiNode } from '../ui/types.js';
import { trackedChild } from './tracked.js';
import type { TrackedValue, Meta } from './meta.js';

/** An item and a map entry cannot be absent without their row vanishing, so they always hold something. */
export type Role = 'required' | 'optional' | 'row';

/** A value seen together with the subschemas that apply to it. */
export class BoundValue implements TrackedValue {
  readonly value: unknown;
  readonly meta: Meta;
  #resolved?: Resolved;

  constructor(
    readonly slot: Slot,
    tracked: TrackedValue,
    readonly role: Role,
    /** What the model's UI schema says about this value. */
    readonly ui?: UiNode,
  ) {
    this.value = tracked.value;
    this.meta = tracked.meta;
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

  child(key: Key): BoundValue {
    const role = this.roleOf(key);
    const ui = this.#appliedUi;
    const inner =
      typeof key === 'number'
        ? ui?.item?.(key, { value: undefined, isPosition: key < this.shape.positions, context: undefined })
        : ui?.property?.(key, role === 'row');
    return new BoundValue(this.shape.child(key), trackedChild(this, key), role, inner);
  }

  /** An option that concerns the data, from the UI schema or else the schema. A global one does not count. */
  option(name: 'required' | 'initialValue' | 'widget'): unknown {
    if (!this.slot.model.ui) return undefined;
    const { shape } = this;
    const given = [
      this.#appliedUi?.options[name],
      shape.keyword(`ui:${name}`),
      own(shape.keyword('ui:options'), name),
    ];
    return given.find((value) => value !== undefined);
  }

  get #appliedUi(): UiNode | undefined {
    const root = this.slot.model.ui;
    return root && withBranches(this.resolved, withDefinitions(this.shape, root, this.ui));
  }

  /** The value at the end of a pointer's segments, which do not say whether `0` is an index. */
  descend(segments: readonly Key[]): BoundValue {
    return segments.reduce<BoundValue>((bound, segment) => bound.child(bound.keyFor(segment)), this);
  }

  keyFor(segment: Key): Key {
    return (isArray(this.value) || this.kind === 'array') && /^\d+$/.test(String(segment))
      ? Number(segment)
      : String(segment);
  }

  with(tracked: TrackedValue): BoundValue {
    return tracked.value === this.value && tracked.meta === this.meta
      ? this
      : new BoundValue(this.slot, tracked, this.role, this.ui);
  }

  /** Records the branches now shown, so that no later change of the value moves the form to others. */
  pinned(): BoundValue {
    const { choices } = this.resolved;
    if (choices.every(({ id, selected }) => this.meta.choices?.get(id) === selected)) return this;
    const pins = new Map([
      ...(this.meta.choices ?? []),
      ...choices.map(({ id, selected }) => [id, selected] as const),
    ]);
    return this.with({ value: this.value, meta: { ...this.meta, choices: pins } });
  }
}
