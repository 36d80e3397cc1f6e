import { buildField } from '../fields/build.js';
import { sources } from '../fields/children.js';
import type { Source } from '../fields/context.js';
import { NO_ERRORS } from '../fields/error-tree.js';
import type { Field } from '../fields/types.js';
import type { Path } from '../json/value.js';
import { Model } from '../shape/model.js';
import { editAll } from '../state/batch.js';
import { Filler, type DefaultsMode } from '../state/fill.js';
import type { Cell } from '../state/meta.js';
import type { Place } from '../state/place.js';
import { isNote, reduce, rootPlace, type Action, type Edit } from '../state/reduce.js';
import type { PostedTexts } from './controls.js';
import { accessoryName, nameAt } from './names.js';
import type { Snapshot } from './snapshot.js';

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
    { cell, awaitsAnswers }: Snapshot,
    texts: PostedTexts,
    onField?: () => void,
  ) {
    const { settings, place, ...rest } = sourceOf(form);
    const host = {
      ...settings.host,
      dispatch: (...actions: Action[]) => void this.#actions.push(...actions),
      locate: (_: unknown, path: Path) => path,
      rootValue: () => cell.value,
      nextId: () => (onField?.(), ''),
    };
    const { model } = place.slot;
    const drawnBy = awaitsAnswers ? model : new Model(model.rootNode, model.evaluator, true);
    const wasPosted = (path: Path): boolean =>
      texts.has(nameAt(path)) || texts.has(accessoryName('key', nameAt(path)));
    const source = {
      ...rest,
      settings: { ...settings, host, wasPosted },
      place: rootPlace(drawnBy, cell),
      errors: NO_ERRORS,
    };
    this.root = buildField(source, undefined);
  }

  /** A state after all that was collected. */
  appliedTo(cell: Cell, defaults: DefaultsMode): Place {
    const place = stateOf(this.form);
    const filler = new Filler(defaults, sourceOf(this.form).settings.empty);
    const notes = this.#actions.filter(isNote);
    const edits = this.#actions.filter((action): action is Edit => !isNote(action));
    const noted = notes.reduce((state, note) => reduce(place.slot.model, state, note, filler), cell);
    return editAll(place.with(noted), edits, filler);
  }
}
