import { findExcess } from '../json/measure.js';
import { Mirror } from '../json/mirror.js';
import { isArray, isContainer, isObject, keysOf, type Key } from '../json/value.js';
import { LIMITS } from '../limits.js';
import { multiChoiceOptions } from '../shape/entries.js';
import type { Slot } from '../shape/model.js';
import { fitsType } from '../shape/types.js';
import { childCell, withChildren, withMeta } from './cell.js';
import { EMPTY_CELL, type Cell } from './meta.js';
import type { Place } from './place.js';

export type DefaultsMode = 'fill' | 'hint';

/** A copy, because the schema's own objects belong to the page. */
const copyOf = (value: unknown): unknown => (isContainer(value) ? new Mirror().takeIn(value) : value);

/** The first default that the schema itself accepts, and that suits the branch the person chose. */
export function defaultOf({ shape, slot, meta, kind }: Place): unknown {
  for (const part of shape.parts) {
    const value = part.keyword('default');
    if (value === undefined || findExcess(value)) continue;
    const { evaluator } = slot.model;
    const suitsChoice = (): boolean =>
      shape.steady.every((other) => evaluator.accepts(other, value)) &&
      (kind === 'enum' || kind === 'json' || fitsType(value, kind));
    if (slot.accepts(value) && (!meta.choices || suitsChoice())) return value;
  }
  return undefined;
}

/** The single value that the alternative in force gives to this tag, wrapped because it may be `null`. */
function tagValue({ resolved }: Place, key: Key): readonly [unknown] | undefined {
  for (const { union, selected } of resolved.choices) {
    const options = union?.alternatives[selected]?.tags.get(String(key));
    if (options?.length === 1) return [copyOf(options[0]?.value)];
  }
  return undefined;
}

/** Writes defaults, and the values that must exist. One serves one load or edit, and bounds its work. */
export class Filler {
  #budget: number = LIMITS.filledValues;
  /** The slots being created right now; meeting one again means that the schema is recursive. */
  readonly #creating: Slot[] = [];

  constructor(readonly mode: DefaultsMode) {}

  get isExhausted(): boolean {
    return this.#budget <= 0;
  }

  /** Completes whatever is at this place, or starts it if it has a default or must exist. */
  fill(place: Place): Cell {
    if (place.value !== undefined) return this.mode === 'fill' ? this.#fillInside(place) : place;
    const { meta, slot, role } = place;
    if (meta.cleared || meta.draft || slot.isForbidden) return place;
    const preset = this.mode === 'fill' ? defaultOf(place) : undefined;
    if (preset !== undefined) {
      return this.#create(
        place.with({ value: copyOf(preset), meta: isObject(preset) ? { ...meta, implicit: true } : meta }),
      );
    }
    return role === 'optional' ? place : this.start(place);
  }

  /** The least that the place can hold, whether or not it is required. Nothing, if only the person knows. */
  start(absent: Place): Cell {
    const place = absent.pinned();
    const { kind, shape, role } = place;
    let value: unknown;
    if (kind === 'boolean') value = false;
    else if (shape.constant) value = copyOf(shape.constant[0]);
    else if (kind === 'null') value = null;
    else if (kind === 'object') value = {};
    else if (kind === 'array') value = [];
    else if (role === 'row') return this.blank(absent);
    else return absent;
    return this.#create(
      place.with({ value, meta: { ...place.meta, placeholder: true, implicit: kind === 'object' } }),
    );
  }

  /** What stands in a row that holds nothing. A number has no empty form, and `0` would be invented. */
  blank(place: Place): Cell {
    const { kind, shape, resolved } = place;
    const isOpen =
      kind === 'json' && !shape.types && !resolved.choices.some(({ id }) => place.meta.choices?.has(id));
    const isText = kind === 'string' || isOpen || (kind === 'enum' && shape.types?.includes('string'));
    const { meta } = isOpen ? place : place.pinned();
    return { value: isText ? '' : null, meta: { ...meta, placeholder: true } };
  }

  /** Fills the children of an object that has just come to exist. */
  fillObject(object: Place): Cell {
    let place = object.pinned();
    const filled = new Set<string>();
    const seen = new Set<unknown>();
    // What is always there goes first: its defaults decide which conditions hold.
    const isUnconditional = (name: string): boolean =>
      place.shape.steady.some(({ rules }) => rules.properties?.has(name));
    const hasConditions = place.shape.parts.length > place.shape.steady.length;
    let names = [...new Set([...place.shape.members.named, ...keysOf(place.value)])];
    if (hasConditions) names = names.filter(isUnconditional);
    else seen.add(place.shape);

    for (;;) {
      const changes = new Map<string, Cell>();
      for (const name of filled) if (!place.shape.members.named.has(name)) changes.set(name, EMPTY_CELL);
      for (const name of names) {
        if (changes.has(name)) continue;
        const { value } = childCell(place, name);
        if (value === undefined) filled.add(name);
        if (value === undefined || isContainer(value)) changes.set(name, this.fillChild(place, name));
      }
      place = place.with(withChildren(place, changes));
      if (seen.has(place.shape)) return place.pinned();
      seen.add(place.shape);
      names = [...new Set([...place.shape.members.named, ...keysOf(place.value)])];
    }
  }

  fillChild(parent: Place, key: Key): Cell {
    const child = parent.child(key);
    const isMissing = child.value === undefined && child.role === 'required' && !child.meta.cleared;
    const tag = isMissing ? tagValue(parent, key) : undefined;
    const filled = this.fill(child);
    return tag && filled.value === undefined
      ? { value: tag[0], meta: { ...child.meta, placeholder: true } }
      : filled;
  }

  #create(place: Place): Cell {
    const { slot, value, meta } = place;
    // A deep value costs more to show, and only a schema that multiplies makes many of them.
    this.#budget -= 1 + (this.#creating.length >> 2);
    if (!isContainer(value)) return place;
    if (this.isExhausted || this.#creating.includes(slot) || this.#creating.length >= LIMITS.nesting) {
      return place.role === 'row' ? place : EMPTY_CELL;
    }
    this.#creating.push(slot);
    const cell = isArray(value) && meta.placeholder ? this.#fillToMinimum(place) : this.#fillInside(place);
    this.#creating.pop();
    return cell;
  }

  #fillInside(place: Place): Cell {
    const { value } = place;
    if (!isContainer(value) || !fitsType(value, place.kind)) return place;
    if (!isArray(value)) return this.fillObject(place);
    const changes = new Map<number, Cell>();
    value.forEach((item, index) => isContainer(item) && changes.set(index, this.fill(place.child(index))));
    return withChildren(place.pinned(), changes);
  }

  #fillToMinimum(place: Place): Cell {
    const count = multiChoiceOptions(place.shape) ? 0 : (place.shape.limit('minItems') ?? 0);
    const items = new Map<number, Cell>();
    for (let index = 0; index < Math.min(count, LIMITS.filledItems) && !this.isExhausted; index++) {
      this.#budget--;
      items.set(index, this.newRow(place.child(index)));
    }
    return withChildren(place, items);
  }

  /** A new item or map value. */
  newRow(place: Place): Cell {
    const empty = place.with({
      value: undefined,
      meta: place.meta.choices ? { choices: place.meta.choices } : {},
    });
    const cell = this.fill(empty);
    return cell.value === undefined ? this.blank(empty) : withMeta(cell, { implicit: false });
  }
}
