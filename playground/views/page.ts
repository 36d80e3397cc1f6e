import { html, nothing } from 'lit';
import type { App } from '../app.js';
import logo from '../logo.svg';
import { dialog } from './dialogs.js';
import { editors } from './editors.js';
import { gallery } from './gallery.js';
import { icon } from './parts.js';
import { reports } from './reports.js';
import { stage } from './stage.js';

function header(app: App, isDark: boolean) {
  const onFiles = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    void app.takeFiles([...(input.files ?? [])]);
    input.value = '';
  };
  const skip = (): void => {
    app.look({ side: 'form' });
    queueMicrotask(() => document.getElementById('canvas')?.focus());
  };
  const showCode = (): void => {
    app.bench.flush();
    app.look({ dialog: 'code' });
  };
  return html`<header>
    <button class="button skip" @click=${skip}>Skip to the form</button>
    <img src=${logo} alt="" width="30" height="30" />
    <h1>lit-schema-form</h1>
    <p>One tag. Any JSON Schema. A fast, accessible form.</p>
    <button
      id="dark"
      class="button quiet"
      aria-label="Dark"
      aria-pressed=${isDark}
      @click=${() => app.set({ scheme: isDark ? 'light' : 'dark' })}
    >
      ${icon('moon')}
    </button>
    <label class="button" title="Or drop or paste a file anywhere">
      ${icon('open')}<span class="wide">Open file</span>
      <input class="unseen" type="file" multiple @change=${onFiles} />
    </label>
    <button id="code" class="button" @click=${showCode}>
      ${icon('code')}<span class="wide">Get the code</span>
    </button>
    <button id="share" class="button primary" @click=${() => app.share()}>
      ${icon('link')}<span class="wide">Share</span>
    </button>
  </header>`;
}

function notice(app: App, tone: 'good' | 'bad') {
  const { notice } = app.view;
  if (notice?.tone !== tone) return nothing;
  return html`<div class="notice ${tone}">
    <p>${notice.text}</p>
    ${notice.undo ? html`<button id="undo" class="button" @click=${notice.undo}>Undo</button>` : nothing}
    <button class="button quiet" aria-label="Dismiss" @click=${() => app.look({ notice: undefined })}>
      ${icon('close')}
    </button>
  </div>`;
}

export function page(app: App, isDark: boolean) {
  const { side, isDragging } = app.view;
  const sideButton = (id: typeof side, text: string) =>
    html`<button id="side-${id}" aria-pressed=${id === side} @click=${() => app.look({ side: id })}>
      ${text}
    </button>`;
  const halves = html`<div class="sides" role="group" aria-label="Show">
      ${sideButton('form', 'Form')}${sideButton('editors', 'Schema and data')}
    </div>
    <div class="desk">${editors(app)}${reports(app)}</div>
    ${stage(app)}`;
  return html`${header(app, isDark)} ${gallery(app)}
    <main data-side=${side}>
      ${app.bench.work.id ? halves : html`<p class="empty">Opening the link…</p>`}
      <div class="notices">
        <div role="status">${notice(app, 'good')}</div>
        <div role="alert">${notice(app, 'bad')}</div>
      </div>
      ${isDragging ? html`<div class="drop"><p>Drop a schema, a UI schema or data</p></div>` : nothing}
    </main>
    ${dialog(app)}`;
}
