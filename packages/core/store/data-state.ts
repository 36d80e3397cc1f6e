import { describeExcess, findExcess } from '../json/measure.js';
import { Mirror } from '../json/mirror.js';
import { toPointer } from '../json/pointer.js';
import { deepEqual } from '../json/value.js';
import { LIMITS } from '../limits.js';
import type { Model } from '../shape/model.js';
import { overwritten, viewIn } from '../state/authorship.js';
import { Filler, type DefaultsMode, type EmptyMode } from '../state/fill.js';
import { ABSENT, NO_META, type TrackedValue } from '../state/meta.js';
import type { BoundValue } from '../state/bound-value.js';
import { isNote, reduce, boundRoot, type Action } from '../state/reduce.js';
import { isSameTracked } from '../state/tracked.js';
import type { Extension } from './extension.js';
import { History } from './history.js';

/** Data from the page. */
export interface Incoming {
  readonly data: unknown;
  /** It answers an edit, and carries that on. */
  readonly answer: boolean;
  /** It loads afresh, but the open panels and the rows' elements stay. */
  readonly keepsView?: boolean;
  /** It is of another record, and loads afresh even if it is equal. */
  readonly isNewRecord?: boolean;
}

/** The data of one form through time: what was loaded, the state now, and the way back. */
export class DataState {
  readonly mirror = new Mirror();
  state: TrackedValue = ABSENT;
  /** The state as of the last edit. Leaving a field or opening a tab does not change it. */
  edited: BoundValue;
  /** Which limit the data is past. With `refused`, it is kept as it came and no form is shown. */
  excess?: string;
  refused?: { readonly data: unknown };
  isAcknowledged = false;
  empty: EmptyMode = 'omit';
  withdrawals = 0;
  /** How often the form has started afresh. */
  loads = 0;
  extension?: Extension;
  /** How to take back the last change of the data. */
  #last?: { readonly before: unknown; restore(): void };
  #loaded: unknown;
  #baseline: unknown;
  #history = new History<TrackedValue>();

  constructor(
    public model: Model,
    public defaults: DefaultsMode,
  ) {
    this.edited = boundRoot(model, ABSENT);
  }

  /** The page's copy. */
  get value(): unknown {
    return this.refused ? this.refused.data : this.mirror.handOut(this.state.value);
  }

  get dirty(): boolean {
    return !deepEqual(this.state.value, this.#baseline);
  }

  /** Takes data from the page; says whether it differs. An `answer` to an edit carries that edit on. */
  receive(given: unknown, { answer, keepsView, isNewRecord }: Omit<Incoming, 'data'>): boolean {
    const excess = findExcess(given);
    const isFresh = !!this.refused || isNewRecord;
    this.refused = excess && { data: given };
    this.excess = excess && describeExcess('data', excess);
    const value = excess ? undefined : this.mirror.takeIn(given, this.state.value);
    if (!excess && !isFresh && value !== undefined && deepEqual(value, this.state.value)) return false;
    // A page that ignores the defaults and sets its data on each render must not be told of them for ever.
    const isUntouched =
      !this.isAcknowledged && !this.state.meta.edited && this.state.value === this.#baseline;
    if (!excess && !isFresh && isUntouched && deepEqual(value, this.#loaded)) return false;
    if (answer && value !== undefined) {
      if (this.#last && deepEqual(value, this.#last.before)) this.withdraw();
      else this.#enter({ value, meta: overwritten(this.state.meta, this.state.value, value) });
    } else {
      this.#last = undefined;
      this.#loaded = value;
      this.reset(keepsView ? viewIn(this.state.meta) : NO_META);
    }
    return true;
  }

  /** Goes back to the loaded data, with its defaults. */
  reset(meta = NO_META): void {
    this.loads++;
    this.#fill({ value: this.#loaded, meta });
    this.mirror.forgetMutated(this.state.value);
    this.#baseline = this.state.value;
    this.#history = new History();
    this.isAcknowledged = false;
  }

  /** For a new schema: what the person entered stays; untouched data starts again, without the old defaults. */
  refill(): void {
    if (this.state.meta.edited || this.isAcknowledged) this.#fill(this.state);
    else this.reset();
  }

  /** Applies actions as one step; says whether anything changed. */
  apply(actions: readonly Action[]): boolean {
    const before = this.state;
    const filler = new Filler(this.defaults, this.empty);
    const after = actions.reduce((state, action) => reduce(this.model, state, action, filler), before);
    if (actions.every(isNote)) {
      this.#history.endRun();
      this.state = after;
    } else if (after.value !== before.value || after.meta !== before.meta) {
      const [first] = actions;
      this.#history.record(
        before,
        first?.type === 'set' && first.text !== undefined ? toPointer(first.path) : undefined,
      );
      this.#enter(after, true);
      this.#noteExhaustion(filler);
    }
    return after.value !== before.value || after.meta !== before.meta;
  }

  travel(direction: 'undo' | 'redo'): boolean {
    const state = this.#history[direction](this.state);
    if (!state) return false;
    this.mirror.forgetMutated(state.value);
    this.#enter(state);
    return true;
  }

  /** Lets the extension see the state again. What it changes belongs to the last step, and makes nothing dirty. */
  amend(): void {
    const followed = this.extension?.follow(boundRoot(this.model, this.state), false) ?? this.state;
    if (isSameTracked(followed, this.state)) return;
    if (!this.dirty) this.#baseline = followed.value;
    this.#show(followed);
  }

  /** Changes the present, the past and what was loaded alike, so that it is no edit and undo does not take it back. */
  rewrite(present: TrackedValue, change: (state: TrackedValue) => TrackedValue): void {
    const { dirty } = this;
    const changed = (value: unknown): unknown => change({ value, meta: NO_META }).value;
    this.#history = this.#history.copy(change);
    this.#loaded = changed(this.#loaded);
    this.#last = undefined;
    this.#enter(present);
    this.#baseline = dirty ? changed(this.#baseline) : this.state.value;
  }

  /** Runs a change so that `withdraw` can take it back. */
  tentatively(change: () => boolean): boolean {
    const { state } = this;
    const history = this.#history.copy();
    const isChanged = change();
    if (this.state.value !== state.value) {
      const restore = (): void => {
        this.#history = history;
        this.mirror.forgetMutated(state.value);
        this.#enter(state);
        this.withdrawals++;
      };
      this.#last = { before: state.value, restore };
    }
    return isChanged;
  }

  withdraw(): void {
    this.#last?.restore();
    this.#last = undefined;
  }

  #fill(tracked: TrackedValue): void {
    const filler = new Filler(this.defaults, this.empty);
    this.#enter(filler.fill(boundRoot(this.model, tracked)));
    this.#noteExhaustion(filler);
  }

  #noteExhaustion({ isExhausted }: Filler): void {
    if (isExhausted)
      this.excess = `The schema requires more than ${LIMITS.filledValues} values; the rest is not filled in.`;
  }

  #enter(state: TrackedValue, isEdit = false): void {
    this.#show(this.extension?.follow(boundRoot(this.model, state), isEdit) ?? state);
  }

  #show({ value, meta }: TrackedValue): void {
    this.state = { value, meta };
    this.edited = boundRoot(this.model, this.state);
  }
}
