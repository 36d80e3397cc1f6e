// What the form says about itself: its data, errors, diagnostics and events.
import { html } from 'lit';
import { until } from 'lit/directives/until.js';
import type { App } from '../app.js';
import { exampleOf } from '../examples/index.js';
import { pretty } from '../pretty.js';
import { markOf, messageOf } from '../reading.js';
import { code } from './code.js';
import { badge, tabList } from './parts.js';

const MOST_ROWS = 100;

function rows<T>(items: readonly T[], none: string, row: (item: T) => unknown) {
  if (!items.length) return html`<p class="empty">${none}</p>`;
  const more = items.length > MOST_ROWS ? html`<li>And ${items.length - MOST_ROWS} more.</li>` : '';
  return html`<ul class="rows">
    ${items.slice(0, MOST_ROWS).map((item) => html`<li>${row(item)}</li>`)}${more}
  </ul>`;
}

const errors = (app: App) =>
  rows(
    app.bench.preview.errors,
    'No errors: the data is valid.',
    ({ pointer, keyword, message }) =>
      html`<button @click=${() => app.focusField(pointer)}>
        <code class="error">${keyword}</code> <code>${pointer}</code> <span>${message}</span>
      </button>`,
  );

const diagnostics = (app: App) =>
  rows(app.bench.preview.diagnostics, 'No faults in the schema or the UI schema.', (diagnostic) => {
    const { severity, code, schemaPointer, message } = diagnostic;
    const mark = markOf(app.bench.reading, diagnostic);
    const text = html`<code class=${severity}>${code}</code> <code>${schemaPointer}</code>
      <span>${message}</span>`;
    return mark ? html`<button @click=${() => app.goTo(mark)}>${text}</button>` : text;
  });

const events = (app: App) =>
  rows(
    app.bench.preview.events,
    'Use the form, and its events show here.',
    ({ number, type, detail }) =>
      html`<code class="number">${number}</code> <code class="event">${type}</code> <code>${detail}</code>`,
  );

async function output({ bench: { reading, preview } }: App) {
  const { source, documents, operation } = reading;
  try {
    return code((await source?.output(documents.schema?.value, operation, preview.form?.data)) ?? '');
  } catch (error) {
    return html`<p class="empty">${messageOf(error)}</p>`;
  }
}

type Report = readonly [id: string, title: unknown, content: () => unknown];

export function reports(app: App) {
  const { preview, reading, work } = app.bench;
  const ownCode = exampleOf(work.id)?.code;
  const all: Report[] = [
    ['data', 'Live data', () => code(pretty(preview.form?.data))],
    ['errors', html`Errors${badge(preview.errors.length, 'error')}`, () => errors(app)],
    ['diagnostics', html`Diagnostics${badge(preview.diagnostics.length, 'warning')}`, () => diagnostics(app)],
    ['events', 'Events', () => events(app)],
  ];
  if (reading.source) all.push(['output', reading.source.outputName, () => until(output(app))]);
  if (ownCode) all.push(['code', 'Code', () => code(ownCode.text)]);
  const [chosen, , content] = all.find(([id]) => id === app.view.report) ?? all[0]!;
  return html`<section class="reports" aria-label="Reports">
    <div class="bar">
      ${tabList({
        id: 'report',
        label: 'Reports',
        tabs: all.map(([id, title]) => [id, title]),
        chosen,
        choose: (report) => app.look({ report }),
      })}
    </div>
    <div id="report" role="tabpanel" tabindex="0" aria-labelledby="report-${chosen}">${content()}</div>
  </section>`;
}
