import { html, nothing } from 'lit';
import type { ArrayField, ContainerField, FormNode, Section } from '../../core/internal.js';
import type { FormView } from './element-view.js';
import { cssProperties } from '../kit/css-properties.js';
import { describedBy } from './texts.js';

/** Children under each other, or in columns that fold when there is no room. */
export function childList(parent: ContainerField | Section, view: FormView): unknown {
  const { children, ui } = parent;
  const isRow = parent.kind === 'section' && parent.type === 'row';
  const spanned = children.filter((child) => child.ui.span);
  const columns = isRow ? children.length : ui.columns;
  if (!columns && !spanned.length) return html`<div class="fields">${view.list(children)}</div>`;
  const taken = spanned.reduce((sum, child) => sum + (Object.values(child.ui.span ?? {}).at(-1) ?? 0), 0);
  const share =
    isRow && taken < 12 ? (12 - taken) / (children.length - spanned.length || 1) : 12 / (columns ?? 1);
  return html`<div class="measured">
    <div
      class="fields ${spanned.length ? 'spans' : 'columns'} ${isRow ? '' : 'wide-groups'}"
      style=${cssProperties({ '--_columns': columns, '--_share': Math.max(1, Math.floor(share)) })}
    >
      ${view.list(children, 'columns')}
    </div>
  </div>`;
}

/** What only paper shows. It is drawn for each print, and gone again after it. */
export const onPaper = (view: FormView, draw: () => unknown): unknown =>
  view.isPrinting ? html`<div class="on-paper">${draw()}</div>` : nothing;

export const errorBadge = (node: FormNode, view: FormView): unknown =>
  node.shownErrorCount
    ? html`<span class="badge"><span class="unseen">${view.text('hasErrors')}</span></span>`
    : nothing;

/** A native `details`, so that find-in-page opens it. */
export const collapsible = (node: FormNode, view: FormView, label: unknown, content: unknown): unknown =>
  html`<details part="section" ?open=${!node.ui.collapsed}>
    <summary>${label}${errorBadge(node, view)}</summary>
    ${content}
  </details>`;

function table(field: ArrayField, view: FormView): unknown {
  const [first] = field.children;
  const columns =
    first && 'children' in first ? first.children.filter((cell) => cell.kind !== 'section' && !cell.row) : [];
  return html`<div class="measured">
    <div class="fields table">
      <div class="table-head" aria-hidden="true">
        ${columns.map((cell) => html`<span>${cell.label}${'mark' in cell && cell.mark ? ' *' : ''}</span>`)}
      </div>
      ${view.list(field.children, 'table')}
    </div>
  </div>`;
}

function listWithDetail(field: ArrayField, view: FormView): unknown {
  const open = field.children[field.active];
  if (!open) return nothing;
  const printed = (items: readonly FormNode[]): unknown =>
    onPaper(view, () => html`<div class="fields">${items.map((item) => view.field(item))}</div>`);
  return html`${printed(field.children.slice(0, field.active))}
    <div class="list-detail">
      <div class="list">
        ${field.children.map(
          (item, index) =>
            html`<button
              type="button"
              part="tab"
              aria-current=${item === open}
              @click=${() => field.show(index)}
            >
              ${item.label}${errorBadge(item, view)}
            </button>`,
        )}
      </div>
      <div class="fields">${view.list([open])}</div>
    </div>
    ${printed(field.children.slice(field.active + 1))}`;
}

export function group(field: ContainerField, view: FormView): unknown {
  const isFolding = !!field.ui.collapsible || !!field.ui.collapsed;
  const arrange =
    field.kind !== 'array'
      ? undefined
      : field.widget === 'table'
        ? table
        : field.widget === 'list' && listWithDetail;
  const content = html`<fieldset aria-describedby=${describedBy(field)}>
    ${field.label ? html`<legend>${isFolding ? html`<span class="unseen">${field.label}</span>` : view.label(field)}</legend>` : nothing}
    ${view.notes(field)}
    ${!field.children.length ? nothing : arrange ? arrange(field as ArrayField, view) : childList(field, view)}
    ${view.isReading && field.kind === 'array' && !field.children.length ? html`<div class="value">${view.text('empty')}</div>` : nothing}
    ${view.addButton(field)}
  </fieldset>`;
  return isFolding ? collapsible(field, view, view.label(field), content) : content;
}
