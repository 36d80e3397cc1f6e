import { html, nothing } from 'lit';
import { cache } from 'lit/directives/cache.js';
import { live } from 'lit/directives/live.js';
import {
  icon,
  type FeatureController,
  type Field,
  type FormHost,
  type FormNode,
  type FormView,
} from '../../element/kit/index.js';
import { perForm } from '../shared/memory.js';
import { afterPause } from '../shared/after-pause.js';
import { scrollerOf } from '../shared/scroller.js';
import { addHider } from '../shared/weight.js';
import { openedIn, openMore, split } from './more.js';
import { Outline } from './outline.js';
import { results } from './search/results.js';
import { Search } from './search/search.js';
import { uncover } from './uncover.js';
import { say } from './words.js';

const fields = (root: Field, view: FormView): unknown => html`${view.field(root)}`;

/** The search box and the outline around one form's fields. */
class Settings implements FeatureController {
  readonly #search: Search;
  readonly #outline: Outline;
  #listening?: AbortController;
  #moreHits?: Element;

  constructor(readonly host: FormHost) {
    this.#search = new Search(host);
    this.#outline = new Outline(host, () => this.#search.ask(''));
    addHider(host, (node) => (this.#isOn && !openedIn(host).has(node.id) ? split(node)?.[0] : undefined));
  }

  get #isOn(): boolean {
    return this.host.element.view === 'settings';
  }

  hostConnected(): void {
    const { signal } = (this.#listening = new AbortController());
    // Scrolling does not leave a shadow root, so each one around the form is listened to.
    for (
      let root: Node | undefined = this.host.element.getRootNode();
      root;
      root = (root as Partial<ShadowRoot>).host?.getRootNode()
    )
      root.addEventListener('scroll', this.#onScroll, { capture: true, passive: true, signal });
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  hostUpdated(): void {
    openedIn(this.host).tidy();
  }

  open(trail: readonly FormNode[], pointer: string): void {
    if (!this.#isOn) return;
    const search = this.#search;
    if (search.isActive && !search.shows(pointer)) search.ask('');
    const start = trail.findIndex(
      (node) => !search.isActive || (node.kind !== 'section' && search.shows(node.pointer)),
    );
    if (start >= 0) openMore(this.host, trail.slice(start));
  }

  draw(root: Field, view: FormView): unknown {
    const [search, outline] = [this.#search, this.#outline];
    const name = say(view.language, 'settings.search');
    openedIn(this.host).view = view;
    search.update(root);
    const count = search.hits.length;
    const found = count ? say(view.language, 'settings.found', { count }) : view.text('noMatches');
    // The fields are set aside during a search, since each may be in the form only once.
    return html`<div class="settings">
      <div class="settings-bar">
        <div class="settings-box">
          <input
            part="search"
            type="search"
            autocomplete="off"
            spellcheck="false"
            aria-label=${name}
            placeholder=${name}
            .value=${live(search.query)}
            @focus=${() => search.prepare()}
            @input=${this.#onInput}
            @keydown=${this.#onKey}
          />
          <div role="status">${search.isActive ? afterPause(search.query, found) : nothing}</div>
        </div>
        <button
          type="button"
          part="button"
          class="button"
          data-action="outline"
          aria-expanded=${outline.isUnfolded}
          @click=${outline.toggle}
        >
          ${say(view.language, 'settings.outline')}${icon('expand')}
        </button>
      </div>
      <div part="outline" class=${outline.isUnfolded ? 'is-unfolded' : ''}>${outline.draw(root, view)}</div>
      <div class="settings-body" @focusin=${uncover}>
        ${cache(search.isActive && !view.isPrinting ? results(search, view, this.#watch) : fields(root, view))}
      </div>
    </div>`;
  }

  readonly #watch = (button?: Element): void => void (this.#moreHits = button);

  readonly #onScroll = (): void => {
    if (!this.#isOn) return;
    if (!this.#search.isActive) this.#outline.follow();
    else if (
      this.#moreHits?.matches(':not(:focus)') &&
      this.#moreHits.getBoundingClientRect().top < innerHeight + 200
    )
      this.#search.showMore();
  };

  readonly #onInput = ({ target }: Event): void => {
    const { element } = this.host;
    // The hits start at the top, however far down the box was used.
    const bar = element.renderRoot.querySelector('.settings-bar');
    const gap =
      bar?.parentElement && bar.parentElement.getBoundingClientRect().top - bar.getBoundingClientRect().top;
    if (gap) scrollerOf(element).scrollBy({ top: gap, behavior: 'instant' });
    this.#search.ask((target as HTMLInputElement).value);
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const { key, isComposing } = event;
    if (isComposing || !(key === 'Enter' || (key === 'Escape' && this.#search.query))) return;
    event.preventDefault();
    if (key === 'Escape') return this.#search.ask('');
    const first = this.host.element.renderRoot.querySelector('.hit');
    const within = (selector: string): HTMLElement[] => [
      ...(first?.querySelectorAll<HTMLElement>(selector) ?? []),
    ];
    this.host.focus.first([
      ...within('[part~=control], [part~=control] *'),
      ...within('.field *'),
      ...within('button'),
    ]);
  };
}

export const settingsOf = perForm((host: FormHost) => new Settings(host));
