import { html, nothing } from 'lit';
import { fieldsIn, trailTo } from '../../core/internal.js';
import type { Feature, FeatureController, FormHost, FormView, Section } from '../../element/kit/index.js';
import { panels } from '../tabs/panels.js';
import { tabStyles } from '../tabs/styles.js';
import { styles } from './styles.js';

/** Going forward stops at the first step with an error, and shows it. */
function goToStep({ element, focus }: FormHost, steps: Section, target: number): void {
  const blocking = steps.children
    .slice(steps.active, Math.max(target, steps.active))
    .find(({ errorCount }) => errorCount);
  if (blocking) {
    for (const field of fieldsIn(blocking, ({ errorCount }) => errorCount))
      if (field.errors.length) field.demandErrors();
    return void focus.firstError(blocking);
  }
  const wasOnTab = element.shadowRoot?.activeElement?.matches('[role=tab]');
  steps.show(target);
  const [first] = fieldsIn(steps.children[target] ?? steps);
  if (first && !wasOnTab) void focus.field(first.pointer);
}

function steps(section: Section, view: FormView): unknown {
  const { children, active } = section;
  if (!children[active]) return nothing;
  const go = (index: number): void => goToStep(view.host, section, index);
  const button = (action: 'previous' | 'next', index: number): unknown =>
    children[index]
      ? view.button({ action, label: view.text(action), text: view.text(action), press: () => go(index) })
      : nothing;
  return html`${panels(section, view, go)}
    <div class="step-buttons">${button('previous', active - 1)}${button('next', active + 1)}</div>`;
}

/** Enter goes on to the next step, where there is one. */
const attach = (host: FormHost): FeatureController => ({
  takesEnter(pointer) {
    const root = host.store()?.root;
    const around = (root ? trailTo(root, pointer) : []).findLast(
      (node): node is Section =>
        node.kind === 'section' && node.type === 'steps' && node.active < node.children.length - 1,
    );
    if (around) goToStep(host, around, around.active + 1);
    return !!around;
  },
});

const feature: Feature = { styles: [tabStyles, styles], layouts: { steps }, attach };
export default feature;
