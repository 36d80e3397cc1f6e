import { mainPanels } from '../../core/internal.js';
import type { FormHost } from '../form-host.js';

/** The `step` property and event. */
export class OpenPanel {
  /** What the page has set. It waits for the form, since the schema and the data may be set after it. */
  #wanted?: number;
  #told?: number;

  constructor(readonly host: FormHost) {}

  get index(): number {
    this.open();
    return this.#wanted ?? mainPanels(this.host.store()?.root)?.active ?? 0;
  }

  set index(index: number | undefined) {
    this.#wanted = index == null || Number.isNaN(+index) ? undefined : Math.trunc(index);
    this.host.element.requestUpdate();
  }

  open(): void {
    const wanted = this.#wanted;
    const panels = wanted === undefined ? undefined : mainPanels(this.host.store()?.root);
    if (wanted === undefined || !panels) return;
    this.#wanted = undefined;
    panels.show(Math.max(0, Math.min(wanted, panels.children.length - 1)));
  }

  tell(): void {
    const [before, index] = [this.#told, mainPanels(this.host.store()?.root)?.active];
    this.#told = index;
    if (index !== undefined && before !== undefined && index !== before) this.host.emit('step', { index });
  }
}
