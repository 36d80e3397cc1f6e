const QUIET_MS = 1000;
const MOST_IN_A_ROW = 2;

/**
 * A function that is written inline is new on each render, and running it may cause a render. So of the copies
 * that follow each other closely with no edit between them, only the first few count as news.
 */
export class Damper<T> {
  #counted?: T;
  #latest?: T;
  #data: unknown;
  #inARow = 0;
  #lastHeard = 0;

  of(given: T, data: unknown): T {
    if (data !== this.#data) {
      this.#data = data;
      this.#inARow = 0;
      this.#counted = given;
    } else if (given !== this.#latest) {
      if (Date.now() - this.#lastHeard > QUIET_MS) this.#inARow = 0;
      if (this.#inARow++ < MOST_IN_A_ROW || String(given) !== String(this.#counted)) this.#counted = given;
      this.heard();
    }
    this.#latest = given;
    return this.#counted as T;
  }

  /** An answer has come, so a copy that follows may be its echo. */
  heard(): void {
    this.#lastHeard = Date.now();
  }

  /** Before a submit the newest one counts in any case. */
  catchUp(): void {
    this.#counted = this.#latest;
  }
}
