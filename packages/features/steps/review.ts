import { html, nothing } from 'lit';
import type { FormNode, FormView, Section } from '../../element/kit/index.js';
import { valueText } from '../read/reading.js';
import { say } from './words.js';

/** The answers at and under a node. They are text, so each value keeps its one field. */
function answers(node: FormNode, view: FormView, isNamed = true): unknown[] {
  if ('children' in node) {
    const chosen = 'choosers' in node ? node.choosers.filter(({ isValue }) => isValue) : [];
    const inner = [...chosen, ...node.children].flatMap((child) => answers(child, view));
    if (!inner.length || !node.label || !isNamed) return inner;
    return [
      html`<div class="nested">
        <dt>${node.label}</dt>
        <dd><dl>${inner}</dl></dd>
      </div>`,
    ];
  }
  const text = valueText(
    node.schema.writeOnly === true && 'text' in node ? { ...node, widget: 'password' } : node,
    view,
  );
  return text
    ? [
        html`<div>
          <dt>${node.label}</dt>
          <dd dir="auto" class="prose">${text}</dd>
        </div>`,
      ]
    : [];
}

/** The answers of the other steps. `wayBack` draws the button that opens one. */
export function review(
  steps: Section,
  view: FormView,
  wayBack: (index: number, text: string, label: string) => unknown,
): unknown {
  const text = say(view.language, 'steps.edit');
  const ofStep = (step: FormNode, index: number): unknown => {
    if (step.ui.review) return nothing;
    const name = step.label || String(index + 1);
    const given = answers(step, view, false);
    return html`<section aria-label=${name}>
      <header>
        <strong>${name}${view.badge(step)}</strong
        >${view.isReading ? nothing : wayBack(index, text, `${text}: ${name}`)}
      </header>
      ${given.length ? html`<dl>${given}</dl>` : '—'}
    </section>`;
  };
  return html`<div part="review">${steps.children.map(ofStep)}</div>`;
}
