const FIELD = '[part~=field]';

/** A control in the light DOM stands where its slot is. The name of each such slot has a slash. */
const placeOf = (element: Element): Element => element.closest('[slot*="/"]')?.assignedSlot ?? element;

export const wrapperAround = (target: EventTarget | null): HTMLElement | null =>
  target instanceof Element ? placeOf(target).closest<HTMLElement>(FIELD) : null;

/** What has the focus in a form's shadow root, or the slot of the page's control that has it. */
export function activeIn(form: Element): Element | null | undefined {
  const active = (form.getRootNode?.() as Document | undefined)?.activeElement;
  return form.shadowRoot?.activeElement ?? (active && form.contains(active) ? placeOf(active) : null);
}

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
