import { nothing, type ReactiveController, type ReactiveElement } from 'lit';
import { Directive, directive, type ElementPart } from 'lit/directive.js';
import type { Field } from '../../core/internal.js';

type Control = ReactiveElement & {
  setCustomValidity?(message: string): void;
  removeOpenListeners?(): void;
  handleDefaultSlotChange?(): void;
};

/** The element inside a control that assistive technology sees. */
const EXPOSED = '[role=radiogroup], [role=slider], input, textarea';

function setAttribute(
  element: Element | null | undefined,
  name: string,
  value: string | false | undefined,
): void {
  if (value) element?.setAttribute(name, value);
  else element?.removeAttribute(name);
}

/** Does inside a Shoelace control what its API has no way for. */
class Adapter extends Directive implements ReactiveController {
  #control?: Control;
  #field?: Field;
  #message = '';

  render(_field?: Field): unknown {
    return nothing;
  }

  override update({ element }: ElementPart, [field]: [Field?]): unknown {
    this.#field = field;
    if (!this.#control) (this.#control = element as Control).addController(this);
    else if (this.#control.hasUpdated) {
      this.hostUpdate();
      this.hostUpdated();
    }
    return nothing;
  }

  hostUpdate(): void {
    // A select would show its value only in a second drawing, which comes too late for printing.
    if (!this.#control?.hasUpdated) this.#control?.handleDefaultSlotChange?.();
    // Shoelace knows only the direction of the whole document.
    if (this.#control && /range|rating/.test(this.#control.localName))
      this.#control.dir = getComputedStyle(this.#control).direction;
  }

  /** A select that is removed while open would go on listening to the document. */
  hostDisconnected(): void {
    this.#control?.removeOpenListeners?.();
  }

  hostUpdated(): void {
    const root = this.#control?.shadowRoot;
    // Shoelace fetches its icons, which a strict CSP blocks. Unnamed they load nothing, and CSS draws them.
    for (const icon of root?.querySelectorAll('sl-icon') ?? []) Object.assign(icon, { name: '' });
    const field = this.#field;
    if (!field || !root) return;
    const message = field.errors[0]?.message ?? '';
    if (message !== this.#message) this.#control?.setCustomValidity?.((this.#message = message));
    const exposed = root.querySelector(EXPOSED);
    const isShown = field.messages.length > 0 || (field.part === 'key' && !!message);
    // An error that is not shown yet is not announced either.
    setAttribute(exposed, 'aria-invalid', !!message && String(isShown));
    // A radio group would read it out at once, in a live region of its own.
    root.getElementById('error-message')?.toggleAttribute('hidden', true);
    setAttribute(exposed, 'aria-errormessage', undefined);
    // Checkers do not follow a select's `aria-labelledby` to a label that is only for screen readers.
    if (exposed?.role === 'combobox') setAttribute(exposed, 'aria-label', field.label);
    setAttribute(exposed, 'aria-required', field.required && !/range|rating/.test(field.widget) && 'true');
    if (field.kind === 'number' && field.widget === 'rating') {
      setAttribute(exposed, 'aria-valuetext', field.text);
      setAttribute(
        exposed,
        'aria-description',
        [...field.messages, field.description, field.help].join(' ').trim(),
      );
    }
    if ('undecided' in field && field.widget === 'checkbox')
      setAttribute(exposed, 'aria-checked', field.undecided ? 'mixed' : String(field.value === true));
    if ('suggestions' in field) suggest(root, exposed, field.suggestions);
  }
}

/** A `datalist` only works in the same shadow root as its input. */
function suggest(root: ShadowRoot, input: Element | null, suggestions: readonly string[]): void {
  const list = root.querySelector('datalist');
  if (!list && (!suggestions.length || input?.localName !== 'input')) return;
  if ([...(list?.options ?? [])].map(({ value }) => value).join('\n') === suggestions.join('\n')) return;
  const next = Object.assign(document.createElement('datalist'), { id: 'suggestions' });
  next.append(...suggestions.map((value) => new Option('', value)));
  list?.remove();
  root.append(next);
  input?.setAttribute('list', next.id);
}

/** Without a field, it only keeps the control from fetching icons. */
export const adapt = directive(Adapter);
