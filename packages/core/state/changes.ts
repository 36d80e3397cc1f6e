import { isArray, isContainer, isObject, keysOf, own } from '../json/value.js';
import { freeKey, newEntrySlot } from '../shape/entries.js';
import type { Reading } from '../text/reading.js';
import { childCell, rememberedKeys, rowsOf, withChild, withMeta, withRows, type Row } from './cell.js';
import type { Change } from './edit.js';
import { birthOf, emptied, pruned } from './emptying.js';
import type { Filler } from './fill.js';
import { BY_PERSON, EMPTY_CELL, lasting, originOf, type Cell } from './meta.js';
import { Place } from './place.js';
import { settle } from './settle.js';

/** Sets or clears a value. With `text`, that is what the person typed to get it. */
export const setValue =
  ({ value, problem }: Reading, { text, undone }: { text?: string; undone?: boolean }): Change =>
  (place, filler) => {
    const { meta, kind, shape } = place;
    const wasBlank = place.value === undefined && !meta.draft;
    const becomesNull = shape.isNullable && (place.role === 'required' || shape.constant?.[0] === null);
    if (wasBlank && value === undefined && !problem && !text) {
      if (!becomesNull && kind !== 'null') return place;
      return { value: null, meta: { ...lasting(meta), cleared: true } };
    }
    let cell: Cell = { value, meta: { ...lasting(meta), undone } };
    // Half-edited JSON leaves the last good value in place: it may be a lot to lose.
    if (problem && isContainer(place.value)) cell = { value: place.value, meta: cell.meta };
    else if (value === undefined)
      cell = emptied(place, filler, { ...cell.meta, cleared: true, undone: meta.edited });
    else if (isArray(value) && kind === 'array' && text === undefined)
      cell = pruned(place.with(withMeta(cell, birthOf(place))), filler);
    if (text === undefined) return cell;
    const origin = originOf(place);
    return withMeta(cell, { draft: { text, value: cell.value, problem, origin } });
  };

/** Rows and entries decide conditions too, as with `contains` or `dependencies`. */
const restructured = (place: Place, cell: Cell, filler: Filler): Cell =>
  settle(filler, place, place.with(withMeta(cell, { ...BY_PERSON, cleared: false, touched: true })));

const changeRows =
  (change: (rows: Row[], place: Place, filler: Filler) => void): Change =>
  (place, filler) => {
    if (place.kind !== 'array' || !isArray(place.value ?? [])) return place;
    const rows = rowsOf(place);
    change(rows, place, filler);
    const list = place.with(withRows(withMeta(place, birthOf(place)), rows));
    const filled = place.value == null ? filler.fillPositions(list) : list;
    return pruned(place.with(restructured(place, filled, filler)), filler);
  };

const addItem = changeRows((rows, place, filler) => rows.push(filler.newRow(place.child(rows.length))));

export const insertItem = (index: number, value: unknown): Change =>
  changeRows((rows) => rows.splice(index, 0, { value, meta: {} }));

export const moveItem = (from: number, to: number): Change =>
  changeRows((rows) => rows.splice(to, 0, ...rows.splice(from, 1)));

export const copyItem = (index: number): Change =>
  changeRows((rows) =>
    rows.splice(index + 1, 0, ...rows.slice(index, index + 1).map(({ value, meta }) => ({ value, meta }))),
  );

const started = (place: Place, filler: Filler, implicit: boolean): Place =>
  isObject(place.value)
    ? place
    : place.with(
        filler.fillObject(
          place.with({
            value: {},
            meta: { ...place.meta, ...birthOf(place), ...BY_PERSON, implicit, cleared: false },
          }),
        ),
      );

/** Makes an absent object exist, to stay until it is cleared. */
export const open: Change = (place, filler) => started(place, filler, false);

export const add: Change = (place, filler) => {
  if (place.kind !== 'object') return addItem(place, filler);
  const object = started(place, filler, true);
  const key = freeKey(object.shape, object.value);
  const entry = filler.newRow(new Place(newEntrySlot(object.shape, key), EMPTY_CELL, 'row'));
  const keys = rememberedKeys(object).map((old) => (old === key ? undefined : old));
  return restructured(object, withChild(withMeta(object, { keys }), key, entry), filler);
};

export const remove =
  (key: string | number): Change =>
  (place, filler) => {
    if (typeof key === 'number') return changeRows((rows) => rows.splice(key, 1))(place, filler);
    return pruned(place.with(restructured(place, withChild(place, key, EMPTY_CELL), filler)), filler);
  };

export const rename =
  (from: string, to: string): Change =>
  (place, filler) => {
    const entry = childCell(place, from);
    if (entry.value === undefined || (from === to && entry.meta.refusedKey === undefined)) return place;
    if (from === to || own(place.value, to) !== undefined) {
      return withChild(place, from, withMeta(entry, { refusedKey: from === to ? undefined : to }));
    }
    let moved = withMeta(entry, { refusedKey: undefined });
    // An entry that is still blank starts again as what its new name asks for.
    const target = new Place(place.shape.child(to), EMPTY_CELL, 'row');
    const asksForOther = target.slot !== newEntrySlot(place.shape, from) && target.slot.nodes.length > 0;
    if (entry.meta.placeholder && asksForOther && !target.slot.isForbidden) moved = filler.newRow(target);

    const keys = rememberedKeys(place).map((key) => (key === from ? to : key === to ? undefined : key));
    const value = Object.fromEntries(
      keysOf(place.value).map((key) => (key === from ? [to, moved.value] : [key, own(place.value, key)])),
    );
    const children = new Map(place.meta.children).set(to, moved.meta);
    children.delete(from);
    return restructured(place, { value, meta: { ...place.meta, keys, children } }, filler);
  };
