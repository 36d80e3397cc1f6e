import { html, nothing } from 'lit';
import { directive } from 'lit/directive.js';
import { readDelimited } from '../../core/text/delimited.js';
import { isLocked, wrapperAround, type ArrayField, type Field } from '../../element/kit/index.js';
import { StatefulWidget } from '../shared/stateful.js';
import { cellsOf, columnsOf, isNumeric } from './columns.js';
import { say } from './words.js';
import { pasteRows } from './paste.js';
import { footer } from './totals.js';

const heading = (cell: Field): unknown =>
  html`<span class=${isNumeric(cell) ? 'numeric' : nothing}>${cell.label}${cell.mark ? ' *' : ''}</span>`;

class Table extends StatefulWidget<ArrayField> {
  /** What the last paste did. It stands while the table has as many rows as then. */
  #report?: { readonly rows: number; readonly leftOut: number; readonly length: number };

  protected draw(): unknown {
    const { field, view } = this;
    if (this.#report?.length !== field.children.length) this.#report = undefined;
    const { rows = 0, leftOut = 0 } = this.#report ?? {};
    const text = (key: 'table.pasted' | 'table.leftOut', count: number): unknown =>
      count ? html`<div>${say(view.language, key, { count })}</div>` : nothing;
    return html`<div class="measured" @paste=${this.#onPaste}>
      <div class="fields table ${view.isReading ? 'reading' : ''}">
        <div class="table-head" aria-hidden="true">${columnsOf(field).map(heading)}</div>
        ${view.list(field.children, 'table')} ${footer(field, view)}
      </div>
      <div class=${leftOut ? 'notes paste-report' : 'unseen'} role="status">
        ${text('table.pasted', rows)}${text('table.leftOut', leftOut)}
      </div>
    </div>`;
  }

  /** It captures, since a cell would take the lines for its own. */
  readonly #onPaste = { capture: true, handleEvent: (event: ClipboardEvent) => this.#paste(event) };

  #paste(event: ClipboardEvent): void {
    const { host } = this.view;
    const table = host.fieldAt(this.field.pointer);
    const cell = host.fieldAt(wrapperAround(event.target)?.dataset.pointer);
    const text = event.clipboardData?.getData('text').replace(/[\r\n]+$/, '') ?? '';
    if (table?.kind !== 'array' || !cell || isLocked(table)) return;
    // Lines are at home in these, and only a tab tells of a spreadsheet.
    const takesLines = /^(textarea|json|password|tags)$/.test(cell.widget);
    if (!(takesLines ? /\S[^\n]*\t/ : /[\t\n]/).test(text)) return;
    const row = table.children.findIndex((child) => cellsOf(child).includes(cell));
    if (row < 0) return;
    event.preventDefault();
    event.stopPropagation();
    const start = { row, column: cellsOf(table.children[row]).indexOf(cell) };
    const report = pasteRows(table, start, readDelimited(text, '\t'), host.element.defaults);
    const after = host.fieldAt(table.pointer);
    this.#report = { ...report, length: after?.kind === 'array' ? after.children.length : 0 };
  }
}

export const table = directive(Table);
