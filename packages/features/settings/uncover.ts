import { scrollerOf } from '../shared/scroller.js';

/** Room for the label above a control, in pixels. */
const HEADROOM = 32;

/** Scrolls what gets the focus out from under the search bar and the outline. A browser takes it to be in view. */
export function uncover(event: FocusEvent): void {
  const body = event.currentTarget as Element;
  const focused = event.composedPath()[0] as Element;
  // What is being clicked must stay under the pointer.
  if (focused.matches(':active')) return;
  const { top, bottom, left, right } = focused.getBoundingClientRect();
  const covers = [...(body.parentElement?.children ?? [])]
    .filter((cover) => cover !== body)
    .map((cover) => cover.getBoundingClientRect())
    .filter((cover) => cover.left < right && cover.right > left);
  const hidden = Math.max(...covers.map((cover) => cover.bottom - top));
  // On a return from another window, what the person has scrolled away from stays away.
  const isAway = !event.relatedTarget && covers.every((cover) => bottom < cover.top);
  if (hidden > 0 && !isAway) scrollerOf(body).scrollBy({ top: -hidden - HEADROOM, behavior: 'instant' });
}
