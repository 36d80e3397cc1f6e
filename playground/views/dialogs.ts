import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { ref } from 'lit/directives/ref.js';
import type { App } from '../app.js';
import { settingsFor } from '../examples/index.js';
import { exampleOf } from '../examples/index.js';
import { FRAMEWORKS, snippet, type Framework } from '../snippets.js';
import { code } from './code.js';
import { icon, tabList } from './parts.js';

/** Chat programs and mail cut longer addresses. */
const LONG_LINK = 8000;

function copyButton(label: string, text: string) {
  const copy = async (event: Event): Promise<void> => {
    const result = (event.currentTarget as HTMLElement).previousElementSibling as HTMLElement;
    try {
      await navigator.clipboard.writeText(text);
      result.textContent = 'Copied.';
    } catch {
      result.textContent = 'The browser refused. Select the text and copy it.';
    }
  };
  return html`<div class="foot">
    ${keyed(text, html`<span role="status"></span>`)}
    <button id="copy" class="button primary" autofocus @click=${copy}>${label}</button>
  </div>`;
}

function codeContent(app: App) {
  const { framework } = app.view;
  const text = snippet(framework, app.bench.reading.input, settingsFor(app.bench.work.id, app.settings));
  return html`<p>This form with its data, theme and language, for a project that has lit-schema-form.</p>
    <div class="sheet">
      <div class="bar">
        ${tabList({
          id: 'snippet',
          label: 'Framework',
          tabs: Object.entries(FRAMEWORKS) as [Framework, string][],
          chosen: framework,
          choose: (framework) => app.look({ framework }),
        })}
      </div>
      <div id="snippet" role="tabpanel" tabindex="0" aria-labelledby="snippet-${framework}">
        ${code(text)}
      </div>
    </div>
    ${copyButton('Copy the code', text)}`;
}

function shareContent({ view: { link = '' } }: App) {
  const selectAll = (event: Event): void => (event.target as HTMLInputElement).select();
  return html`<p>
      The link itself holds the schema, the UI schema and the data. Nothing is uploaded, and whoever has the
      link can read them.
    </p>
    <input id="link" readonly aria-label="Link" .value=${link} @focus=${selectAll} />
    ${link.length > LONG_LINK ? html`<p class="note">This link is long, and some programs will cut it.</p>` : nothing}
    ${copyButton('Copy the link', link)}`;
}

/** The element is not in the page yet when Lit hands it over. */
const showModal = (element?: Element): void =>
  queueMicrotask(() => (element as HTMLDialogElement | undefined)?.showModal());

export function dialog(app: App) {
  const kind = app.view.dialog;
  if (!kind) return nothing;
  const close = (event: Event): void => (event.target as Element).closest('dialog')?.close();
  const hasOwnCode = exampleOf(app.bench.work.id)?.code;
  return html`<dialog
    aria-labelledby="heading"
    ${ref(showModal)}
    @close=${() => app.look({ dialog: undefined })}
  >
    <div class="head">
      <h2 id="heading">${kind === 'code' ? 'Get the code' : 'Share this form'}</h2>
      <button class="button quiet" aria-label="Close" @click=${close}>${icon('close')}</button>
    </div>
    ${hasOwnCode ? html`<p class="note">What this example has in its Code tab is not included.</p>` : nothing}
    ${kind === 'code' ? codeContent(app) : shareContent(app)}
  </dialog>`;
}
