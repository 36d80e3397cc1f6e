import { html, nothing } from 'lit';
import type { Section } from '../../core/internal.js';
import type { FormView } from '../form-view.js';
import { collapsible } from './group.js';
import { classesOf, placement } from './placement.js';

function sectionContent(section: Section, view: FormView): unknown {
  const { type, label, ui } = section;
  if (type === 'text') return html`<p class="label">${label}</p>`;
  if (type !== 'group') return view.children(section);
  const isFolding = ui.collapsible || ui.collapsed;
  const content = html`<fieldset>
    ${label ? html`<legend><span class=${isFolding ? 'unseen' : 'label'}>${label}</span></legend>` : nothing}${view.children(section)}
  </fieldset>`;
  return isFolding ? collapsible(section, view, html`<span class="label">${label}</span>`, content) : content;
}

export const sectionWrapper = (section: Section, view: FormView): unknown =>
  html`<div
    class="section section-${section.type} ${classesOf(section.ui)}"
    id=${section.id}
    style=${placement(section.ui)}
  >
    ${view.layout(section) ?? sectionContent(section, view)}
  </div>`;
