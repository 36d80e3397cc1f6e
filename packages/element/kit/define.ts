/** Defines a tag, unless it is taken (a second copy of this package) or there is no DOM (Node). */
export function define(tag: string, element: CustomElementConstructor): void {
  if (globalThis.customElements && !customElements.get(tag)) customElements.define(tag, element);
}
