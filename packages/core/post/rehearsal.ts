import { buildField } from '../fields/build.js';
import { sources } from '../fields/children.js';
import type { Source } from '../fields/context.js';
import { NO_ERRORS } from '../fields/error-tree.js';
import type { Field } from '../fields/types.js';
import { editAll } from '../state/batch.js';
import { Filler, type DefaultsMode } from '../state/fill.js';
import type { Cell } from '../state/meta.js';
import type { Place } from '../state/place.js';
import { isNote, reduce, type Action, type Edit } from '../state/reduce.js';

const sourceOf = (root: Field): Source => sources.get(root) as Source;

/** The state behind a form's root field. */
export const stateOf = (root: Field): Place => sourceOf(root).place;

/** Puts a form in another state, as one step. */
export const restore = (root: Field, { value, meta }: Cell): void =>
  sourceOf(root).settings.host.dispatch({ type: 'restore', path: [], cell: { value, meta } });

/** The fields that a form would have in some state. What is done to them is collected, and changes nothing. */
export class Rehearsal {
  readonly root?: Field;
  readonly #actions: Action[] = [];

  /** `onField` is called for each field that is made, and may throw to say that there are too many. */
  constructor(
    readonly form: Field,
    cell: Cell,
    onField?: () => void,
  ) {
    const { settings, place, ...rest } = sourceOf(form);
    const host = {
      ...settings.host,
      dispatch: (...actions: Action[]) => void this.#actions.push(...actions),
      rootValue: () => cell.value,
      nextId: () => (onField?.(), ''),
    };
    const source = { ...rest, settings: { ...settings, host }, place: place.with(cell), errors: NO_ERRORS };
    this.root = buildField(source, undefined);
  }

  /** A state after all that was collected. */
  appliedTo(cell: Cell, defaults: DefaultsMode): Place {
    const place = stateOf(this.form);
    const filler = new Filler(defaults);
    const notes = this.#actions.filter(isNote);
    const edits = this.#actions.filter((action): action is Edit => !isNote(action));
    const noted = notes.reduce((state, note) => reduce(place.slot.model, state, note, filler), cell);
    return editAll(place.with(noted), edits, filler);
  }
}
