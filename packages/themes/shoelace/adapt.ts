import type { ReactiveElement } from 'lit';
import { directive } from 'lit/directive.js';
import { Adapter, expose } from '../shared/adapter.js';
import { setAttributes } from '../shared/attributes.js';
import { INSIDE, type PrivateSelect } from './private-parts.js';

type Control = ReactiveElement & Partial<PrivateSelect> & { setCustomValidity?(message: string): void };

class ShoelaceAdapter extends Adapter<Control> {
  #message = '';

  override hostUpdate(): void {
    const { control } = this;
    // A select would show its value only in a second drawing, which comes too late for printing.
    if (!control.hasUpdated) control.handleDefaultSlotChange?.();
    // Shoelace knows only the direction of the whole document.
    if (/range|rating/.test(control.localName)) control.dir = getComputedStyle(control).direction;
  }

  /** A select that is removed while open would go on listening to the document. */
  hostDisconnected(): void {
    this.control.removeOpenListeners?.();
  }

  hostUpdated(): void {
    const { control, field } = this;
    const root = control.shadowRoot;
    // Shoelace fetches its icons, which a strict CSP blocks. Unnamed they load nothing, and CSS draws them.
    for (const icon of root?.querySelectorAll(INSIDE.icon) ?? []) Object.assign(icon, { name: '' });
    if (!field || !root) return;
    const message = field.errors[0]?.message ?? '';
    if (message !== this.#message) control.setCustomValidity?.((this.#message = message));
    const exposed = root.querySelector(INSIDE.exposed);
    if (!exposed) return;
    expose(field, exposed);
    // A radio group would read it out at once, in a live region of its own.
    root.querySelector(INSIDE.error)?.toggleAttribute('hidden', true);
    if (field.widget === 'rating') {
      // Shoelace takes a read-only one out of the tab order.
      setAttributes(exposed, { tabindex: field.disabled ? -1 : 0 });
      const notes = [...field.messages, field.description, field.help].join(' ').trim();
      setAttributes(exposed, { 'aria-description': notes || false });
    }
    if ('undecided' in field && field.widget === 'checkbox')
      exposed.ariaChecked = field.undecided ? 'mixed' : String(field.value === true);
  }
}

/** Without a field, it only keeps the control from fetching icons. */
export const adapt = directive(ShoelaceAdapter);
