import { isArray, isContainer, isObject, keysOf, own } from '../json/value.js';
import { freeKey, newEntrySlot } from '../shape/entries.js';
import type { Reading } from '../text/reading.js';
import { trackedChild, rememberedKeys, rowsOf, withChild, withMeta, withRows, type Row } from './tracked.js';
import type { Change } from './edit.js';
import { birthOf, emptied, pruned } from './emptying.js';
import type { Filler } from './fill.js';
import { BY_PERSON, ABSENT, lasting, originOf, type TrackedValue } from './meta.js';
import { BoundValue } from './bound-value.js';
import { settle } from './settle.js';

/** Sets or clears a value. With `text`, that is what the person typed to get it. */
export const setValue =
  ({ value, problem }: Reading, { text, undone }: { text?: string; undone?: boolean }): Change =>
  (bound, filler) => {
    const { meta, kind, shape } = bound;
    const wasBlank = bound.value === undefined && !meta.draft;
    const becomesNull = shape.isNullable && (bound.role === 'required' || shape.constant?.[0] === null);
    if (wasBlank && value === undefined && !problem && !text) {
      if (!becomesNull && kind !== 'null') return bound;
      return { value: null, meta: { ...lasting(meta), cleared: true } };
    }
    let tracked: TrackedValue = { value, meta: { ...lasting(meta), undone } };
    // Half-edited JSON leaves the last good value in place: it may be a lot to lose.
    if (problem && isContainer(bound.value)) tracked = { value: bound.value, meta: tracked.meta };
    else if (value === undefined)
      tracked = emptied(bound, filler, { ...tracked.meta, cleared: true, undone: meta.edited });
    else if (isArray(value) && kind === 'array' && text === undefined)
      tracked = pruned(bound.with(withMeta(tracked, birthOf(bound))), filler);
    if (text === undefined) return tracked;
    const origin = originOf(bound);
    return withMeta(tracked, { draft: { text, value: tracked.value, problem, origin } });
  };

/** Rows and entries decide conditions too, as with `contains` or `dependencies`. */
const restructured = (bound: BoundValue, tracked: TrackedValue, filler: Filler): TrackedValue =>
  settle(filler, bound, bound.with(withMeta(tracked, { ...BY_PERSON, cleared: false, touched: true })));

const changeRows =
  (change: (rows: Row[], bound: BoundValue, filler: Filler) => void): Change =>
  (bound, filler) => {
    if (bound.kind !== 'array' || !isArray(bound.value ?? [])) return bound;
    const rows = rowsOf(bound);
    change(rows, bound, filler);
    // A required list that is empty again is what the form would have filled in.
    const undone = !rows.length && bound.role === 'required';
    const list = bound.with(withRows(withMeta(bound, { ...birthOf(bound), undone }), rows));
    const filled = bound.value == null ? filler.fillPositions(list) : list;
    return pruned(bound.with(restructured(bound, filled, filler)), filler);
  };

const addItem = changeRows((rows, bound, filler) => rows.push(filler.newRow(bound.child(rows.length))));

export const insertItem = (index: number, value: unknown): Change =>
  changeRows((rows) => rows.splice(index, 0, { value, meta: {} }));

export const moveItem = (from: number, to: number): Change =>
  changeRows((rows) => rows.splice(to, 0, ...rows.splice(from, 1)));

export const copyItem = (index: number): Change =>
  changeRows((rows) =>
    rows.splice(
      index + 1,
      0,
      ...rows.slice(index, index + 1).map(({ value, meta, id }) => ({ value, meta, model: id })),
    ),
  );

const started = (bound: BoundValue, filler: Filler, implicit: boolean): BoundValue =>
  isObject(bound.value)
    ? bound
    : bound.with(
        filler.fillObject(
          bound.with({
            value: {},
            meta: { ...bound.meta, ...birthOf(bound), ...BY_PERSON, implicit, cleared: false },
          }),
        ),
      );

/** Makes an absent object exist, to stay until it is cleared. */
export const open: Change = (bound, filler) => started(bound, filler, false);

export const add: Change = (bound, filler) => {
  if (bound.kind !== 'object') return addItem(bound, filler);
  const object = started(bound, filler, true);
  const key = freeKey(object.shape, object.value);
  const entry = filler.newRow(new BoundValue(newEntrySlot(object.shape, key), ABSENT, 'row'));
  const keys = rememberedKeys(object).map((old) => (old === key ? undefined : old));
  return restructured(object, withChild(withMeta(object, { keys }), key, entry), filler);
};

export const remove =
  (key: string | number): Change =>
  (bound, filler) => {
    if (typeof key === 'number') return changeRows((rows) => rows.splice(key, 1))(bound, filler);
    return pruned(bound.with(restructured(bound, withChild(bound, key, ABSENT), filler)), filler);
  };

export const rename =
  (from: string, to: string): Change =>
  (bound, filler) => {
    const entry = trackedChild(bound, from);
    if (entry.value === undefined || (from === to && entry.meta.refusedKey === undefined)) return bound;
    if (from === to || own(bound.value, to) !== undefined) {
      return withChild(bound, from, withMeta(entry, { refusedKey: from === to ? undefined : to }));
    }
    let moved = withMeta(entry, { refusedKey: undefined });
    // An entry that is still blank starts again as what its new name asks for.
    const target = new BoundValue(bound.shape.child(to), ABSENT, 'row');
    const asksForOther = target.slot !== newEntrySlot(bound.shape, from) && target.slot.nodes.length > 0;
    if (entry.meta.placeholder && asksForOther && !target.slot.isForbidden) moved = filler.newRow(target);

    const keys = rememberedKeys(bound).map((key) => (key === from ? to : key === to ? undefined : key));
    const value = Object.fromEntries(
      keysOf(bound.value).map((key) => (key === from ? [to, moved.value] : [key, own(bound.value, key)])),
    );
    const children = new Map(bound.meta.children).set(to, moved.meta);
    children.delete(from);
    return restructured(bound, { value, meta: { ...bound.meta, keys, children } }, filler);
  };
