/** The nearest box that scrolls `element`, which may be the page's. */
export function scrollerOf(element: Element): Element {
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as Partial<ShadowRoot>).host;
  if (!parent || parent === document.body) return document.scrollingElement ?? document.documentElement;
  return parent.scrollHeight > parent.clientHeight && /auto|scroll/.test(getComputedStyle(parent).overflowY)
    ? parent
    : scrollerOf(parent);
}
