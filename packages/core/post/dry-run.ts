import { buildField } from '../fields/build.js';
import { sources } from '../fields/children.js';
import type { FieldSource } from '../fields/context.js';
import { buildErrorTree, NO_ERRORS } from '../fields/error-tree.js';
import type { Field } from '../fields/types.js';
import type { Path } from '../json/value.js';
import { Model } from '../shape/model.js';
import { editAll } from '../state/batch.js';
import { Filler, type DefaultsMode } from '../state/fill.js';
import type { TrackedValue } from '../state/meta.js';
import type { BoundValue } from '../state/bound-value.js';
import { isNote, reduce, boundRoot, type Action, type Edit } from '../state/reduce.js';
import type { PostedTexts } from './controls.js';
import { accessoryName, nameAt } from './names.js';
import type { Snapshot } from './snapshot.js';

const sourceOf = (root: Field): FieldSource => sources.get(root) as FieldSource;

/** The state behind a form's root field. */
export const stateOf = (root: Field): BoundValue => sourceOf(root).bound;

/** Puts a form in another state, as one step. */
export const restore = (root: Field, { value, meta }: TrackedValue): void =>
  sourceOf(root).settings.host.dispatch({ type: 'restore', path: [], tracked: { value, meta } });

/** The fields that a form would have in some state. What is done to them is collected, and changes nothing. */
export class DryRun {
  readonly root?: Field;
  readonly #actions: Action[] = [];

  /** `onField` is called for each field that is made, and may throw to say that there are too many. */
  constructor(
    readonly form: Field,
    { tracked, awaitsAnswers }: Snapshot,
    texts: PostedTexts,
    onField?: () => void,
  ) {
    const { settings, bound, ...rest } = sourceOf(form);
    const host = {
      ...settings.host,
      dispatch: (...actions: Action[]) => void this.#actions.push(...actions),
      locate: (_: unknown, path: Path) => path,
      rootValue: () => tracked.value,
      nextId: () => (onField?.(), ''),
    };
    const { model } = bound.slot;
    const drawnBy = awaitsAnswers ? model : new Model(model.rootNode, model.evaluator, true);
    const wasPosted = (path: Path): boolean =>
      texts.has(nameAt(path)) || texts.has(accessoryName('key', nameAt(path)));
    const drawn = boundRoot(drawnBy, tracked);
    const source = {
      ...rest,
      settings: { ...settings, host, wasPosted },
      bound: drawn,
      errors: buildErrorTree([], NO_ERRORS, host.makersFor(drawn)),
    };
    this.root = buildField(source, undefined);
  }

  /** A state after all that was collected. */
  appliedTo(tracked: TrackedValue, defaults: DefaultsMode): BoundValue {
    const bound = stateOf(this.form);
    const filler = new Filler(defaults, sourceOf(this.form).settings.empty);
    const notes = this.#actions.filter(isNote);
    const edits = this.#actions.filter((action): action is Edit => !isNote(action));
    const noted = notes.reduce((state, note) => reduce(bound.slot.model, state, note, filler), tracked);
    return editAll(bound.with(noted), edits, filler);
  }
}
