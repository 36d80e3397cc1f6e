import { html, nothing } from 'lit';
import { map } from 'lit/directives/map.js';
import type { FormNode, Section } from '../core/internal.js';
import { cssProperties, type FormView } from '../element/index.js';
import { classesOf, placement } from '../element/internal.js';

export interface Panels {
  readonly look: 'tabs' | 'steps' | 'list';
  /** The name of the radio buttons. */
  readonly name: string;
  readonly open: number;
}

/** Tabs, steps or a list with detail. Every panel is in the form, and radio buttons decide which one shows. */
export function panels(section: Section, { look, name, open }: Panels, view: FormView): unknown {
  const { id, children, ui } = section;
  const stepLink = (action: 'previous' | 'next', index: number): unknown =>
    children[index]
      ? html`<label class="button" data-action=${action} for="${id}-tab${index}">${view.text(action)}</label>`
      : nothing;
  const panel = (child: FormNode, index: number): unknown =>
    html`<input
        type="radio"
        class="unseen"
        id="${id}-tab${index}"
        name=${name}
        value=${index}
        ?checked=${index === open}
      /><label part="tab" id="${id}-label${index}" for="${id}-tab${index}"
        >${child.label || index + 1}${view.badge(child)}</label
      >
      <div class="panel" role="group" aria-labelledby="${id}-label${index}">
        ${child.kind === 'section' && child.type === 'group' ? view.children(child) : view.field(child)}
        ${look === 'steps' ? html`<div class="step-buttons">${stepLink('previous', index - 1)}${stepLink('next', index + 1)}</div>` : nothing}
      </div>`;
  return html`<div class="section measured ${classesOf(ui)}" style=${placement(ui)}>
    <div class="panels as-${look}" style=${cssProperties({ '--_count': children.length })}>
      ${map(children, panel)}
    </div>
  </div>`;
}
