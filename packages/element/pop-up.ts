// For features and themes, but not in the kit: every page loads all of that.

/** The room that a list leaves to the window's edge, in pixels. */
const MARGIN = 8;

const frames = new WeakMap<HTMLElement, number>();

function place(list: HTMLElement, box: DOMRect, top: number, bottom: number): void {
  const { style } = list;
  const [above, below] = [box.top - top - MARGIN, bottom - box.bottom - MARGIN];
  Object.assign(style, { position: 'fixed', inset: '0 auto auto 0', margin: '0' });
  Object.assign(style, { width: `${box.width}px`, maxHeight: '16rem' });
  // Outside the top layer, a transform further up moves and scales what is fixed.
  const origin = list.getBoundingClientRect();
  const scale = origin.width / box.width || 1;
  const isAbove = origin.height > below && above > below;
  const height = Math.min(origin.height, isAbove ? above : below);
  const pixels = (length: number): string => `${length / scale}px`;
  style.width = pixels(box.width);
  style.left = pixels(box.left - origin.left);
  style.top = pixels((isAbove ? box.top - height : box.bottom) - origin.top);
  if (height < origin.height) style.maxHeight = pixels(height);
}

/**
 * Keeps an open list at its anchor and in the top layer, where nothing clips or covers it. In a browser without
 * one the list is fixed, which still takes it out of dialogs and scrolling panels.
 */
export function popUp(list: HTMLElement, anchor: Element, isOpen: boolean): void {
  if (frames.has(list)) cancelAnimationFrame(frames.get(list) ?? 0);
  if (!isOpen) return list.removeAttribute('popover');
  let last = '';
  // No event tells of every move: an error that appears further up is one.
  const follow = (): void => {
    const box = anchor.getBoundingClientRect();
    if (!box.width) return;
    if (list.showPopover && !list.matches(':popover-open')) {
      list.popover = 'manual';
      list.showPopover();
    }
    // A phone's keyboard covers a part of the window.
    const { offsetTop = 0, height = innerHeight } = visualViewport ?? {};
    const now = [box.x, box.y, box.width, box.height, offsetTop, height, list.scrollHeight].join();
    if (now !== last) place(list, box, offsetTop, offsetTop + height);
    last = now;
    frames.set(list, requestAnimationFrame(follow));
  };
  follow();
}
