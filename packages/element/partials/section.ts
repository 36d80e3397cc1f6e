import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Section } from '../../core/internal.js';
import type { FormView } from '../form-view.js';
import { classesOf, placement } from './css-properties.js';
import { childList, collapsible, errorBadge } from './group.js';

/** Arrow keys, Home and End move between tabs, in reading direction. */
function onTabKey(event: KeyboardEvent): void {
  const list = event.currentTarget as HTMLElement;
  const tabs = [...list.querySelectorAll('button')];
  const at = tabs.indexOf(event.target as HTMLButtonElement);
  const forward = getComputedStyle(list).direction === 'rtl' ? -1 : 1;
  const wanted = { ArrowRight: at + forward, ArrowLeft: at - forward, Home: 0, End: -1 }[event.key];
  if (wanted === undefined) return;
  event.preventDefault();
  const tab = tabs.at(wanted % tabs.length);
  tab?.focus();
  tab?.click();
}

function panels(section: Section, view: FormView): unknown {
  const { id, children, active } = section;
  const open = children[active];
  if (!open) return nothing;
  const isSteps = section.type === 'steps';
  const go = (index: number) => () => (isSteps ? view.commands.step(section, index) : section.show(index));
  const stepButton = (action: 'previous' | 'next', index: number): unknown =>
    children[index]
      ? view.button({ action, label: view.text(action), text: view.text(action), press: go(index) })
      : nothing;
  // The tab names the panel, so a panel does not repeat its label.
  const content = open.kind === 'section' && open.type === 'group' ? childList(open, view) : view.field(open);
  return html`<div
      role="tablist"
      class=${section.type}
      aria-label=${section.label || nothing}
      @keydown=${onTabKey}
    >
      ${children.map(
        (child, index) =>
          html`<button
            type="button"
            role="tab"
            part="tab"
            id="${id}-tab${index}"
            aria-selected=${index === active}
            aria-controls=${index === active ? `${id}-panel` : nothing}
            tabindex=${index === active ? 0 : -1}
            @click=${go(index)}
          >
            ${child.label || index + 1}${errorBadge(child, view)}
          </button>`,
      )}
    </div>
    <div role="tabpanel" id="${id}-panel" aria-labelledby="${id}-tab${active}">
      ${keyed(open.id, content)}
    </div>
    ${isSteps ? html`<div class="step-buttons">${stepButton('previous', active - 1)}${stepButton('next', active + 1)}</div>` : nothing}`;
}

function sectionContent(section: Section, view: FormView): unknown {
  const { type, label, ui } = section;
  if (type === 'text') return html`<p class="label">${label}</p>`;
  if (type === 'tabs' || type === 'steps') return panels(section, view);
  if (type !== 'group') return childList(section, view);
  const isFolding = ui.collapsible || ui.collapsed;
  const content = html`<fieldset>
    ${label ? html`<legend><span class=${isFolding ? 'unseen' : 'label'}>${label}</span></legend>` : nothing}${childList(section, view)}
  </fieldset>`;
  return isFolding ? collapsible(section, view, html`<span class="label">${label}</span>`, content) : content;
}

export const sectionWrapper = (section: Section, view: FormView): unknown =>
  html`<div
    class="section section-${section.type} ${classesOf(section.ui)}"
    id=${section.id}
    style=${placement(section.ui)}
  >
    ${sectionContent(section, view)}
  </div>`;
