import { html, nothing } from 'lit';
import type { ContainerField, FormNode } from '../../core/internal.js';
import type { FormView } from '../form-view.js';
import { describedBy } from '../kit/states.js';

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

export function group(field: ContainerField, view: FormView): unknown {
  const isFolding = !!field.ui.collapsible || !!field.ui.collapsed;
  const content = html`<fieldset aria-describedby=${describedBy(field)}>
    ${field.label ? html`<legend>${isFolding ? html`<span class="unseen">${field.label}</span>` : view.label(field)}</legend>` : nothing}
    ${view.notes(field)} ${!field.children.length ? nothing : (view.layout(field) ?? view.children(field))}
    ${view.isReading && field.kind === 'array' && !field.children.length ? html`<div class="value">${view.text('empty')}</div>` : nothing}
    ${view.addButton(field)}
  </fieldset>`;
  return isFolding ? collapsible(field, view, view.label(field), content) : content;
}
