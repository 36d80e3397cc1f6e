import { findExcess } from '../json/measure.js';
import { copyOf } from '../json/mirror.js';
import { deepEqual, isArray, isContainer, keysOf } from '../json/value.js';
import { LIMITS } from '../limits.js';
import { declares } from '../schema/speakers.js';
import { multiChoiceOptions } from '../shape/entries.js';
import type { Slot } from '../shape/model.js';
import { fitsType } from '../shape/types.js';
import { trackedChild, withChildren, withMeta } from './tracked.js';
import { ABSENT, lasting, type TrackedValue } from './meta.js';
import type { BoundValue } from './bound-value.js';
import { tagValue, writtenTag } from './tags.js';

export type DefaultsMode = 'fill' | 'hint';

/** What clearing an optional value that may be `null` writes. */
export type EmptyMode = 'omit' | 'null';

/** The most specific default that the schema itself accepts, and that suits the branch the person chose. */
export function defaultOf(bound: BoundValue): unknown {
  const { shape, slot, meta, kind } = bound;
  const initial = bound.option('initialValue');
  if (initial !== undefined && slot.accepts(initial)) return initial;
  for (const part of slot.applied ? [...slot.bySpecificity, ...shape.parts] : shape.parts) {
    const value = part.keyword('default');
    if (value === undefined || findExcess(value)) continue;
    const { evaluator } = slot.model;
    const suitsChoice = (): boolean =>
      shape.steady.every((other) => evaluator.accepts(other, value)) &&
      (kind === 'enum' || kind === 'json' || fitsType(value, kind));
    // That another alternative would accept it does not make a branch's default right.
    const isOwnValid = (): boolean =>
      shape.outer.includes(part) || [part, ...shape.steady].every((other) => evaluator.accepts(other, value));
    if (slot.accepts(value) && isOwnValid() && (!meta.choices || suitsChoice())) return value;
  }
  return undefined;
}

/** Writes defaults, and the values that must exist. One serves one load or edit, and bounds its work. */
export class Filler {
  #budget: number = LIMITS.filledValues;
  /** The slots being created right now; meeting one again means that the schema is recursive. */
  readonly #creating: Slot[] = [];

  constructor(
    readonly mode: DefaultsMode,
    readonly empty: EmptyMode = 'omit',
  ) {}

  get isExhausted(): boolean {
    return this.#budget <= 0;
  }

