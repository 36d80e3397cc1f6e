import {
  cached,
  Filler,
  type BoundValue,
  type Extension,
  type FieldMaker,
  type FieldMakers,
  type Path,
  type TrackedValue,
} from '../../core/extension.js';
import {
  deepEqual,
  entriesOf,
  fromPointer,
  isObject,
  lastResult,
  type FieldLogic,
  type FormError,
  type FormStore,
} from '../../core/internal.js';
import { Computing, written, type Write } from './computing.js';
import { makerFor } from './fields.js';
import { matchesOf, valueAlong } from './pointers.js';
import { Site, type Surroundings } from './site.js';
import { send, Upload } from './upload.js';
import { errorsOf, matters, unlisted } from './verdict.js';

/** A computed value may bring fields that compute too. More rounds than these are a cycle through conditions. */
const MOST_ROUNDS = 20;

/** In a browser; on a server that draws a form; on one that reads a post, and believes none of it. */
export type Purpose = 'edit' | 'render' | 'read';

/** Runs a form's `logic`: finds the values that it names, and keeps their functions' answers up to date. */
export class Engine implements Extension, Surroundings {
  errors: readonly FormError[] = [];
  makers: FieldMakers = new Map();
  cyclic: ReadonlySet<Site> = new Set();
  /** Until this is false, nothing runs. */
  isPaused = false;
  /** On a server: says that a choice which the options lack was stored like that, and so stays. */
  wasStored?: (site: Site) => boolean;
  #sites = new Map<string, Site>();
  #root: BoundValue;
  #computing?: Computing;
  #loads: number;
  #next?: { readonly promise: Promise<void>; resolve(): void };
  #isFollowing = false;
  readonly #uploads = new WeakMap<Site, Set<Upload>>();
  readonly #makers = new WeakMap<Site, (...shown: unknown[]) => FieldMaker>();

  constructor(
    readonly store: FormStore,
    readonly purpose: Purpose,
  ) {
    this.#root = store.dataState.edited;
    this.#loads = store.dataState.loads;
    store.dataState.extension = this;
  }

  get context(): unknown {
    return this.store.config.context;
  }

  get isPatient(): boolean {
    return this.purpose !== 'edit';
  }

  get canSearch(): boolean {
    return this.purpose === 'edit';
  }

  readonly handOut = (value: unknown): unknown => this.store.dataState.mirror.handOut(value);

