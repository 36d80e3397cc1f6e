// The live form, under its switches.
import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { App } from '../app.js';
import { exampleOf } from '../examples/index.js';
import { isInstalled } from '../loading.js';
import { LANGUAGES, THEMES, VALIDATORS, VIEWS } from '../settings.js';
import { select } from './parts.js';

const THEME_CHOICES = Object.entries(THEMES).map(
  ([id, name]) => [id, isInstalled(id) ? name : `${name} (to install)`] as const,
);

const CARBON_NOTE = html`<p class="note">
  Carbon takes 450 MB, so it is installed only on request, and this is Shoelace. To get it, run
  <code>npm ci --ignore-scripts</code> in <code>packages/themes/carbon</code>, and start the playground again.
</p>`;

function switches(app: App) {
  const { theme, lang, validator, mode, view } = app.settings;
  return html`<div class="switches">
    ${select('Theme', THEME_CHOICES, theme, (theme) => app.set({ theme }))}
    ${select('Language', Object.entries(LANGUAGES), lang, (lang) => app.set({ lang }))}
    ${select('Validator', Object.entries(VALIDATORS), validator, (validator) => app.set({ validator }))}
    ${select('View', Object.entries(VIEWS), view, (view) => app.set({ view }))}
    <button
      id="read"
      class="switch"
      role="switch"
      aria-checked=${mode === 'read'}
      @click=${() => app.set({ mode: mode === 'read' ? 'edit' : 'read' })}
    >
      Read mode
    </button>
  </div>`;
}

function operations({ bench }: App) {
  const { source, operations, operation } = bench.reading;
  if (!source?.choice || operations.length < 2) return nothing;
  const choices = operations.map((one) => [one, one] as const);
  return keyed(
    operations.join(),
    select(source.choice.label, choices, operation, (chosen) => bench.chooseOperation(chosen)),
  );
}

export function stage(app: App) {
  const { work, reading, preview } = app.bench;
  const about = exampleOf(work.id)?.about;
  const hasForm = reading.input.schema !== undefined;
  const stale = hasForm ? 'An editor has a fault, so this is the last good form.' : 'The schema has a fault.';
  return html`<section class="stage" aria-label="Form">
    ${switches(app)}
    ${keyed(
      work.id,
      html`<div id="canvas" tabindex="0">
        ${about ? html`<p class="about">${about}</p>` : nothing}
        ${isInstalled(app.settings.theme) ? nothing : CARBON_NOTE} ${operations(app)}
        <div class="card" ?hidden=${!hasForm}>${preview.element}</div>
      </div>`,
    )}
    ${reading.faults.length ? html`<p class="note stale">${stale}</p>` : nothing}
  </section>`;
}
