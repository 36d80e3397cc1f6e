import { fieldsIn, type ArrayField, type Field } from '../../core/internal.js';
import {
  wrapperAround,
  wrapperAt,
  wrappersAround,
  type FeatureController,
  type FormHost,
} from '../../element/kit/index.js';
import { followRow } from '../rows/commands.js';
import { scrollerOf } from '../shared/scroller.js';

/** The gap before the item at `index`. */
interface Gap {
  readonly list: ArrayField;
  readonly index: number;
}

interface Lifted {
  readonly item: Field;
  readonly home: ArrayField;
  readonly wrapper: HTMLElement;
  gap: Gap;
}

const HANDLE = '[data-action=drag]';
const SCROLL = { edge: 48, step: 12 };

/**
 * Drag and drop of array items by mouse, touch and keyboard. Nothing moves until the drop: a line shows
 * where the item will go. Drag libraries move the DOM themselves, under Lit's feet, or lack touch or keys.
 */
export class Drag implements FeatureController {
  #lifted?: Lifted;
  #marked?: HTMLElement;
  #listening?: AbortController;

  constructor(readonly host: FormHost) {
    host.element.renderRoot.addEventListener('pointerdown', this.#onPointerDown as EventListener);
    host.element.renderRoot.addEventListener('keydown', this.#onKey as EventListener);
  }

  hostDisconnected(): void {
    this.#end();
  }

  get #root(): ShadowRoot {
    return this.host.element.renderRoot as ShadowRoot;
  }

  readonly #onPointerDown = (event: PointerEvent): void => {
    const signal = event.button === 0 && this.#lift(event.target);
    if (!signal) return;
    const scroller = scrollerOf(this.host.element);
    let at = event;
    const track = (): void => {
      if (signal.aborted) return;
      const { top, bottom } =
        scroller === document.scrollingElement
          ? { top: 0, bottom: innerHeight }
          : scroller.getBoundingClientRect();
      if (at !== event)
        scroller.scrollTop +=
          at.clientY < top + SCROLL.edge ? -SCROLL.step : at.clientY > bottom - SCROLL.edge ? SCROLL.step : 0;
      this.#aim(this.#gapAt(at));
      requestAnimationFrame(track);
    };
    addEventListener('pointermove', (move) => (at = move), { signal });
    addEventListener('pointerup', (up) => (this.#aim(this.#gapAt(up)), this.#drop()), { signal });
    addEventListener('pointercancel', () => this.#end(), { signal });
    addEventListener('keydown', ({ key }) => key === 'Escape' && this.#end(), { signal });
    track();
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const { key, target } = event;
    const lifted = this.#lifted;
    const step = { ArrowUp: -1, ArrowDown: 1 }[key];
    if (
      !(target as Element).matches(HANDLE) ||
      !(key === ' ' || key === 'Enter' || (lifted && (step || key === 'Escape')))
    )
      return;
    event.preventDefault();
    event.stopPropagation();
    if (!lifted) {
      const signal = this.#lift(target);
      if (signal) target?.addEventListener('blur', () => this.#end(), { signal });
      this.#tell();
    } else if (step) {
      const gaps = this.#allGaps(lifted);
      this.#aim(
        gaps[
          gaps.findIndex(({ list, index }) => list.id === lifted.gap.list.id && index === lifted.gap.index) +
            step
        ],
      );
      this.#marked?.scrollIntoView?.({ block: 'nearest' });
      this.#tell();
    } else if (key === 'Escape') this.#end();
    else this.#drop();
  };

  #lift(target: EventTarget | null): AbortSignal | undefined {
    const wrapper = target instanceof Element && target.closest(HANDLE) ? wrapperAround(target) : null;
    const item = this.host.fieldAt(wrapper?.dataset.pointer);
    const home = item && this.host.parentOf(item);
    if (!wrapper || !item?.row || home?.kind !== 'array') return undefined;
    this.#end();
    this.#lifted = { item, home, wrapper, gap: { list: home, index: item.row.index } };
    wrapper.toggleAttribute('data-lifted', true);
    return (this.#listening = new AbortController()).signal;
  }

  #takes({ home, item }: Lifted, list: Field | undefined): list is ArrayField {
    return list?.kind === 'array' && (list.id === home.id || list.accepts(item));
  }

  /** Each place that the item could go, once: the gaps on both sides of it are the same place. */
  #allGaps(lifted: Lifted): Gap[] {
    const root = this.host.store()?.root;
    const lists = (root ? fieldsIn(root) : []).filter((list) => this.#takes(lifted, list));
    return lists.flatMap((list) => {
      const indexes = [...list.children.flatMap(({ row }) => row?.index ?? []), list.children.length];
      const isOwnPlace = (index: number): boolean =>
        list.id === lifted.home.id && index - 1 === lifted.item.row?.index;
      return indexes.filter((index) => !isOwnPlace(index)).map((index) => ({ list, index }));
    });
  }

  #gapAt({ clientX, clientY }: PointerEvent): Gap | undefined {
    for (const wrapper of wrappersAround(this.#root.elementFromPoint(clientX, clientY))) {
      const list = this.host.fieldAt(wrapper.dataset.pointer);
      if (!this.#lifted || !this.#takes(this.#lifted, list)) continue;
      const next = [...wrapper.querySelectorAll<HTMLElement>('.row')].find((row) => {
        const { top, height } = row.getBoundingClientRect();
        return wrapperAround(row.parentElement) === wrapper && clientY < top + height / 2;
      });
      return {
        list,
        index: this.host.fieldAt(next?.dataset.pointer)?.row?.index ?? list.children.length,
      };
    }
    return undefined;
  }

  #aim(gap: Gap | undefined): void {
    if (!gap || !this.#lifted) return;
    this.#lifted.gap = gap;
    const { children, pointer } = gap.list;
    const next = children[gap.index];
    this.#marked?.removeAttribute('data-drop');
    this.#marked = wrapperAt(this.#root, (next ?? children.at(-1))?.pointer ?? pointer);
    this.#marked?.setAttribute('data-drop', next ? 'before' : 'after');
  }

  /** The index that the item will have. */
  #finalIndex({ gap, home, item }: Lifted): number {
    return gap.list.id === home.id && gap.index > (item.row?.index ?? 0) ? gap.index - 1 : gap.index;
  }

  #tell(): void {
    if (!this.#lifted) return;
    const { list } = this.#lifted.gap;
    const count = list.children.length + (list.id === this.#lifted.home.id ? 0 : 1);
    this.host.announce('dragTarget', {
      label: list.label,
      number: this.#finalIndex(this.#lifted) + 1,
      count,
    });
  }

  #drop(): void {
    const lifted = this.#lifted;
    this.#end();
    if (!lifted) return;
    const { item, home, gap } = lifted;
    const index = this.#finalIndex(lifted);
    if (gap.list.id !== home.id) {
      const pointer = gap.list.take(item, index);
      this.host.announce('moved', { number: index + 1, count: gap.list.children.length + 1 });
      void this.host.focus.field(pointer, HANDLE);
    } else if (item.row && index !== item.row.index) {
      home.move(item.row.index, index);
      followRow(this.host, item, HANDLE);
    }
  }

  #end(): void {
    this.#listening?.abort();
    this.#lifted?.wrapper.removeAttribute('data-lifted');
    this.#marked?.removeAttribute('data-drop');
    this.#lifted = this.#marked = undefined;
  }
}
