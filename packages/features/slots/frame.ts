import { html, nothing, type ReactiveElement } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { cssProperties, type Field, type View } from '../../element/kit/index.js';
import { ariaOf, controlIn, elementsIn, focusIn, lend, takeBack } from './controls.js';

/** A field's control in the light DOM. */
export interface Slotted {
  /** The slot's name. It has a slash, by which the form knows such a slot. */
  readonly name: string;
  /** The form's children that have this `slot`. */
  readonly holders: readonly HTMLElement[];
  /** The id that the control was offered. */
  readonly id?: string;
  /** Resolves when the holders have their content. */
  readonly drawn?: Promise<unknown>;
  /** Told when a frame starts and stops showing it. */
  setShown?(frame: object, isShown: boolean): void;
}

type Inputs = [slotted: Slotted, field: Field, label: unknown, notes: unknown];

const BESIDE = { display: 'flex', gap: '0.5rem', 'align-items': 'baseline' };

/** Stands in the shadow root for a control in the light DOM, and does for it what a theme does for its own. */
class SlotFrame extends AsyncDirective {
  #inputs?: Inputs;
  #named?: HTMLElement;
  #drawsItself = { label: false, notes: false };
  readonly #slot = document.createElement('slot');
  readonly #box = document.createElement('div');
  readonly #observer = new MutationObserver(() => {
    const before = JSON.stringify(this.#drawsItself);
    this.#inspect();
    if (before !== JSON.stringify(this.#drawsItself)) this.setValue(this.#draw());
  });

  render(...inputs: Inputs): unknown {
    const [slotted] = inputs;
    const old = this.#inputs?.[0];
    this.#inputs = inputs;
    if (!old) this.#prepare();
    if (old !== slotted) {
      old?.setShown?.(this, false);
      this.#slot.name = slotted.name;
      this.reconnected();
    }
    this.#inspect();
    return this.#draw();
  }

  protected override disconnected(): void {
    this.#observer.disconnect();
    this.#now[0].setShown?.(this, false);
  }

  protected override reconnected(): void {
    const [slotted] = this.#now;
    this.#observer.disconnect();
    for (const holder of slotted.holders) {
      this.#observer.observe(holder, { childList: true, subtree: true });
      if (!(holder as Partial<Element>).assignedSlot && /HappyDOM/.test(navigator.userAgent))
        this.#relay(holder);
    }
    slotted.setShown?.(this, true);
  }

  get #now(): Inputs {
    return this.#inputs as Inputs;
  }

  get #control(): HTMLElement | undefined {
    const [{ holders, id }, field] = this.#now;
    return controlIn(holders, field, id);
  }

  /** The form focuses, and waits for, whatever is `part="control"`. */
  #prepare(): void {
    this.#box.setAttribute('part', 'control');
    this.#box.append(this.#slot);
    this.#box.focus = (options) => focusIn(this.#now[0].holders, this.#control, options);
    Object.defineProperty(this.#box, 'updateComplete', { get: () => this.#now[0].drawn });
  }

  /** happy-dom has no `assignedSlot`, and sends no event through a slot. */
  #relay(holder: HTMLElement): void {
    Object.defineProperty(holder, 'assignedSlot', {
      configurable: true,
      get: () => (this.isConnected && holder.slot === this.#slot.name ? this.#slot : null),
    });
    for (const type of ['focusin', 'focusout']) holder.addEventListener(type, this.#passOn);
  }

  readonly #passOn = (event: Event): void => {
    const { type, relatedTarget, currentTarget } = event as FocusEvent;
    if ((currentTarget as Element).assignedSlot === this.#slot)
      this.#box.dispatchEvent(new FocusEvent(type, { relatedTarget, bubbles: true }));
  };

  /** Gives the control its name and state, and sees whether it has brought a label and notes. */
  #inspect(): void {
    const [{ holders, id }, field] = this.#now;
    const control = this.#control as Partial<HTMLInputElement> | undefined;
    const elements = id ? elementsIn(holders) : [];
    const has = (suffix: string): boolean => elements.some((element) => element.id === `${id}-${suffix}`);
    const isLabelled = [...(control?.labels ?? [])].some((label) => label.textContent.includes(field.label));
    this.#drawsItself = { label: isLabelled || has('label'), notes: has('notes') };

    // A component's holder is the group, where Testing Library can see it, but not before it has content.
    const group = id && holders[0]?.firstElementChild ? holders[0] : this.#box;
    // What a custom element's host is told does not reach the input inside it.
    const inner = control?.shadowRoot?.querySelector<HTMLElement>('input, select, textarea');
    const named = (inner ?? control ?? group) as HTMLElement;
    if (this.#named && this.#named !== named) takeBack(this.#named);
    this.#named = named;
    lend(named, control ? ariaOf(field) : { ...ariaOf(field), role: 'group', 'aria-required': undefined });
    // In a page's `form` this would refuse that form's submit, which is the element's to decide.
    if (named.matches('input, select, textarea') && !holders[0]?.closest('form'))
      (named as HTMLInputElement).setCustomValidity(field.errors[0]?.message ?? '');

    const { hasUpdated, updateComplete } = (control ?? {}) as Partial<ReactiveElement>;
    if (hasUpdated === false) void updateComplete?.then(() => this.isConnected && this.#inspect());
  }

  readonly #onLabelClick = (): void => {
    const control = this.#control;
    this.#box.focus();
    if (control?.matches('[type=checkbox], [role=checkbox], [role=switch]')) control.click();
  };

  #draw(): unknown {
    const [, field, text, notes] = this.#now;
    const own = this.#drawsItself;
    const isToggle = field.kind === 'boolean' && /checkbox|switch/.test(field.widget) && !own.label;
    // The control has the same words as its name, and a screen reader need not meet them twice.
    const label = html`<label aria-hidden="true" ?hidden=${own.label} @click=${this.#onLabelClick}
      >${text}</label
    >`;
    const style = {
      '--_label-display': own.label || isToggle ? 'block' : undefined,
      // Clear stands beside our label, and without that would cover the control.
      'padding-inline-end': own.label && field.clearable && !field.row ? '1.75rem' : undefined,
    };
    return html`<div class="frame" style=${cssProperties(style)}>
      ${isToggle ? nothing : label}
      <div style=${cssProperties(isToggle ? BESIDE : {})}>${this.#box}${isToggle ? label : nothing}</div>
      ${own.notes ? html`<div hidden>${notes}</div>` : notes}
    </div>`;
  }
}

const slotFrame = directive(SlotFrame);

/** The slot of a field's control, with its label and notes. */
export const frameAround = (slotted: Slotted, field: Field, view: View): unknown =>
  slotFrame(slotted, field, view.label(field), view.notes(field));
