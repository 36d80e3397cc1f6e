// Finds the controls in the page's own markup, and tells them their field's state.
import type { Field } from '../../element/kit/index.js';

const INPUT = 'input:not([type=hidden]), select, textarea';
const FOCUSABLE = `${INPUT}, button, [tabindex], [contenteditable], a[href]`;

export const elementsIn = (holders: readonly Element[]): HTMLElement[] =>
  holders.flatMap((holder) => [holder, ...holder.querySelectorAll('*')]) as HTMLElement[];

/** Native inputs, and custom elements that act as one. */
export const inputsIn = (holders: readonly Element[]): HTMLInputElement[] =>
  holders.flatMap((holder) =>
    holder.matches(INPUT) || (holder.localName.includes('-') && ('value' in holder || 'checked' in holder))
      ? holder
      : inputsIn([...holder.children]),
  ) as HTMLInputElement[];

/** The one element that stands for the field. Radio buttons or a row of stars have none. */
export function controlIn(holders: readonly Element[], field: Field, id?: string): HTMLElement | undefined {
  const isOption = (element: Element): boolean =>
    element.matches(field.kind === 'multi' ? '[type=radio], [type=checkbox]' : '[type=radio]');
  const named = id ? elementsIn(holders).find((element) => element.id === id) : undefined;
  const [only, another] = named?.matches(`${FOCUSABLE}, [role]`) ? [named] : inputsIn(holders);
  return only && !another && !isOption(only) ? only : undefined;
}

/** Focuses the control, else the chosen option, else the first thing that takes it. */
export function focusIn(holders: readonly Element[], control?: HTMLElement, options?: FocusOptions): void {
  const all = elementsIn(holders);
  const reachable = all.filter((element) => !element.matches('[tabindex="-1"]'));
  const chosen = reachable.filter((element) => element.matches('[type=radio]:checked'));
  for (const candidate of [control ?? [], chosen, reachable].flat()) {
    if (candidate.localName !== 'label') candidate.focus?.(options);
    if (candidate.matches(':focus')) return;
  }
}

type Attributes = Readonly<Record<string, string | undefined>>;

/** The label and notes lie in another tree than the control, so they reach it as text, not by id. */
export const ariaOf = ({ label, messages, description, help, hint, required }: Field) => ({
  'aria-label': label || undefined,
  'aria-description': [...messages, description, help, hint].filter(Boolean).join(' ') || undefined,
  // Without `false`, native validity would announce an error that is not shown yet.
  'aria-invalid': messages.length ? ('true' as const) : ('false' as const),
  'aria-required': required ? ('true' as const) : undefined,
});

const lent = new WeakMap<Element, Map<string, string>>();

/** Sets attributes, or takes them back, but never one that the page has set itself. */
export function lend(element: Element, attributes: Attributes): void {
  const ours = lent.get(element) ?? new Map<string, string>();
  lent.set(element, ours);
  for (const [name, text] of Object.entries(attributes)) {
    const now = element.getAttribute(name);
    if (now !== null && now !== ours.get(name)) continue;
    if (text === undefined) {
      ours.delete(name);
      element.removeAttribute(name);
    } else if (text !== now) {
      ours.set(name, text);
      element.setAttribute(name, text);
    }
  }
}

export const takeBack = (element: Element): void =>
  lend(element, Object.fromEntries([...(lent.get(element)?.keys() ?? [])].map((name) => [name, undefined])));
