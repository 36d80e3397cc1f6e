const FIELD = '[part~=field]';

export const wrapperAround = (target: EventTarget | null): HTMLElement | null =>
  target instanceof Element ? target.closest<HTMLElement>(FIELD) : null;

/** The wrappers around an element, the innermost first. */
export function wrappersAround(target: EventTarget | null): HTMLElement[] {
  const wrapper = wrapperAround(target);
  return wrapper ? [wrapper, ...wrappersAround(wrapper.parentElement)] : [];
}

export const wrapperAt = (root: ParentNode, pointer: string): HTMLElement | undefined =>
  [...root.querySelectorAll<HTMLElement>(FIELD)].find(({ dataset }) => dataset.pointer === pointer);

/** The matches in a wrapper that do not belong to a field inside it. */
export const ownElements = (wrapper: Element | undefined, selector: string): HTMLElement[] =>
  [...(wrapper?.querySelectorAll<HTMLElement>(selector) ?? [])].filter(
    (element) => wrapperAround(element) === wrapper,
  );

/** Resolves once the design system's own elements in `root` have drawn themselves. */
export const controlsReady = (root: ParentNode): Promise<unknown> =>
  Promise.all(
    [...root.querySelectorAll('*')].flatMap(
      (element) => (element as { updateComplete?: unknown }).updateComplete ?? [],
    ),
  );

/** Makes the design system's own elements in `root` draw themselves now, for what cannot wait a microtask. */
export function drawControls(root: ParentNode | null): void {
  for (const element of root?.querySelectorAll<Element & { performUpdate?(): void }>('*') ?? []) {
    element.performUpdate?.();
    drawControls(element.shadowRoot);
  }
}

/** The nearest box that scrolls `element`, which may be the page's. */
export function scrollerOf(element: Element): Element {
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as Partial<ShadowRoot>).host;
  if (!parent || parent === document.body) return document.scrollingElement ?? document.documentElement;
  return parent.scrollHeight > parent.clientHeight && /auto|scroll/.test(getComputedStyle(parent).overflowY)
    ? parent
    : scrollerOf(parent);
}

/** Like `closest`, but on through the shadow roots above. */
export function closestAcrossShadows(element: Element, selector: string): Element | null {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return element.closest(selector) ?? (host instanceof Element ? closestAcrossShadows(host, selector) : null);
}
