import type { ReactiveController } from 'lit';
import { fieldsIn, type Field } from '../../core/internal.js';
import type { FormHost } from '../form-host.js';
import { activeIn, wrapperAround } from '../kit/dom.js';

/** In ms: for a refusal to move the focus, and for the words to stay where browsing would meet them again. */
const WAIT = { focus: 50, spoken: 3000 };

/**
 * Tells a screen reader of each error that appears, with the name of its field, since the focus has often moved on.
 * The words go into a live region that is always there: Orca in Firefox misses an alert that comes inside other new nodes.
 */
export class ErrorSpeech implements ReactiveController {
  #shown?: Map<string, string>;
  #showedAll = false;

  constructor(readonly host: FormHost) {}

  hostUpdated(): void {
    const store = this.host.store();
    if (!store?.root) return;
    const faulty = fieldsIn(store.root, (node) => node.shownErrorCount).filter(({ messages }) => messages[0]);
    const before = this.#shown;
    const shown = (this.#shown = new Map(faulty.map(({ id, messages }) => [id, messages.join(' ')])));
    const isRefusal = store.showsAllErrors && !this.#showedAll;
    this.#showedAll = store.showsAllErrors;
    // What the form loads with is no news.
    const news = faulty.filter(({ id }) => before && before.get(id) !== shown.get(id));
    if (!news.length) return;
    const left = this.#focused;
    setTimeout(() => {
      const reached =
        this.#focused === left ? undefined : news.find(({ pointer }) => pointer === this.#focused);
      const field = reached ?? (news[1] || isRefusal ? undefined : news[0]);
      // A control that gets the focus is read with its error, and the summary has its own count.
      if (field && (!reached || this.#isGroup(reached)) && this.#shown?.has(field.id))
        this.#say([field.label, shown.get(field.id)].filter(Boolean).join(': '));
      if (news[1] && !store.showsAllErrors) this.#say(store.language.text('summary', { count: news.length }));
    }, WAIT.focus);
  }

  get #focused(): string | undefined {
    return wrapperAround(activeIn(this.host.element) ?? null)?.dataset.pointer;
  }

  /** Orca does not read the description of the group around the focus. */
  #isGroup(field: Field): boolean {
    return 'children' in field || /radio|checkboxes|button/.test(field.widget);
  }

  #say(text: string): void {
    const line = Object.assign(document.createElement('div'), { textContent: text });
    this.host.element.renderRoot.querySelector('#spoken')?.append(line);
    setTimeout(() => line.remove(), WAIT.spoken);
  }
}
