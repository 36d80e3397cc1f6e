import { html, nothing } from 'lit';
import { directive } from 'lit/directive.js';
import { live } from 'lit/directives/live.js';
import type { EnumField } from '../../core/internal.js';
import { describedBy, framed, groupHeading, icon, nativeValidity } from '../../element/kit/index.js';
import { openList } from '../shared/open-list.js';
import { StatefulWidget } from '../shared/stateful.js';
import { autofilled, isAutofill } from './autofill.js';

/** Options are drawn a page at a time, as the list is scrolled or walked. */
const PAGE = 100;

const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

function showCurrent({ target }: Event): void {
  (target as HTMLElement).parentElement?.querySelector('.current')?.scrollIntoView?.({ block: 'nearest' });
}

/** A select that narrows its options to what is typed. The input is native: ARIA cannot point across shadow roots. */
class SearchableSelect extends StatefulWidget<EnumField> {
  /** Indexes into the field's options, while the list is open. */
  #matches?: number[];
  #query?: string;
  /** How many options the page's search had at the last drawing. */
  #found = 0;
  #current = 0;
  #drawn = PAGE;

  protected draw(): unknown {
    const { field, view } = this;
    const { id, options, selected } = field;
    // The page's search has narrowed the list already, and its answer may have come since the last key.
    const found = field.search?.count ?? 0;
    const hasAnswered = found > 0 && !this.#found;
    this.#found = found;
    if (field.search && (this.#matches || hasAnswered))
      this.#matches = Array.from({ length: field.search.count }, (_, at) => at);
    const matches = field.search?.count === 0 ? undefined : this.#matches;
    const control = html`<div class="combobox">
      <input
        id=${id}
        part=${field.part}
        class="input"
        role="combobox"
        autocomplete=${field.ui.autocomplete ?? 'off'}
        spellcheck="false"
        aria-autocomplete="list"
        aria-expanded=${!!matches}
        aria-controls="${id}-list"
        aria-activedescendant=${matches?.length ? `${id}-option${this.#current}` : nothing}
        aria-describedby=${describedBy(field)}
        aria-required=${field.required}
        aria-invalid=${field.messages.length > 0}
        placeholder=${field.placeholder || nothing}
        ?disabled=${field.disabled}
        ?readonly=${field.readonly}
        .value=${live(this.#query ?? options[selected]?.label ?? '')}
        ${nativeValidity(field)}
        @click=${this.#onClick}
        @input=${this.#onInput}
        @keydown=${this.#onKey}
        @blur=${this.#onLeave}
      />
      ${icon('expand')}
      <div
        id="${id}-list"
        role="listbox"
        tabindex="-1"
        aria-labelledby="${id}-label"
        ?hidden=${!matches}
        ${openList(!!matches)}
        @mousedown=${(event: Event) => event.preventDefault()}
        @scroll=${this.#onScroll}
      >
        ${matches?.slice(0, this.#drawn).map((index, position) => [groupHeading(options, index, matches[position - 1] ?? -1), this.#option(index, position)])}
        ${matches?.length === 0 ? html`<div role="option" aria-disabled="true">${view.text('noMatches')}</div>` : nothing}
      </div>
    </div>`;
    return framed(field, view, control);
  }

  #option(index: number, position: number): unknown {
    const { id, options, selected } = this.field;
    // prettier-ignore
    return html`<div
      role="option"
      id="${id}-option${position}"
      class=${position === this.#current ? 'current' : ''}
      aria-selected=${index === selected}
      aria-disabled=${!!options[index]?.disabled}
      @click=${() => this.#choose(index)}
    >${options[index]?.label}</div>`;
  }

  #open(query?: string): void {
    const { options, selected, readonly } = this.field;
    if (readonly) return;
    if (query !== undefined) this.field.search?.ask(query);
    const wanted = folded(query ?? '').trim();
    const labels = options.map(({ label }) => (wanted ? folded(label) : ''));
    // A choice beyond the first page comes first, so that opening and confirming changes nothing.
    const isFar = query === undefined && selected >= PAGE;
    const rank = (index: number): number =>
      isFar
        ? Number(index !== selected)
        : labels[index] === wanted
          ? 0
          : labels[index]?.startsWith(wanted)
            ? 1
            : 2;
    this.#matches = labels
      .flatMap((label, index) => (label.includes(wanted) ? index : []))
      .sort((a, b) => rank(a) - rank(b));
    this.#query = query;
    this.#current = query === undefined && !isFar && !this.field.search ? Math.max(0, selected) : 0;
    this.#drawn = PAGE;
    this.redraw();
  }

  #close(): void {
    this.#matches = this.#query = undefined;
    this.field.search?.ask('');
    this.redraw();
  }

  #choose(index: number | undefined): void {
    if (index === undefined || this.field.options[index]?.disabled) return;
    this.field.pick(index);
    this.#close();
  }

  readonly #onInput = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    const { field, view } = this;
    if (!field.ui.autocomplete || !isAutofill(event)) return this.#open(input.value);
    const index = autofilled(field, input.value.trim(), view.language.tag);
    if (index >= 0) this.#choose(index);
    else if (input.matches(':focus')) this.#open(input.value);
    else this.#close();
  };

  readonly #onClick = (event: Event): void => {
    if (this.#matches) return;
    (event.target as HTMLInputElement).select();
    this.#open();
    showCurrent(event);
  };

  /** Text that names an option exactly chooses it, no text clears, and any other text is given up. */
  readonly #onLeave = (): void => {
    const query = this.#query?.trim();
    const [first = -1] = this.#matches ?? [];
    if (query === '' && this.field.part === 'control') this.field.set(undefined);
    else if (query && folded(this.field.options[first]?.label ?? '') === folded(query)) this.#choose(first);
    if (this.#matches) this.#close();
  };

  readonly #onScroll = ({ target }: Event): void => {
    const { scrollTop, clientHeight, scrollHeight } = target as HTMLElement;
    if (scrollTop + 2 * clientHeight < scrollHeight || this.#drawn >= (this.#matches?.length ?? 0)) return;
    this.#drawn += PAGE;
    this.redraw();
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const matches = this.#matches;
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 }[event.key];
    if (event.isComposing || !(step || (matches && /^(Enter|Escape)$/.test(event.key)))) return;
    event.preventDefault();
    event.stopPropagation();
    if (!matches) {
      this.#open();
      return showCurrent(event);
    }
    if (!step) return event.key === 'Enter' ? this.#choose(matches[this.#current]) : this.#close();
    this.#current = Math.max(0, Math.min(matches.length - 1, this.#current + step));
    this.#drawn = Math.max(this.#drawn, this.#current + PAGE / 2);
    this.redraw();
    showCurrent(event);
  };
}

export const searchableSelect = directive(SearchableSelect);
