import { boundRoot, Filler, type TrackedValue } from '../../core/extension.js';
import { deepEqual } from '../../core/internal.js';
import { activeIn, type Feature, type FeatureController, type FormHost } from '../../element/kit/index.js';
import { distance, merged } from './merge.js';

/** A page that is further behind than this has started from something else. */
const MOST_REMEMBERED = 500;

/** Takes new data for the same record as a patch on whichever earlier data the page made it from. */
class Patcher implements FeatureController {
  /** The states that the page has been able to see, the newest first. */
  #seen: TrackedValue[] = [];
  #loads?: number;

  constructor(readonly host: FormHost) {
    host.element.addEventListener('data', () => this.hostUpdate(), { capture: true });
  }

  hostUpdate(): void {
    const { state, loads } = this.host.store()?.dataState ?? {};
    if (loads !== this.#loads) this.#seen = [];
    this.#loads = loads;
    if (state && state.value !== this.#seen[0]?.value)
      this.#seen = [state, ...this.#seen.slice(0, MOST_REMEMBERED)];
  }

  readonly patch = (given: unknown, isAnswer: boolean): void => {
    const store = this.host.store();
    if (!store) return;
    const data = store.dataState;
    const { state, mirror } = data;
    this.hostUpdate();
    store.acknowledge();
    const theirs = mirror.takeIn(given, state.value);
    const base = isAnswer ? state : this.#baseOf(theirs, state);
    let present = merged(base, state, theirs, false);
    if (present.value === state.value) return;
    // Data for a form that nobody has touched is the record itself, arriving late.
    if (!state.meta.edited)
      present = new Filler(data.defaults, data.empty).fill(boundRoot(data.model, present));
    // An answer to an edit is a part of that edit, and goes with it.
    data.rewrite(present, (past) =>
      isAnswer && state.meta.edited ? past : merged(state, past, present.value, true),
    );
  };

  #baseOf(theirs: unknown, now: TrackedValue): TrackedValue {
    let [base, least] = [now, distance(now.value, theirs)];
    for (const earlier of this.#seen) {
      if (least === 0) break;
      const apart = distance(earlier.value, theirs);
      if (apart < least) [base, least] = [earlier, apart];
    }
    // Earlier data with no change at all is a late echo while the person is at work, and else the page's own Undo.
    const { ownerDocument } = this.host.element;
    const isElsewhere = !activeIn(this.host.element) && ownerDocument.activeElement !== ownerDocument.body;
    return isElsewhere && deepEqual(base.value, theirs) ? now : base;
  }
}

const feature: Feature = { attach: (host) => new Patcher(host) };
export default feature;
