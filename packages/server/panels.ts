import { html, nothing } from 'lit';
import { map } from 'lit/directives/map.js';
import type { FormNode, Section } from '../core/internal.js';
import { accessoryName, BUTTON_NAME } from '../core/post/index.js';
import { cssProperties, type FormView } from '../element/index.js';
import { classesOf, placement } from '../element/internal.js';
import { review } from '../features/steps/review.js';

export interface Panels {
  readonly look: 'tabs' | 'steps' | 'list';
  readonly name: string;
  readonly isMain: boolean;
  readonly open: number;
}

/** Tabs, steps or a list with detail. Every panel is in the form, and radio buttons decide which one shows. */
export function panels(section: Section, { look, name, isMain, open }: Panels, view: FormView): unknown {
  const { id, children, ui } = section;
  const link = (action: string, index: number, text: string, classes = ''): unknown =>
    html`<label class="button ${classes}" data-action=${action} for="${id}-tab${index}">${text}</label>`;
  function stepLink(action: 'previous' | 'next', index: number): unknown {
    const text = view.text(action);
    const classes = action === 'next' && isMain ? 'primary' : '';
    if (!children[index]?.ui.review || action === 'previous')
      return children[index] ? link(action, index, text, classes) : nothing;
    // Only the server can list what has been typed.
    return html`<button
      type="submit"
      part="button"
      class="button ${classes}"
      data-action=${action}
      name=${BUTTON_NAME}
      value="show:${index} ${name}"
    >
      ${text}
    </button>`;
  }
  const panel = (child: FormNode, index: number): unknown =>
    html`<input
        type="radio"
        class="unseen"
        id="${id}-tab${index}"
        name=${accessoryName('tab', name)}
        value=${index}
        ?checked=${index === open}
      /><label part="tab" id="${id}-label${index}" for="${id}-tab${index}"
        >${child.label || index + 1}${view.badge(child)}</label
      >
      <div class="panel" role="group" aria-labelledby="${id}-label${index}">
        ${look === 'steps' && child.ui.review ? review(section, view, (step, text) => link('edit', step, text)) : nothing}
        ${child.kind === 'section' && child.type === 'group' ? view.children(child) : view.field(child)}
        ${look === 'steps' ? html`<div class="step-buttons">${stepLink('previous', index - 1)}${stepLink('next', index + 1)}</div>` : nothing}
      </div>`;
  return html`<div class="section measured ${classesOf(ui)}" style=${placement(ui)}>
    <div
      class="panels as-${look} ${isMain ? 'main' : ''}"
      style=${cssProperties({ '--_count': children.length })}
    >
      ${map(children, panel)}
    </div>
  </div>`;
}
