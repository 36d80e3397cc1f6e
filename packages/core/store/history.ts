import { LIMITS } from '../limits.js';

/** Undo and redo. A run of steps with one label, such as typing in one field, is one step. */
export class History<State> {
  #past: State[] = [];
  #future: State[] = [];
  #run?: string;

  record(before: State, run?: string): void {
    if (run === undefined || run !== this.#run)
      this.#past = [...this.#past.slice(1 - LIMITS.undoSteps), before];
    this.#run = run;
    this.#future = [];
  }

  copy(change = (state: State): State => state): History<State> {
    const copy = new History<State>();
    copy.#past = this.#past.map(change);
    copy.#future = this.#future.map(change);
    copy.#run = this.#run;
    return copy;
  }

  endRun(): void {
    this.#run = undefined;
  }

  undo(current: State): State | undefined {
    return this.#step(this.#past, this.#future, current);
  }

  redo(current: State): State | undefined {
    return this.#step(this.#future, this.#past, current);
  }

  #step(from: State[], to: State[], current: State): State | undefined {
    this.endRun();
    if (from.length) to.push(current);
    return from.pop();
  }
}
