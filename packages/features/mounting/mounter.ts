import { fieldAt, type FormNode } from '../../core/internal.js';
import type { FeatureController, FormHost } from '../../element/kit/index.js';
import { weightOf } from '../shared/weight.js';
import { MOST_AT_ONCE } from './budget.js';
import { Pace } from './pace.js';
import { setUnit, sizeStandIns } from './stand-in-size.js';

export interface StandIn {
  readonly nodes: readonly FormNode[];
  readonly element?: Element;
  /** With `isFar`, the browser need not lay the fields out yet. */
  mount(isFar?: boolean): void;
}

/**
 * The most fields of one stand-in giving way, of one idle slice, and of a form that idle time finishes.
 * Slices are few, since Chromium reads the whole form for its autofill after each.
 */
const BUDGET = { standIn: 12, slice: 48, idle: 360 };
/** How soon to look again whether a fast scroll has ended. */
const RUSH_MS = 50;
/** In pixels: a field of the lower kind, with its gap, and how far outside the view a field counts as near. */
const FIELD_HEIGHT = 70;
const MARGIN = 300;

/** In a test's imitation of the DOM nothing ever comes into view. */
const hasScreen = (): boolean => !/jsdom|HappyDOM/.test(navigator.userAgent);

const whenIdle = (task: () => void): unknown =>
  typeof requestIdleCallback === 'function'
    ? requestIdleCallback(task, { timeout: 200 })
    : setTimeout(task, 16);

/** Decides when fields get their DOM: what is seen comes first, and in a big form the rest only on demand. */
export class Mounter implements FeatureController {
  readonly #waiting = new Map<Element, StandIn>();
  /** Stand-ins in or near the view. */
  readonly #near = new Set<Element>();
  readonly #pace = new Pace();
  #rushTimer?: ReturnType<typeof setTimeout>;
  #observer?: IntersectionObserver;
  /** How many fields fill the view. Read once, since asking for its height may force a layout. */
  readonly #screenful = hasScreen()
    ? (Math.max(screen.height, innerHeight) + MARGIN) / FIELD_HEIGHT
    : Infinity;
  #allowance = 0;
  /** While a wide stand-in is divided: the height that it gave to each field. */
  #division?: { readonly unit?: string };
  #isIdleQueued = false;
  #hasBeenIdle = false;

  constructor(readonly host: FormHost) {}

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
    clearTimeout(this.#rushTimer);
  }

  /** A larger form gets one screen of fields, and the rest once it has painted. */
  hostUpdate(): void {
    const fieldCount = this.host.store()?.root?.size ?? 0;
    this.#allowance = fieldCount <= MOST_AT_ONCE ? Infinity : this.#screenful;
  }

  admits(count: number, isForced = false): boolean {
    if (this.#division || (this.#allowance <= 0 && !isForced)) return false;
    this.#allowance -= count;
    return true;
  }

  /** All the blocks that `draw` makes are stand-ins, which together are as high as the one that they replace. */
  divide(unit: string | undefined, draw: () => void): void {
    this.#division = { unit };
    draw();
    this.#division = undefined;
  }

  watch(standIn: StandIn): void {
    if (!standIn.element) return;
    if (this.#division?.unit) setUnit(standIn.element as HTMLElement, this.#division.unit);
    this.#waiting.set(standIn.element, standIn);
    this.#observe(standIn.element);
    this.#queueIdle();
  }

  /** A box is marked while it is far. Containing every box would clip the focus rings and lists in view. */
  replaceBox(old: Element | undefined, box: Element | undefined): void {
    if (old) this.#observer?.unobserve(old);
    if (box) this.#observe(box);
  }

  #observe(element: Element): void {
    // `scrollMargin` gives the same head start inside a scrolling container.
    const margins = { rootMargin: `${MARGIN}px`, scrollMargin: `${MARGIN}px` };
    this.#observer ??= new IntersectionObserver((entries) => {
      sizeStandIns(
        entries.flatMap(({ target }) => (this.#waiting.has(target) ? (target as HTMLElement) : [])),
      );
      for (const { target, isIntersecting } of entries) {
        if (target.matches('.field-box')) target.toggleAttribute('data-far', !isIntersecting);
        else if (isIntersecting) this.#near.add(target);
        else this.#near.delete(target);
      }
      this.#mountNear();
    }, margins);
    this.#observer.observe(element);
  }

  /** What a fast scroll only passes stays a stand-in. */
  readonly #mountNear = (): void => {
    clearTimeout(this.#rushTimer);
    if (!this.#near.size) return;
    if (this.#pace.isRushing(this.host.element)) this.#rushTimer = setTimeout(this.#mountNear, RUSH_MS);
    else {
      for (const element of this.#near) this.mount(this.#waiting.get(element));
      this.#near.clear();
    }
  };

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
    // Sizing them after the scroll would push the field away.
    sizeStandIns([...this.#waiting.keys()] as HTMLElement[]);
    for (const standIn of this.#waiting.values()) {
      const leadsThere = (node: FormNode): boolean => !!fieldAt(node, pointer);
      if (standIn.nodes.some(leadsThere)) this.mount(standIn);
    }
  }

  revealAll(): void {
    for (const standIn of this.#waiting.values()) this.mount(standIn);
  }

  #queueIdle(): void {
    if (this.#isIdleQueued) return;
    this.#isIdleQueued = true;
    whenIdle(() => {
      this.#isIdleQueued = false;
      if (!this.#waiting.size || !this.host.element.isConnected || !this.#isSmall()) return;
      // The first idle period is left to the page, and to whoever starts typing at once.
      this.#allowance = this.#hasBeenIdle ? BUDGET.slice : 0;
      this.#hasBeenIdle = true;
      for (const standIn of this.#waiting.values())
        if (this.admits(standIn.nodes.length)) standIn.mount(true);
      this.#queueIdle();
    });
  }

  /** A form that would never finish anyway is better off with less DOM: each key costs the browser less. */
  #isSmall(): boolean {
    let count = this.host.element.shadowRoot?.querySelectorAll('.field').length ?? 0;
    for (const { nodes } of this.#waiting.values())
      for (const node of nodes) if ((count += weightOf(this.host, node)) > BUDGET.idle) return false;
    return true;
  }
}

const mounters = new WeakMap<FormHost, Mounter>();

export function mounterOf(host: FormHost): Mounter {
  const mounter = mounters.get(host) ?? new Mounter(host);
  mounters.set(host, mounter);
  return mounter;
}
