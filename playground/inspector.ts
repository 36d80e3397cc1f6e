import { html, nothing } from 'lit';
import type { Example } from './examples/index.js';

export interface Snapshot {
  data: unknown;
  errors: readonly { pointer: string; message: string }[];
  submitted: boolean;
}

/** The form's live data and errors, and the schemas that it was made from. */
export function inspector({ schema, uiSchema }: Example, { data, errors, submitted }: Snapshot) {
  return html`
    <aside>
      <section class="card">
        <h2>Data <span role="status">${submitted ? badge('success', 'Submitted') : nothing}</span></h2>
        ${json(data)}
      </section>
      <section class="card">
        <h2>Errors ${errors.length > 0 ? badge('danger', errors.length) : badge('success', 'None')}</h2>
        <ul>
          ${errors.map(({ pointer, message }) => html`<li><code>${pointer || '(root)'}</code> ${message}</li>`)}
        </ul>
      </section>
      ${source('Schema', schema)} ${uiSchema ? source('UI schema', uiSchema) : nothing}
    </aside>
  `;
}

function source(title: string, value: unknown) {
  return html`<details class="card">
    <summary>${title}</summary>
    ${json(value)}
  </details>`;
}

function badge(tone: string, text: unknown) {
  return html`<span class="badge ${tone}">${text}</span>`;
}

function json(value: unknown) {
  return html`<pre tabindex="0">${JSON.stringify(value, null, 2) ?? 'undefined'}</pre>`;
}
