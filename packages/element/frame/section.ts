import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { FormNode, Section } from '../../core/internal.js';
import type { FormView } from './element-view.js';
import { classesOf, placement } from '../kit/css-properties.js';
import { childList, collapsible, errorBadge, onPaper } from './group.js';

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

/** The tab names the panel, so a panel does not repeat its label. */
const panelContent = (panel: FormNode, view: FormView): unknown =>
  panel.kind === 'section' && panel.type === 'group' ? childList(panel, view) : view.field(panel);

/** Paper has no tabs, so there each panel that shows no name of its own gets a heading. */
const panelHeading = (panel: FormNode): unknown =>
  panel.kind === 'section' && panel.label ? html`<p class="label panel-name">${panel.label}</p>` : nothing;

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
  const printed = (closed: readonly FormNode[]): unknown =>
    closed.map((panel) => [panelHeading(panel), panelContent(panel, view)]);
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
    ${onPaper(view, () => [printed(children.slice(0, active)), panelHeading(open)])}
    <div role="tabpanel" id="${id}-panel" aria-labelledby="${id}-tab${active}">
      ${keyed(open.id, panelContent(open, view))}
    </div>
    ${onPaper(view, () => printed(children.slice(active + 1)))}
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
