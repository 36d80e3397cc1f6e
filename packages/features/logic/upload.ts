import { isArray, reasonOf } from '../../core/internal.js';
import type { Site } from './site.js';

/** Sends a file with the site's function, and gives what to store. */
export async function send(
  site: Site,
  file: File,
  signal: AbortSignal,
  progress: (fraction: number) => void,
): Promise<unknown> {
  const stored = await site.rules.upload?.(
    Object.assign(site.input(site.inputValue, signal), { file, progress }),
  );
  if (stored == null) throw new TypeError('The upload gave nothing to store.');
  return stored;
}

/** One file on its way. It is gone from its list once the value is stored, or the person dismisses it. */
export class Upload {
  state: 'pending' | 'failed' | 'cancelled' = 'pending';
  percent = 0;
  reason = '';
  #abort?: AbortController;

  constructor(
    readonly site: Site,
    readonly file: File,
    readonly list: Set<Upload>,
    readonly store: (value: unknown) => void,
  ) {}

  start(): void {
    const { site, file } = this;
    const { signal } = (this.#abort = new AbortController());
    const update = (changes: Partial<Pick<Upload, 'state' | 'percent' | 'reason'>>): void => {
      if (signal.aborted) return;
      Object.assign(this, changes);
      site.form.changed();
    };
    const progress = (fraction: number): void => {
      const percent = Math.round(100 * Math.max(0, Math.min(1, fraction || 0)));
      if (percent !== this.percent) update({ percent });
    };
    this.list.add(this);
    update({ state: 'pending', percent: 0 });
    send(site, file, signal, progress).then(
      (stored) => {
        if (signal.aborted) return;
        this.list.delete(this);
        const { value, kind } = site.bound;
        this.store(kind === 'array' ? [...(isArray(value) ? value : []), stored] : stored);
        site.form.changed();
      },
      (cause: unknown) => update({ state: 'failed', reason: reasonOf(cause) }),
    );
  }

  cancel(): void {
    this.#abort?.abort();
    this.state = 'cancelled';
    this.site.form.changed();
  }

  /** Says nothing to the form, so it can be called while that is changing. */
  drop(): void {
    this.#abort?.abort();
    this.list.delete(this);
  }
}
