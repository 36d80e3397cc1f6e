import {
  deepEqual,
  findExcess,
  toPointer,
  type DataChange,
  type FormConfig,
  type FormStore,
  type Incoming,
} from '../../core/internal.js';
import type { FeatureController } from '../feature.js';
import type { FormHost } from '../form-host.js';
import { activeIn } from '../kit/dom.js';
import { LateData } from './late-data.js';

/** The traffic of data between the page and the store: the `data` property one way, the event the other. */
export class PageData {
  /** Whether defaults changed the data, and the page has not been told. */
  owesEvent = false;
  /** Data from the page that the store has not taken in yet. An `answer` carries an edit on. */
  #incoming?: Incoming;
  /** The record that the store has, and the data that the page last gave. */
  #record: unknown;
  #given: unknown;
  #hasStore = false;
  #isInListener = false;
  /** Runs for a moment after an edit: data that is set meanwhile is the page's answer to it. */
  #answerTimer?: ReturnType<typeof setTimeout>;
  readonly #late: LateData;

  constructor(
    readonly host: FormHost,
    readonly store: FormStore,
    readonly features: readonly FeatureController[],
    readonly onIncoming: () => void,
  ) {
    this.#late = new LateData(host.element, (data) => this.#queue(data, true));
  }

  submitted(): void {
    this.#late.submitted();
  }

  get value(): unknown {
    return this.#incoming ? this.#incoming.data : this.#hasStore ? this.store.data : undefined;
  }

  set(data: unknown): void {
    const { store } = this;
    const isPrompt = this.#answerTimer !== undefined;
    this.#given = data;
    if (!this.#hasStore) return this.#queue(data, false);
    // Whether it is a patch shows only once the page has set all its properties.
    if (this.#record != null) return this.#queue(data, this.#isInListener);
    // By content, since the page may have mutated the very object that it got.
    if (data !== undefined && !this.#incoming && deepEqual(data, store.snapshot)) {
      store.acknowledge();
      this.#late.caughtUp(store.snapshot, { isPrompt });
      if (data !== store.data) this.#queue(data, isPrompt);
      return;
    }
    const kind = this.#late.sort(data, { isInListener: this.#isInListener });
    if (kind === 'echo') store.acknowledge();
    else this.#queue(data, isPrompt || kind === 'earlier');
  }

  /** Takes in what the page has changed in place without saying so. */
  readonly reread = (): void => {
    if (this.#hasStore && !this.#incoming && this.store.isPageCopyChanged) this.#queue(this.store.data, true);
  };

  configure(config: FormConfig): void {
    const record = this.host.element.record ?? undefined;
    const isNewRecord = this.#hasStore && record !== this.#record;
    let incoming = isNewRecord ? { data: this.#given, answer: false, isNewRecord } : this.#incoming;
    const patcher = record !== undefined && !isNewRecord && this.features.find(({ patch }) => patch);
    this.#incoming = undefined;
    this.#record = record;
    if (patcher && incoming?.data !== undefined && !findExcess(incoming.data)) {
      const before = this.store.snapshot;
      patcher.patch?.(incoming.data, incoming.answer);
      const after = this.store.snapshot;
      this.owesEvent ||= after !== before && !deepEqual(incoming.data, after);
      incoming = undefined;
    }
    this.#hasStore = true;
    if (this.store.configure(config, incoming)) this.owesEvent = true;
  }

  /** Tells the page of a change; says whether the page let it stand. */
  announce({ data, path, value }: DataChange): boolean {
    this.owesEvent = false;
    this.#late.sent(this.store.snapshot);
    clearTimeout(this.#answerTimer);
    // Two steps, because React renders in a task of its own, which it queues after the first.
    this.#answerTimer = setTimeout(() => {
      this.#answerTimer = setTimeout(() => (this.#answerTimer = undefined), 1);
    });
    this.#isInListener = true;
    const stands = this.host.emit('data', { data, pointer: toPointer(path), value });
    this.#isInListener = false;
    return stands;
  }

  #queue(data: unknown, answer: boolean): void {
    this.#incoming = { data, answer, keepsView: !!activeIn(this.host.element) };
    this.onIncoming();
  }
}
