/** In pixels for each millisecond: some four screens a second, at which nobody reads. */
const RUSH = 4;

/** Tells whether an element is being scrolled past too fast to be seen. */
export class Pace {
  #top = NaN;
  #time = 0;

  /** Judges by the way since the last call, so a single jump after a rest is no rush. */
  isRushing(element: Element): boolean {
    const [{ top }, time] = [element.getBoundingClientRect(), performance.now()];
    const elapsed = time - this.#time;
    const isFast = elapsed < 250 && Math.abs(top - this.#top) > RUSH * elapsed;
    [this.#top, this.#time] = [top, time];
    return isFast;
  }
}
