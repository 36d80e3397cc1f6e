import { findExcess } from '../json/measure.js';
import { copyOf } from '../json/mirror.js';
import { deepEqual, isArray, isContainer, keysOf } from '../json/value.js';
import { LIMITS } from '../limits.js';
import { multiChoiceOptions } from '../shape/entries.js';
import type { Slot } from '../shape/model.js';
import { fitsType } from '../shape/types.js';
import { childCell, withChildren, withMeta } from './cell.js';
import { EMPTY_CELL, lasting, type Cell } from './meta.js';
import type { Place } from './place.js';
import { tagValue, writtenTag } from './tags.js';

export type DefaultsMode = 'fill' | 'hint';

/** What clearing an optional value that may be `null` writes. */
export type EmptyMode = 'omit' | 'null';

/** The most specific default that the schema itself accepts, and that suits the branch the person chose. */
export function defaultOf({ shape, slot, meta, kind }: Place): unknown {
  for (const part of slot.applied ? [...slot.bySpecificity, ...shape.parts] : shape.parts) {
    const value = part.keyword('default');
    if (value === undefined || findExcess(value)) continue;
    const { evaluator } = slot.model;
    const suitsChoice = (): boolean =>
      shape.steady.every((other) => evaluator.accepts(other, value)) &&
      (kind === 'enum' || kind === 'json' || fitsType(value, kind));
    if (slot.accepts(value) && evaluator.accepts(part, value) && (!meta.choices || suitsChoice()))
      return value;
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
  fill(place: Place): Cell {
    const { meta, slot, role } = place;
    const isThere = place.value !== undefined;
    if (isThere ? this.mode === 'hint' : meta.cleared || meta.draft || slot.isForbidden) return place;
    const takesDefault = this.mode === 'fill' && (!isThere || (meta.defaulted && !meta.edited));
    const preset = takesDefault
      ? defaultOf(isThere ? place.with({ value: undefined, meta }) : place)
      : undefined;
    if (preset === undefined || deepEqual(preset, place.value))
      return isThere ? this.#fillInside(place) : role === 'optional' ? place : this.start(place);
    const written = {
      ...(isThere ? lasting(meta) : meta),
      defaulted: true,
      edited: false,
      placeholder: false,
    };
    const cell = this.#create(
      place.with({
        value: copyOf(preset),
        meta: isContainer(preset) ? { ...written, implicit: true, preset: true } : written,
      }),
    );
    return isThere && deepEqual(cell.value, place.value) ? place : cell;
  }

  /** The least that the place can hold, whether or not it is required. Nothing, if only the person knows. */
  start(absent: Place): Cell {
    const place = absent.pinned();
    const { kind, shape, role } = place;
    let value: unknown;
    if (kind === 'boolean') value = false;
    else if (shape.constant && typeof shape.constant[0] !== 'boolean') value = copyOf(shape.constant[0]);
    else if (kind === 'null') value = null;
    else if (kind === 'object') value = {};
    else if (kind === 'array') value = [];
    else if (role === 'row') return this.blank(absent);
    else return absent;
    return this.#create(
      place.with({
        value,
        meta: { ...place.meta, placeholder: true, edited: false, implicit: isContainer(value) },
      }),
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
    /** The values written here, each with the subschemas that it was written for. */
    const filled = new Map<string, Slot>();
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
      const { named, waiting } = place.shape.members;
      for (const name of filled.keys()) {
        if (!named.has(name) || waiting.has(name)) changes.set(name, childCell(object, name));
      }
      for (const name of names) {
        if (changes.has(name)) continue;
        const slot = place.shape.child(name);
        const cell = childCell((filled.get(name) ?? slot) === slot ? place : object, name);
        if (cell.value === undefined) filled.set(name, slot);
        if (cell.value === undefined || isContainer(cell.value) || cell.meta.defaulted)
          changes.set(name, this.fillChild(place, name, cell));
      }
      place = place.with(withChildren(place, changes));
      if (seen.has(place.shape)) return place.pinned();
      seen.add(place.shape);
      names = [...new Set([...place.shape.members.named, ...keysOf(place.value)])];
    }
  }

  /** Fills in a property, starting from `cell`. */
  fillChild(parent: Place, key: string, cell: Cell): Cell {
    if (cell.value === undefined && parent.shape.members.waiting.has(key)) return cell;
    const child = parent.child(key).with(cell);
    const isMissing = child.value === undefined && child.role === 'required' && !child.meta.cleared;
    const tag = isMissing ? tagValue(parent, key) : undefined;
    const filled = this.fill(child);
    return tag && filled.value === undefined ? writtenTag(tag) : filled;
  }

  /** Lengthens a tuple as far as its positions have defaults, unless one on the way has no valid start. */
  fillPositions(tuple: Place): Cell {
    const added: [number, Cell][] = [];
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
      const cell = this.newRow(position);
      if (position.meta.cleared || position.meta.draft || !position.slot.accepts(cell.value)) break;
      added.push([length + added.length, cell]);
    }
    return withChildren(
      tuple,
      new Map(added.slice(0, added.findLastIndex(([, { meta }]) => meta.defaulted) + 1)),
    );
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
    value.forEach((item, index) => {
      if (isContainer(item) || childCell(place, index).meta.defaulted)
        changes.set(index, this.fill(place.child(index)));
    });
    return this.fillPositions(place.with(withChildren(place.pinned(), changes)));
  }

  #fillToMinimum(place: Place): Cell {
    const count = multiChoiceOptions(place.shape) ? 0 : (place.shape.limit('minItems') ?? 0);
    const items = new Map<number, Cell>();
    for (let index = 0; index < Math.min(count, LIMITS.filledItems) && !this.isExhausted; index++) {
      this.#budget--;
      items.set(index, this.newRow(place.child(index)));
    }
    return this.fillPositions(place.with(withChildren(place, items)));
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
