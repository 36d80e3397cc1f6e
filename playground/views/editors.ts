import { html, nothing } from 'lit';
import type { App } from '../app.js';
import type { Mark } from '../reading.js';
import { isOwn, PANE_NAMES, PANES, type Pane } from '../work.js';
import { badge, tabList } from './parts.js';

function faultButton(app: App, fault: Mark) {
  const { pane, position, message } = fault;
  return html`<button class="fault" @click=${() => app.goTo(fault)}>
    <b>${PANE_NAMES[pane]}, line ${position.line}:</b> ${message}
  </button>`;
}

export function editors(app: App) {
  const { work, reading, marks, editors } = app.bench;
  const chosen = app.view.pane;
  const title = (pane: Pane) => {
    const own = marks.filter((mark) => mark.pane === pane);
    const tone = own.some(({ severity }) => severity === 'error') ? 'error' : 'warning';
    return html`${(pane === 'schema' && reading.source?.name) || PANE_NAMES[pane]}${badge(own.length, tone)}`;
  };
  const onDiscard = (): void => {
    app.discard();
    // The pressed button goes, and would take the focus with it.
    queueMicrotask(() => document.getElementById('undo')?.focus());
  };
  const discard = html`<button id="discard" @click=${onDiscard}>${isOwn(work) ? 'Delete' : 'Reset'}</button>`;
  return html`<section class="editors" aria-label="Editors">
    <div class="bar">
      ${tabList({
        id: 'editor',
        label: 'Editors',
        tabs: PANES.map((pane) => [pane, title(pane)]),
        chosen,
        choose: (pane) => app.look({ pane }),
      })}
      ${app.names.has(work.id) ? discard : nothing}
    </div>
    <div id="editor" role="tabpanel" aria-labelledby="editor-${chosen}">
      ${PANES.map((pane) => html`<div data-pane=${pane} ?hidden=${pane !== chosen}>${editors[pane].element}</div>`)}
    </div>
    <div role="status">${reading.faults.map((fault) => faultButton(app, fault))}</div>
  </section>`;
}
