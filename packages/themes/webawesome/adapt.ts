import type { ReactiveElement } from 'lit';
import { directive } from 'lit/directive.js';
import { Adapter, expose } from '../shared/adapter.js';

type Control = ReactiveElement & {
  syncRadioElements?(): Promise<void>;
};

/** The element inside a control that assistive technology sees. A rating is that element itself. */
const EXPOSED = '[role=radiogroup], [role=slider], input, textarea';

class WebAwesomeAdapter extends Adapter<Control> {
  /** In a row that was moved, each radio would be a tab stop. */
  hostConnected(): void {
    if (this.control.hasUpdated) void this.control.syncRadioElements?.();
  }

  hostUpdated(): void {
    const { control, field } = this;
    const root = control.shadowRoot;
    // Web Awesome fetches its icons, which a strict CSP blocks. Unnamed they load nothing, and CSS draws them.
    for (const icon of root?.querySelectorAll('wa-icon') ?? []) Object.assign(icon, { name: '' });
    if (!field || !root) return;
    const exposed = root.querySelector(EXPOSED) ?? control;
    expose(field, exposed);
    // Web Awesome takes a read-only rating out of the tab order.
    if (control.localName === 'wa-rating') control.tabIndex = field.disabled ? -1 : 0;
    // The component hands no validity down to its input.
    if (exposed !== control)
      (exposed as Partial<HTMLInputElement>).setCustomValidity?.(field.errors[0]?.message ?? '');
  }
}

/** Without a field, it only keeps the control from fetching icons. */
export const adapt = directive(WebAwesomeAdapter);
