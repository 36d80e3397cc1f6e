import {
  lasting,
  settle,
  withChildren,
  cached,
  type BoundValue,
  type Filler,
  type Key,
  type Path,
  type TrackedValue,
} from '../../core/extension.js';
import { deepEqual } from '../../core/internal.js';
import { overlap } from './pointers.js';
import type { Site } from './site.js';

export type Write = readonly [Path, unknown];

/** Writes values as the form does its defaults: nothing counts as edited, and conditions follow. */
export function written(
  bound: BoundValue,
  writes: readonly Write[],
  filler: Filler,
  depth = 0,
): TrackedValue {
  const groups = new Map<Key, Write[]>();
  for (const write of writes) {
    const [path, value] = write;
    const key = path[depth];
    if (key !== undefined) cached(groups, key, () => []).push(write);
    else {
      const meta = { ...lasting(bound.meta), placeholder: true, cleared: value === undefined };
      if (value !== undefined) return { value, meta };
      if (bound.role === 'row') return { value: filler.blank(bound).value, meta };
      return { value: bound.role === 'required' && bound.shape.isNullable ? null : undefined, meta };
    }
  }
  const changes = new Map(
    [...groups].map(([key, inner]) => [key, written(bound.child(key), inner, filler, depth + 1)]),
  );
  return settle(filler, bound, bound.with(withChildren(bound, changes)));
}

/** One pass over the computed values. Each is brought up to date before another reads it, so none runs twice. */
export class Computing {
  /** The values that depend on themselves. */
  readonly cyclic = new Set<Site>();
  readonly #done = new Set<Site>();
  readonly #open: Site[] = [];
  #writes: Write[] = [];

  constructor(
    public root: BoundValue,
    /** The sites that compute, by their pattern. */
    readonly groups: readonly (readonly [Path, readonly Site[]])[],
    readonly filler: Filler,
    readonly takeIn: (value: unknown, old: unknown) => unknown,
  ) {}

  run(): void {
    for (const [, sites] of this.groups) for (const site of sites) this.#update(site);
    this.#flush();
  }

  /** Call before reading there. */
  prepare(segments: Path, reader: Site): void {
    for (const [pattern, sites] of this.groups) {
      if (!overlap(segments, pattern)) continue;
      for (const site of sites) {
        if (!overlap(segments, site.path)) continue;
        const at = this.#open.indexOf(site);
        // Reading a group that holds the value is no cycle: few who do that look at the value.
        if (at >= 0 && segments.length >= site.path.length)
          for (const member of this.#open.slice(at)) this.cyclic.add(member);
        else if (at < 0 && site !== reader) this.#update(site);
      }
      this.#flush();
    }
  }

  #update(site: Site): void {
    if (this.#done.has(site) || site.isDormant) return;
    this.#open.push(site);
    const { compute, bound, path } = site;
    if (compute.isStale) site.startCompute();
    this.#open.pop();
    this.#done.add(site);
    if (compute.state === 'pending') return;
    const isValue =
      compute.state === 'done' &&
      !this.cyclic.has(site) &&
      (typeof compute.result !== 'number' || Number.isFinite(compute.result));
    const value = isValue ? this.takeIn(compute.result, bound.value) : undefined;
    const isBlank =
      bound.value === undefined || (!!bound.meta.cleared && (bound.value === null || bound.value === ''));
    if (value === undefined ? !isBlank : !deepEqual(value, bound.value)) this.#writes.push([path, value]);
  }

  /** Writes are gathered, so that 500 rows cost one copy of their list. */
  #flush(): void {
    if (this.#writes.length) this.root = this.root.with(written(this.root, this.#writes, this.filler));
    this.#writes = [];
  }
}