  valueAt(segments: Path, reader: Site): unknown {
    this.#computing?.prepare(segments, reader);
    return valueAlong((this.#computing?.root ?? this.#root).value, segments);
  }

  changed(): void {
    if (!this.#isFollowing) this.store.amend();
  }

  uploadsAt(site: Site): Set<Upload> {
    return cached(this.#uploads, site, () => new Set<Upload>());
  }

  get pending(): Promise<void> | undefined {
    const isWaiting = [...this.#sites.values()].some(
      (site) =>
        site.runs.some((run) => run.state === 'pending' && (this.isPatient || matters(site, run))) ||
        [...this.uploadsAt(site)].some(({ state }) => state === 'pending'),
    );
    if (!isWaiting) return undefined;
    let resolve = (): void => undefined;
    this.#next ??= { promise: new Promise<void>((done) => (resolve = done)), resolve };
    return this.#next.promise;
  }

  retry(): void {
    const failed = [...this.#sites.values()].flatMap((site) =>
      site.runs.filter((run) => run.state === 'failed' && matters(site, run)),
    );
    for (const run of failed) run.stop();
    if (failed.length) this.changed();
  }

  follow(start: BoundValue, isEdit: boolean): TrackedValue {
    if (this.isPaused) return start;
    const { defaults, empty, mirror, loads } = this.store.dataState;
    const filler = new Filler(defaults, empty);
    if (loads !== this.#loads) for (const site of this.#sites.values()) this.#startAfresh(site);
    this.#loads = loads;
    this.#isFollowing = true;
    this.#root = start;
    try {
      for (let round = 1, before; before !== this.#root; round++) {
        before = this.#root;
        const computing = (this.#computing = new Computing(before, this.#findSites(), filler, (value, old) =>
          mirror.takeIn(value, old),
        ));
        computing.run();
        this.#computing = undefined;
        this.#root = computing.root;
        this.cyclic = computing.cyclic;
        if (round === MOST_ROUNDS) {
          this.cyclic = new Set(computing.groups.flatMap(([, sites]) => sites));
          break;
        }
        // The others wait for the values to settle.
        if (this.#root === before) this.#updateRuns(isEdit, filler);
      }
      this.#publish();
    } finally {
      this.#isFollowing = false;
    }
    return this.#root;
  }

  makersFor(root: BoundValue): FieldMakers {
    const sites = [...this.#sitesIn(root, new Map()).sites.values()];
    return new Map(sites.map((site) => [site.pointer, makerFor(site, [], this.#uploader(site))]));
  }

  #sitesIn(
    root: BoundValue,
    known: ReadonlyMap<string, Site>,
  ): { sites: Map<string, Site>; computed: [Path, Site[]][] } {
    const sites = new Map<string, Site>();
    const computed: [Path, Site[]][] = [];
    for (const [key, rules] of entriesOf(this.store.config.logic) as [string, FieldLogic][]) {
      if (!isObject(rules) || (key && !key.startsWith('/'))) continue;
      const pattern = fromPointer(key);
      const matched = matchesOf(root, pattern).map((match) => {
        const earlier = sites.get(match.identity);
        const site = earlier ?? known.get(match.identity) ?? new Site(this);
        site.rules = earlier ? { ...earlier.rules, ...rules } : rules;
        site.moveTo(match);
        sites.set(match.identity, site);
        return site;
      });
      if (rules.compute) computed.push([pattern, matched]);
    }
    return { sites, computed };
  }

  #findSites(): [Path, Site[]][] {
    const { sites, computed } = this.#sitesIn(this.#root, this.#sites);
    for (const [identity, site] of this.#sites) {
      if (sites.has(identity)) continue;
      this.#startAfresh(site);
      for (const run of site.runs) run.stop();
    }
    this.#sites = sites;
    return computed;
  }

  /** What the person had begun belongs to data that has gone. */
  #startAfresh(site: Site): void {
    site.mustBeListed = false;
    for (const upload of this.uploadsAt(site)) upload.drop();
  }

  #updateRuns(isEdit: boolean, filler: Filler): void {
    const writes: Write[] = [];
    for (const site of this.#sites.values()) {
      const { options, check, search, labelOf } = site.rules;
      if (!options && !check && !search && !labelOf && site.check.state === 'idle') continue;
      site.updateOptions(isEdit);
      site.updateLabels();
      site.updateSearch();
      if (this.purpose !== 'render') site.updateCheck(isEdit);
      if (this.purpose === 'read') site.mustBeListed = !!options && !this.wasStored?.(site);
      else if (site.mustBeListed && site.listed) {
        site.mustBeListed = false;
        const gone = unlisted(site);
        const rest = site.chosen.filter((value) => !gone.includes(value));
        const isList = site.bound.kind === 'array' && (rest.length || site.bound.role !== 'optional');
        if (gone.length) writes.push([site.path, isList ? rest : undefined]);
      }
    }
    if (writes.length) this.#root = this.#root.with(written(this.#root, writes, filler));
  }

  #uploader(site: Site): (file: File) => Promise<unknown> {
    if (this.purpose !== 'edit')
      return (file) => send(site, file, new AbortController().signal, () => undefined);
    return async (file) => {
      const uploads = this.uploadsAt(site);
      if (site.bound.kind !== 'array') for (const earlier of uploads) earlier.drop();
      new Upload(site, file, uploads, (value) => this.store.setValue(site.path, value)).start();
      return null;
    };
  }

  /** Tells the store what to show, and wakes those who wait. */
  #publish(): void {
    const { language } = this.store;
    const errors: FormError[] = [];
    const makers = new Map<string, FieldMaker>();
    for (const site of this.#sites.values()) {
      const uploads = [...this.uploadsAt(site)];
      const own = errorsOf(site, uploads, this.cyclic.has(site), language);
      errors.push(...own);
      // An answer that took a while comes when the person has paused, and so need not wait for them to leave.
      const isEarly = ({ keyword }: FormError): boolean =>
        this.purpose === 'edit' &&
        (keyword !== 'check' || (site.check.isAsync && this.store.config.validateOn !== 'submit'));
      const early = own.filter(isEarly).map(({ message }) => message);
      const make = cached(this.#makers, site, () =>
        lastResult((messages: unknown, ..._shown: unknown[]) =>
          makerFor(site, JSON.parse(messages as string), this.#uploader(site)),
        ),
      );
      const states = [
        Object.keys(site.rules),
        site.runs.map(({ state }) => state),
        uploads.map(({ file, state, percent }) => [file.name, state, percent]),
      ];
      makers.set(
        site.pointer,
        make(JSON.stringify(early), String(states), site.options.result, site.search.result),
      );
    }
    if (!deepEqual(errors, this.errors)) this.errors = errors;
    if (
      makers.size !== this.makers.size ||
      [...makers].some(([pointer, maker]) => this.makers.get(pointer) !== maker)
    )
      this.makers = makers;
    this.#next?.resolve();
    this.#next = undefined;
  }
}
