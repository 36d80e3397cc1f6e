import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { FormNode, FormView, Section } from '../../element/kit/index.js';
import { onPaper } from './on-paper.js';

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
  panel.kind === 'section' && panel.type === 'group' ? view.children(panel) : view.field(panel);

/** Paper has no tabs, so there each panel that shows no name of its own gets a heading. */
const panelHeading = (panel: FormNode): unknown =>
  panel.kind === 'section' && panel.label ? html`<p class="label panel-name">${panel.label}</p>` : nothing;

/** What steps add to tabs. */
interface Extras {
  /** Is given the index of a tab that is chosen. */
  go?(index: number): void;
  /** Says in words that a panel is finished. */
  mark?(panel: FormNode, index: number): string | undefined;
  /** What goes before the open panel's fields. */
  lead?(panel: FormNode): unknown;
}

/** A row of tabs and the open panel. */
export function panels(
  section: Section,
  view: FormView,
  { go = section.show, mark, lead }: Extras = {},
): unknown {
  const { id, children, active } = section;
  const open = children[active];
  if (!open) return nothing;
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
            ?data-done=${mark?.(child, index)}
            aria-description=${mark?.(child, index) ?? nothing}
            @click=${() => go(index)}
          >
            <span class="name">${child.label || index + 1}</span>${view.badge(child)}
          </button>`,
      )}
    </div>
    ${onPaper(view, () => [printed(children.slice(0, active)), panelHeading(open)])}
    <div role="tabpanel" id="${id}-panel" aria-labelledby="${id}-tab${active}">
      ${lead?.(open) || nothing}${keyed(open.id, panelContent(open, view))}
    </div>
    ${onPaper(view, () => printed(children.slice(active + 1)))}`;
}
