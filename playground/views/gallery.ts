import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { App } from '../app.js';
import { exampleOf, GALLERY } from '../examples/index.js';
import { isOwn } from '../work.js';
import { icon, options, valueOf } from './parts.js';

type Entry = readonly [id: string, name: string];

function groupsOf({ names, bench: { work } }: App): [string, Entry[]][] {
  const own = new Map([...names].filter(([id]) => !exampleOf(id)));
  if (isOwn(work)) own.set(work.id, work.name);
  const groups = Object.entries(GALLERY).map(([group, examples]): [string, Entry[]] => [
    group,
    examples.map(({ id, name }) => [id, name]),
  ]);
  return own.size ? [['Your forms', [...own]], ...groups] : groups;
}

/** A list of links, and a select in its place on a narrow screen. */
export function gallery(app: App) {
  const groups = groupsOf(app);
  const open = app.bench.work.id;
  const link = ([id, name]: Entry) => {
    const isEdited = app.names.has(id) && exampleOf(id);
    // A shared form that is not stored yet has no address but its link.
    const href = id === open ? location.hash : `#${id}`;
    return html`<li>
      <a href=${href} aria-current=${id === open ? 'page' : 'false'}>
        ${name}${isEdited ? html` <small>edited</small>` : nothing}
      </a>
    </li>`;
  };
  return html`<nav aria-label="Forms">
    <select aria-label="Form to show" @change=${(event: Event) => (location.hash = valueOf(event))}>
      ${keyed(
        open,
        groups.map(([group, entries]) => html`<optgroup label=${group}>${options(entries, open)}</optgroup>`),
      )}
    </select>
    <button id="new" class="button" @click=${() => app.create()}>${icon('plus')}New form</button>
    <div class="groups">
      ${groups.map(
        ([group, entries]) =>
          html`<h2>${group}</h2>
            <ul>
              ${entries.map(link)}
            </ul>`,
      )}
    </div>
  </nav>`;
}
