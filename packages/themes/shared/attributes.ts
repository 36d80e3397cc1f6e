import type { Field } from '../../element/index.js';

/** `true` is an empty attribute; `false` and `undefined` are none. */
export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

export function setAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    const text = value === true ? '' : String(value);
    if (value === false || value === undefined) element.removeAttribute(name);
    else if (element.getAttribute(name) !== text) element.setAttribute(name, text);
  }
}

/** A `datalist` only works in the same shadow root as its input. */
export function suggest(root: ShadowRoot, input: Element | null, suggestions: readonly string[]): void {
  const list = root.querySelector('datalist');
  if (!list && (!suggestions.length || input?.localName !== 'input')) return;
  if ([...(list?.options ?? [])].map(({ value }) => value).join('\n') === suggestions.join('\n')) return;
  const next = Object.assign(document.createElement('datalist'), { id: 'suggestions' });
  next.append(...suggestions.map((value) => new Option('', value)));
  list?.remove();
  root.append(next);
  input?.setAttribute('list', next.id);
}

/** On a right-to-left page `-5` would read `5-`. The style sheet does the same for inputs that it reaches. */
export function keepReadingOrder({ widget }: Field, inner: HTMLElement): void {
  const isAtRisk = /^(number|updown|email|url|color)$/.test(widget) && inner.matches('input:dir(rtl)');
  if (isAtRisk || inner.style.unicodeBidi)
    Object.assign(inner.style, {
      unicodeBidi: isAtRisk ? 'plaintext' : '',
      textAlign: isAtRisk ? 'right' : '',
    });
}
