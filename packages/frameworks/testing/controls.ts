// The DOM's side of working a control.

/** Every element of a control: in its shadow roots, and in the light DOM that its slots show. */
export const partsOf = (elements: readonly Element[]): HTMLElement[] => [
  ...new Set(
    elements.flatMap((element) => [
      element as HTMLElement,
      ...partsOf([...element.children]),
      ...partsOf([...(element.shadowRoot?.children ?? [])]),
      ...(element.matches('slot[name*="/"]') ? partsOf((element as HTMLSlotElement).assignedElements()) : []),
    ]),
  ),
];

export function tellChanged(control: Element): void {
  control.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  control.dispatchEvent(new Event('change', { bubbles: true }));
}

/** Past the element's own setter, by which React would take the text for its own and stay silent. */
export function setText(input: Element, text: string): void {
  Reflect.set(Object.getPrototypeOf(input), 'value', text, input);
  tellChanged(input);
}

/** Libraries differ in which of these they listen to. */
export function click(element: HTMLElement): void {
  for (const type of ['mousedown', 'mouseup'])
    element.dispatchEvent(new MouseEvent(type, { bubbles: true, composed: true, cancelable: true }));
  element.click();
}

export const isOn = (box: Element): boolean =>
  (box as Partial<HTMLInputElement>).checked ??
  (box.matches('[aria-checked=true], [aria-selected=true]') || Reflect.get(box, 'selected') === true);
