import { nothing, type CSSResult, type ReactiveController, type ReactiveElement } from 'lit';
import { directive, Directive, type ElementPart } from 'lit/directive.js';
import type { Field } from '../../core/internal.js';
import { isShownInvalid } from '../../element/index.js';
import { keepReadingOrder, setAttributes, suggest, type Attributes } from './attributes.js';
import { holdValue, needsHolding } from './read-only.js';

/** What a design system's component has no API for. */
export interface Inside {
  /** Its label, notes and verdict go to the inner control. */
  readonly field?: Field;
  /** Finds the element that takes the focus, if that is no native control. */
  readonly selector?: string;
  readonly attributes?: Attributes;
  /** Live state, which a component leaves as the person set it when the form refuses the edit. */
  readonly properties?: Readonly<Record<string, unknown>>;
  /** Listeners on the component. Their names must stay the same between drawings. */
  readonly on?: Readonly<Record<string, (event: Event) => void>>;
  /** Goes into the component's shadow root. */
  readonly styles?: CSSResult;
  /** Runs each time that the component has drawn itself. */
  after?(component: HTMLElement, inner: HTMLElement): void;
}

/** Puts into effect a `style` attribute that a strict CSP has blocked. */
export function applyStyle(element: HTMLElement | null): void {
  if (element) element.style.cssText = element.getAttribute('style') ?? '';
}

function describe(component: Element, inner: HTMLElement, field: Field): void {
  setAttributes(inner, {
    'aria-label': field.label || undefined,
    'aria-labelledby': undefined,
    // Of radio buttons, only the group can say so.
    'aria-readonly': needsHolding(field) && field.widget !== 'radio' && 'true',
    'aria-invalid': String(isShownInvalid(field)),
  });
  keepReadingOrder(field, inner);
  // An id does not reach out of a shadow root, but a reference to the element does.
  const notes = (component.getRootNode() as Partial<ShadowRoot>).getElementById?.(`${field.id}-notes`);
  if ('ariaDescribedByElements' in Element.prototype) inner.ariaDescribedByElements = notes ? [notes] : null;
  else setAttributes(inner, { 'aria-description': notes?.textContent.trim() });
  (inner as Partial<HTMLInputElement>).setCustomValidity?.(field.errors[0]?.message ?? '');
  if ('suggestions' in field && component.shadowRoot) suggest(component.shadowRoot, inner, field.suggestions);
}

/** A label does nothing for a component that is not form-associated. */
function obeyLabel(component: HTMLElement, inner: () => HTMLElement | undefined): void {
  const label = component.closest('label') ?? component.closest('.frame')?.querySelector('label');
  if (!label || 'formAssociated' in component.constructor) return;
  label.addEventListener('click', (event) => {
    if (event.composedPath().includes(component)) return;
    inner()?.focus();
    if (label.contains(component)) inner()?.click();
  });
}

class InnerControl extends Directive implements ReactiveController {
  #component!: ReactiveElement;
  #inside!: Inside;
  #isSetUp = false;
  #isFresh = false;

  render(_inside: Inside): unknown {
    return nothing;
  }

  override update({ element }: ElementPart, [inside]: [Inside]): unknown {
    this.#inside = inside;
    this.#isFresh = true;
    if (inside.field) holdValue(element, inside.field);
    if (this.#component) this.hostUpdated();
    else {
      (this.#component = element as ReactiveElement).addController(this);
      for (const type of Object.keys(inside.on ?? {})) element.addEventListener(type, this);
    }
    return nothing;
  }

  handleEvent(event: Event): void {
    this.#inside.on?.[event.type]?.(event);
  }

  hostUpdate(): void {
    const sheets = this.#component.shadowRoot?.adoptedStyleSheets;
    const sheet = this.#inside.styles?.styleSheet;
    if (sheet && !sheets?.includes(sheet)) sheets?.push(sheet);
  }

  /** Waits for the component's own `updated`, and for the notes, which the form draws after the control. */
  hostUpdated(): void {
    queueMicrotask(() => this.#apply());
  }

  readonly #inner = (): HTMLElement | undefined =>
    this.#component.shadowRoot?.querySelector<HTMLElement>(
      this.#inside.selector ?? 'input, textarea, select',
    ) ?? undefined;

  #apply(): void {
    const inner = this.#inner();
    if (!inner || this.#component.isUpdatePending) return;
    const { field, attributes = {}, properties = {}, after } = this.#inside;
    if (!this.#isSetUp) obeyLabel(this.#component, this.#inner);
    this.#isSetUp = true;
    if (field) describe(this.#component, inner, field);
    setAttributes(inner, attributes);
    // A component also draws itself in the middle of an edit, when the form's state is still the old one.
    if (this.#isFresh) Object.assign(inner, properties);
    this.#isFresh = false;
    after?.(this.#component, inner);
  }
}

/** Goes on a Lit component, and completes the control in its shadow root. */
export const inside = directive(InnerControl);
