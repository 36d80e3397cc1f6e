import type { FormHost } from '../../element/kit/index.js';
import type { JsonSchemaForm } from '../../themes/shoelace/json-schema-form.js';
import { hostOf } from '../shared/host.js';

export interface Form {
  readonly element: JsonSchemaForm;
  readonly host: FormHost;
}

// Taken now, so that a test's fake timers do not stop it.
const later = setTimeout;

/** Waits for the form, then for the page's framework to answer it, which React does in a task of its own. */
export async function settled({ element }: Form): Promise<void> {
  for (let round = 0; round < 2; round++) {
    await element.updateComplete;
    await new Promise((resolve) => later(resolve));
  }
  await element.updateComplete;
}

/** The element itself, or the first form inside it. */
function formIn(given: Element | null): Form {
  for (const element of given ? [given, ...given.querySelectorAll('*')] : []) {
    const host = hostOf(element);
    if (host) return { element: element as JsonSchemaForm, host };
  }
  throw new TypeError('Expected a form of lit-schema-form, or an element that holds one.');
}

/** Runs `act` on a form that has settled, and lets it settle again. */
export async function acting<T>(given: Element | null, act: (form: Form) => Promise<T>): Promise<T> {
  const form = formIn(given);
  // React is told that updates now come by themselves, as Testing Library tells it while it waits.
  const scope = globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean };
  const expectsAct = scope.IS_REACT_ACT_ENVIRONMENT;
  if (expectsAct) scope.IS_REACT_ACT_ENVIRONMENT = false;
  try {
    await settled(form);
    if (!form.host.store()) throw new Error('The form has no schema.');
    const result = await act(form);
    await settled(form);
    return result;
  } finally {
    if (expectsAct) scope.IS_REACT_ACT_ENVIRONMENT = true;
  }
}
