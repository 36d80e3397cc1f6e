import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { fieldAt, type FormNode } from '../../core/internal.js';
import { drawControls } from '../dom.js';
import { sizeStandIns } from './stand-in-size.js';

export interface StandIn {
  readonly nodes: readonly FormNode[];
  readonly element?: Element;
  mount(): void;
}

/** The most fields of a form that is mounted at once, of one stand-in giving way, and of a form that idle time finishes. */
const BUDGET = { atOnce: 64, standIn: 12, idle: 360 };
/** In pixels, with its label and the gap. */
const FIELD_HEIGHT = 80;

const whenIdle = (task: () => void): unknown =>
  typeof requestIdleCallback === 'function'
    ? requestIdleCallback(task, { timeout: 200 })
    : setTimeout(task, 16);

/** Decides when fields get their DOM: what is seen comes first, and in a big form the rest only on demand. */
export class Mounter implements ReactiveController {
  readonly #waiting = new Map<Element, StandIn>();
  #observer?: IntersectionObserver;
  #allowance = 0;
  #isIdleQueued = false;

  constructor(readonly host: ReactiveControllerHost & HTMLElement) {
    host.addController(this);
  }

  hostConnected(): void {
    addEventListener('beforeprint', this.#mountAll);
  }

  hostDisconnected(): void {
    removeEventListener('beforeprint', this.#mountAll);
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  /** Call before each render. A larger form gets one screen of fields, and the rest once it has painted. */
  renew(fieldCount: number): void {
    this.#allowance =
      fieldCount <= BUDGET.atOnce ? Infinity : Math.max(BUDGET.standIn, screen.height / FIELD_HEIGHT - 2);
  }

  admits(count: number, isForced: boolean): boolean {
    if (this.#allowance <= 0 && !isForced) return false;
    this.#allowance -= count;
    return true;
  }

  watch(standIn: StandIn): void {
    if (!standIn.element) return;
    this.#waiting.set(standIn.element, standIn);
    // `scrollMargin` gives the same head start inside a scrolling container.
    const margins = { rootMargin: '300px', scrollMargin: '300px' };
    this.#observer ??= new IntersectionObserver((entries) => {
      sizeStandIns(entries.map(({ target }) => target as HTMLElement));
      for (const { target, isIntersecting } of entries)
        if (isIntersecting) this.mount(this.#waiting.get(target));
    }, margins);
    this.#observer.observe(standIn.element);
    this.#queueIdle();
  }

  forget({ element }: StandIn): void {
    if (element && this.#waiting.delete(element)) this.#observer?.unobserve(element);
  }

  standInFor(element: Element): StandIn | undefined {
    return this.#waiting.get(element);
  }

  mount(standIn: StandIn | undefined): void {
    this.#allowance = BUDGET.standIn;
    standIn?.mount();
  }

  /** Mounts the field at `pointer`. The loop also meets the stand-ins that each mount brings. */
  reveal(pointer: string): void {
    for (const standIn of this.#waiting.values()) {
      const leadsThere = (node: FormNode): boolean => !!fieldAt(node, pointer);
      if (standIn.nodes.some(leadsThere)) this.mount(standIn);
    }
  }

  readonly #mountAll = (): void => {
    for (const standIn of this.#waiting.values()) this.mount(standIn);
    // A script's `print()` lays the pages out before any microtask runs.
    drawControls(this.host.shadowRoot);
  };

  #queueIdle(): void {
    if (this.#isIdleQueued) return;
    this.#isIdleQueued = true;
    whenIdle(() => {
      this.#isIdleQueued = false;
      const root = this.host.shadowRoot;
      const first = root?.querySelector('.stand-in');
      if (!first || !this.host.isConnected || !this.#isSmall()) return;
      this.mount(this.#waiting.get(first));
      this.#queueIdle();
    });
  }

  /** A form that would never finish anyway is better off with less DOM: each key costs the browser less. */
  #isSmall(): boolean {
    let count = this.host.shadowRoot?.querySelectorAll('.field').length ?? 0;
    for (const { nodes } of this.#waiting.values()) for (const { size } of nodes) count += size;
    return count <= BUDGET.idle;
  }
}
