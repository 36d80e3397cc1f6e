import 'axe-core/axe.min.js';
import { setOnPage } from './stage.js';

/** Makes the page light or dark in the way that every theme follows: by its `color-scheme`. */
export function setScheme(scheme: 'light' | 'dark') {
  const colours = scheme === 'dark' ? 'background: #18181b; color: #f4f4f5' : 'background: #fff; color: #000';
  setOnPage('style', `color-scheme: ${scheme}; ${colours}`);
}

/** What axe-core objects to in an element, a line for each place. */
export async function axeViolations(element: Element, rules = {}): Promise<string[]> {
  // A colour on its way has no contrast to speak of.
  await Promise.allSettled(animationsIn(element).map(({ finished }) => finished));
  const { violations } = await axe.run(element, { resultTypes: ['violations'], rules });
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 160)} ${failureSummary}`),
  );
}

function animationsIn({ shadowRoot }: Element): Animation[] {
  if (!shadowRoot) return [];
  const finite = shadowRoot.getAnimations().filter(({ effect }) => effect.getTiming().iterations < Infinity);
  return [...finite, ...[...shadowRoot.querySelectorAll('*')].flatMap(animationsIn)];
}
