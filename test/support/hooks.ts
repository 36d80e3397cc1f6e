const FIELD = '[part~=field]';

export function allFields(form: Element) {
  return [...(form.shadowRoot?.querySelectorAll<HTMLElement>(FIELD) ?? [])];
}

export function findField(form: Element, pointer: string) {
  return allFields(form).find((field) => field.dataset.pointer === pointer) ?? null;
}

export function childFields(field: Element) {
  const inner = [...field.querySelectorAll<HTMLElement>(FIELD)];
  return inner.filter((child) => child.parentElement?.closest(FIELD) === field);
}

/** The matches that belong to this field, and not to one inside it. */
export function ownHooks(field: Element | null, selector: string) {
  const matches = [...(field?.querySelectorAll<HTMLElement>(selector) ?? [])];
  return matches.filter((match) => match.closest(FIELD) === field);
}

export function isVisible(element: Element | null | undefined): boolean {
  if (!element) return false;
  if (getComputedStyle(element).display === 'contents') return [...element.children].some(isVisible);
  return element.checkVisibility({ visibilityProperty: true });
}

export function textOf(element: Element) {
  return element.textContent.replace(/\s+/g, ' ').trim();
}

export function visibleText(elements: Iterable<Element>) {
  return [...elements].filter(isVisible).map(textOf).filter(Boolean).join(' ');
}

/** An element and all inside it, through shadow roots. */
export function deepElements(element: Element): Element[] {
  const children = [...(element.shadowRoot?.children ?? []), ...element.children];
  return [element, ...children.flatMap(deepElements)];
}

/** The innermost element that has the focus. */
export function deepFocus() {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active;
}
