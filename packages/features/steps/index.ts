import { html, nothing } from 'lit';
import { mainPanels } from '../../core/internal.js';
import type { Feature, Field, FormHost, FormNode, FormView, Section } from '../../element/kit/index.js';
import { panels } from '../tabs/panels.js';
import { tabStyles } from '../tabs/styles.js';
import { review } from './review.js';
import { Stepper } from './stepper.js';
import { styles } from './styles.js';
import { say } from './words.js';

const steppers = new WeakMap<FormHost, Stepper>();

const go = ({ host }: FormView, section: Section, index: number): void =>
  void steppers.get(host)?.go(section, index);

function backButton(section: Section, view: FormView): unknown {
  const text = view.text('previous');
  const press = (): void => go(view, section, section.active - 1);
  return section.active ? view.button({ action: 'previous', label: text, text, press }) : nothing;
}

function nextButton(section: Section, view: FormView, isMain: boolean): unknown {
  const text = view.text('next');
  const press = (): void => go(view, section, section.active + 1);
  return (
    view.hook('button', { action: 'next', label: text, text, press }) ??
    html`<button
      type="button"
      part="button"
      class="button ${isMain ? 'primary' : ''}"
      data-action="next"
      aria-busy=${isMain && steppers.get(view.host)?.isWaiting ? 'true' : nothing}
      @click=${press}
    >
      ${text}
    </button>`
  );
}

const isLast = ({ active, children }: Section): boolean => active >= children.length - 1;

function steps(section: Section, view: FormView): unknown {
  if (!section.children[section.active]) return nothing;
  const open = (index: number): void => go(view, section, index);
  const isDone = (step: FormNode, index: number): boolean =>
    index < section.active && !step.errorCount && !view.isReading;
  const done = say(view.language, 'steps.done');
  const drawn = panels(section, view, {
    go: open,
    mark: (step, index) => (isDone(step, index) ? done : undefined),
    lead: (step) =>
      step.ui.review &&
      review(section, view, (index, text, label) =>
        view.button({ action: 'edit', text, label, press: () => open(index) }),
      ),
  });
  // The form's own steps have their buttons where Submit is.
  if (mainPanels(view.host.store()?.root)?.id === section.id)
    return html`<div class="measured">${drawn}</div>`;
  return html`<div class="measured">${drawn}</div>
    <div class="step-buttons">
      ${backButton(section, view)}${isLast(section) ? nothing : nextButton(section, view, false)}
    </div>`;
}

function actions({ root, submit }: { root: Field; submit: unknown }, view: FormView): unknown {
  const main = mainPanels(root);
  if (main?.type !== 'steps') return undefined;
  return html`<div class="step-buttons">
    ${backButton(main, view)}${isLast(main) ? submit : nextButton(main, view, true)}
  </div>`;
}

function attach(host: FormHost): Stepper {
  const stepper = new Stepper(host);
  steppers.set(host, stepper);
  return stepper;
}

const feature: Feature = { styles: [tabStyles, styles], layouts: { steps }, hooks: { actions }, attach };
export default feature;
