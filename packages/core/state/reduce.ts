import { deepEqual, type Key, type Path } from '../json/value.js';
import type { Model } from '../shape/model.js';
import type { Reading } from '../text/reading.js';
import { add, copyItem, insertItem, moveItem, open, remove, rename, setValue } from './changes.js';
import { choose } from './choose.js';
import { editAt, noteAt, type Change } from './edit.js';
import type { Filler } from './fill.js';
import type { TrackedValue, Meta } from './meta.js';
import { BoundValue } from './bound-value.js';

/** Something that the person did to the value at `path`. */
export type Edit = { readonly path: Path } & (
  | { readonly type: 'set'; readonly reading: Reading; readonly text?: string; readonly undone?: boolean }
  | { readonly type: 'choose'; readonly id: string; readonly index: number }
  | { readonly type: 'add' | 'open' }
  | { readonly type: 'restore'; readonly tracked: TrackedValue }
  | { readonly type: 'insert'; readonly index: number; readonly value: unknown }
  | { readonly type: 'remove'; readonly key: Key }
  | { readonly type: 'move'; readonly from: number; readonly to: number }
  | { readonly type: 'copy'; readonly index: number }
  | { readonly type: 'rename'; readonly from: string; readonly to: string }
);

/** Something that the person did that changes no data. */
export type Note = { readonly path: Path } & (
  | { readonly type: 'touch'; readonly demand?: boolean }
  | { readonly type: 'show'; readonly id: string; readonly index: number }
);

export type Action = Edit | Note;

export const isNote = (action: Action): action is Note => action.type === 'touch' || action.type === 'show';

export const boundRoot = (model: Model, state: TrackedValue): BoundValue =>
  new BoundValue(model.root, state, 'required', model.ui);

export function changeFor(edit: Edit): Change {
  switch (edit.type) {
    case 'set':
      return setValue(edit.reading, edit);
    case 'choose':
      return choose(edit.id, edit.index);
    case 'add':
      return add;
    case 'open':
      return open;
    case 'restore':
      return ({ value }) =>
        deepEqual(value, edit.tracked.value) ? { value, meta: edit.tracked.meta } : edit.tracked;
    case 'insert':
      return insertItem(edit.index, edit.value);
    case 'remove':
      return remove(edit.key);
    case 'move':
      return moveItem(edit.from, edit.to);
    case 'copy':
      return copyItem(edit.index);
    case 'rename':
      return rename(edit.from, edit.to);
  }
}

function noted(meta: Meta, note: Note): Meta {
  if (note.type === 'show') return { ...meta, panels: new Map(meta.panels).set(note.id, note.index) };
  if (note.demand) return { ...meta, demanded: true };
  const { touched, draft } = meta;
  return touched && (!draft || draft.left)
    ? meta
    : { ...meta, touched: true, draft: draft && { ...draft, left: true } };
}

/** The state after an action. It shares whatever the action did not touch. */
export function reduce(model: Model, state: TrackedValue, action: Action, filler: Filler): TrackedValue {
  const { value, meta } = isNote(action)
    ? noteAt(state, action.path, (old) => noted(old, action))
    : editAt(boundRoot(model, state), action.path, changeFor(action), filler);
  return { value, meta };
}
