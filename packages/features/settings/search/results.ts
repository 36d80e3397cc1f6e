import { html, nothing } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { fieldsIn } from '../../../core/internal.js';
import type { FormView } from '../../../element/kit/index.js';
import { say } from '../words.js';
import { excerpt, marked } from './marks.js';
import { plain } from './rank.js';
import type { Search, ShownHit } from './search.js';

function hit({ entry, field }: ShownHit, search: Search, view: FormView): unknown {
  const { words } = search;
  const { key, crumbs, description } = entry;
  const label = entry.label || (field?.label ?? entry.field?.label ?? '');
  const need = entry.need?.();
  const go = (): void => {
    search.ask('');
    void view.host.focus.field(need?.pointer ?? field?.pointer ?? entry.pointer, '.chooser [part~=branch]');
  };
  const path = [...crumbs, label].join(' › ');
  const unseen = words.find((word) => !plain(`${path} ${key}`).includes(word));
  const quoted =
    unseen && [entry.value, entry.options, description].map((text) => excerpt(text, unseen)).find(Boolean);
  const about = quoted || (field ? '' : excerpt(description, ''));
  // A field outside the tree may have a widget that the form has not loaded.
  if (field && !entry.field)
    for (const { widget } of fieldsIn(field).flatMap((one) => [one, ...one.choosers])) view.need(widget);
  return html`<div class="hit" part="hit">
    <div class="hit-path">
      <button type="button" data-action="go" @click=${go}>${marked(path, words)}</button>
      ${key && key !== label ? html`<code dir="ltr">${marked(key, words)}</code>` : nothing}
    </div>
    ${about ? html`<div class="hit-text" dir="auto">${marked(about, words)}</div>` : nothing}
    ${need ? html`<div class="hit-need">${need.text}</div>` : nothing} ${field ? view.field(field) : nothing}
  </div>`;
}

async function readOn(search: Search): Promise<void> {
  const { element, focus } = search.host;
  const { length } = search.shown;
  search.showMore();
  await element.updateComplete;
  focus.first([...element.renderRoot.querySelectorAll<HTMLElement>('[data-action=go]')].slice(length));
}

/** `watch` is given the button for further hits, to press it when it is scrolled to. */
export const results = (search: Search, view: FormView, watch: (button?: Element) => void): unknown =>
  html`<div class="hits">
    ${repeat(
      search.shown,
      ({ slot }) => slot,
      (one) => hit(one, search, view),
    )}
    ${
      search.hasMore
        ? html`<button
            type="button"
            part="button"
            class="button"
            data-action="more-hits"
            ${ref(watch)}
            @click=${() => void readOn(search)}
          >
            ${say(view.language, 'settings.moreHits')}
          </button>`
        : nothing
    }
  </div>`;