  /** Completes whatever is at this place, or starts it if it has a default or must exist. */
  fill(bound: BoundValue): TrackedValue {
    const { meta, slot, role } = bound;
    const isThere = bound.value !== undefined;
    if (isThere ? this.mode === 'hint' : meta.cleared || meta.draft || slot.isForbidden) return bound;
    const takesDefault = this.mode === 'fill' && (!isThere || (meta.defaulted && !meta.edited));
    const preset = takesDefault
      ? defaultOf(isThere ? bound.with({ value: undefined, meta }) : bound)
      : undefined;
    if (preset === undefined || deepEqual(preset, bound.value))
      return isThere ? this.#fillInside(bound) : role === 'optional' ? bound : this.start(bound);
    const written = {
      ...(isThere ? lasting(meta) : meta),
      defaulted: true,
      edited: false,
      placeholder: false,
    };
    const tracked = this.#create(
      bound.with({
        value: copyOf(preset),
        meta: isContainer(preset) ? { ...written, implicit: true, preset: true } : written,
      }),
    );
    return isThere && deepEqual(tracked.value, bound.value) ? bound : tracked;
  }

  /** The least that the place can hold, whether or not it is required. Nothing, if only the person knows. */
  start(absent: BoundValue): TrackedValue {
    const bound = absent.pinned();
    const { kind, shape, role } = bound;
    let value: unknown;
    if (kind === 'boolean') value = false;
    else if (shape.constant && typeof shape.constant[0] !== 'boolean') value = copyOf(shape.constant[0]);
    else if (kind === 'null') value = null;
    else if (kind === 'object') value = {};
    else if (kind === 'array') value = [];
    else if (role === 'row') return this.blank(absent);
    else return absent;
    return this.#create(
      bound.with({
        value,
        meta: { ...bound.meta, placeholder: true, edited: false, implicit: isContainer(value) },
      }),
    );
  }

  /** What stands in a row that holds nothing. A number has no empty form, and `0` would be invented. */
  blank(bound: BoundValue): TrackedValue {
    const { kind, shape, resolved } = bound;
    const isOpen =
      kind === 'json' && !shape.types && !resolved.choices.some(({ id }) => bound.meta.choices?.has(id));
    const isText = kind === 'string' || isOpen || (kind === 'enum' && shape.types?.includes('string'));
    const { meta } = isOpen ? bound : bound.pinned();
    return { value: isText ? '' : null, meta: { ...meta, placeholder: true } };
  }

  /** Fills the children of an object that has just come to exist. */
  fillObject(object: BoundValue): TrackedValue {
    let bound = object.pinned();
    /** The values written here, each with the subschemas that it was written for. */
    const filled = new Map<string, Slot>();
    const seen = new Set<unknown>();
    // What is always there goes first: its defaults decide which conditions hold.
    const hasConditions = bound.shape.parts.length > bound.shape.steady.length;
    let names = [...new Set([...bound.shape.members.named, ...keysOf(bound.value)])];
    if (hasConditions) names = names.filter((name) => declares(bound.shape.steady, name));
    else seen.add(bound.shape);

    for (;;) {
      const changes = new Map<string, TrackedValue>();
      const { named, waiting } = bound.shape.members;
      for (const name of filled.keys()) {
        if (!named.has(name) || waiting.has(name)) changes.set(name, trackedChild(object, name));
      }
      for (const name of names) {
        if (changes.has(name)) continue;
        const slot = bound.shape.child(name);
        const tracked = trackedChild((filled.get(name) ?? slot) === slot ? bound : object, name);
        if (tracked.value === undefined) filled.set(name, slot);
        if (tracked.value === undefined || isContainer(tracked.value) || tracked.meta.defaulted)
          changes.set(name, this.fillChild(bound, name, tracked));
      }
      bound = bound.with(withChildren(bound, changes));
      if (seen.has(bound.shape)) return bound.pinned();
      seen.add(bound.shape);
      names = [...new Set([...bound.shape.members.named, ...keysOf(bound.value)])];
    }
  }

  /** Fills in a property, starting from `tracked`. */
  fillChild(parent: BoundValue, key: string, tracked: TrackedValue): TrackedValue {
    if (tracked.value === undefined && parent.shape.members.waiting.has(key)) return tracked;
    const child = parent.child(key).with(tracked);
    const isMissing = child.value === undefined && child.role === 'required' && !child.meta.cleared;
    const tag = isMissing ? tagValue(parent, key) : undefined;
    const filled = this.fill(child);
    return tag && filled.value === undefined ? writtenTag(tag) : filled;
  }

  /** Lengthens a tuple as far as its positions have defaults, unless one on the way has no valid start. */
  fillPositions(tuple: BoundValue): TrackedValue {
    const added: [number, TrackedValue][] = [];
    const { length } = tuple.value as readonly unknown[];
    const end = Math.min(
      this.mode === 'fill' ? tuple.shape.positions : 0,
      tuple.shape.limit('maxItems') ?? Infinity,
    );
    const missing = Array.from({ length: Math.max(0, end - length) }, (_, step) =>
      tuple.child(length + step),
    );
    const last = missing.findLastIndex((position) => defaultOf(position) !== undefined);
    for (const position of missing.slice(0, last + 1)) {
      const tracked = this.newRow(position);
      if (position.meta.cleared || position.meta.draft || !position.slot.accepts(tracked.value)) break;
      added.push([length + added.length, tracked]);
    }
    return withChildren(
      tuple,
      new Map(added.slice(0, added.findLastIndex(([, { meta }]) => meta.defaulted) + 1)),
    );
  }

  #create(bound: BoundValue): TrackedValue {
    const { slot, value, meta } = bound;
    // A deep value costs more to show, and only a schema that multiplies makes many of them.
    this.#budget -= 1 + (this.#creating.length >> 2);
    if (!isContainer(value)) return bound;
    if (this.isExhausted || this.#creating.includes(slot) || this.#creating.length >= LIMITS.nesting) {
      return bound.role === 'row' ? bound : ABSENT;
    }
    this.#creating.push(slot);
    const tracked = isArray(value) && meta.placeholder ? this.#fillToMinimum(bound) : this.#fillInside(bound);
    this.#creating.pop();
    return tracked;
  }

  #fillInside(bound: BoundValue): TrackedValue {
    const { value } = bound;
    if (!isContainer(value) || !fitsType(value, bound.kind)) return bound;
    if (!isArray(value)) return this.fillObject(bound);
    const changes = new Map<number, TrackedValue>();
    value.forEach((item, index) => {
      if (isContainer(item) || trackedChild(bound, index).meta.defaulted)
        changes.set(index, this.fill(bound.child(index)));
    });
    return this.fillPositions(bound.with(withChildren(bound.pinned(), changes)));
  }

  #fillToMinimum(bound: BoundValue): TrackedValue {
    const { shape, slot } = bound;
    // Tags have no blank rows to fill in.
    const isTags =
      (bound.option('widget') ?? shape.keyword('widget')) === 'tags' ||
      slot.nodes.some((node) => slot.model.ui?.tagLists?.includes(node));
    const count =
      isTags || multiChoiceOptions(shape) || shape.keyword('readOnly') === true
        ? 0
        : (shape.limit('minItems') ?? 0);
    const items = new Map<number, TrackedValue>();
    for (let index = 0; index < Math.min(count, LIMITS.filledItems) && !this.isExhausted; index++) {
      this.#budget--;
      items.set(index, this.newRow(bound.child(index)));
    }
    return this.fillPositions(bound.with(withChildren(bound, items)));
  }

  /** A new item or map value. */
  newRow(bound: BoundValue): TrackedValue {
    const empty = bound.with({
      value: undefined,
      meta: bound.meta.choices ? { choices: bound.meta.choices } : {},
    });
    const tracked = this.fill(empty);
    return tracked.value === undefined ? this.blank(empty) : withMeta(tracked, { implicit: false });
  }
}
