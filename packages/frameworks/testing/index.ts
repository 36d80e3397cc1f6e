/** Help for a page's own tests, in a browser or an imitation of one. */
import type { FormError } from '../../core/internal.js';
import type { FormEventMap } from '../../themes/shoelace/json-schema-form.js';
import { enter } from './enter.js';
import { acting, settled, type Form } from './settle.js';

/**
 * Enters a value at a JSON Pointer through its control, then leaves the field. An object or an array is entered part
 * by part, and `undefined` clears. Rejects if there is no such field, or if a person could not edit it.
 */
export const fill = (form: Element | null, pointer: string, value: unknown): Promise<void> =>
  acting(form, (ready) => enter(ready, pointer, value));

/** How a submit ended. */
export interface Submitted {
  readonly valid: boolean;
  readonly data: unknown;
  readonly errors: readonly FormError[];
}

function press({ element }: Form): void {
  const button = element.shadowRoot?.querySelector<HTMLButtonElement>('[part~=submit]');
  if (button?.disabled || element.matches('[disabled], fieldset[disabled] *') || element.busy)
    throw new Error('The form cannot be submitted while it is disabled or busy.');
  if (button) button.click();
  else element.requestSubmit();
}

/** Presses Submit, and waits for checks and for what the page's listener asks the form to wait for. */
export const submit = (form: Element | null): Promise<Submitted> =>
  acting(form, async (ready) => {
    const { element, host } = ready;
    const ends: unknown[] = [];
    let isValid: boolean | undefined;
    const note = (event: Event & Partial<Pick<FormEventMap['submit'], 'waitUntil'>>): void => {
      isValid = event.type === 'submit';
      const waitUntil = event.waitUntil?.bind(event);
      if (waitUntil) event.waitUntil = (end) => (ends.push(end), waitUntil(end));
    };
    for (const type of ['submit', 'invalid']) element.addEventListener(type, note, true);
    try {
      press(ready);
      for (
        let pending = host.store()?.pending;
        pending && isValid === undefined;
        pending = host.store()?.pending
      )
        await pending;
      await settled(ready);
      await Promise.allSettled(ends);
      await settled(ready);
    } finally {
      for (const type of ['submit', 'invalid']) element.removeEventListener(type, note, true);
    }
    // In a page's own `form`, that one gets the event.
    return { valid: isValid !== false && !element.errors.length, data: element.data, errors: element.errors };
  });
