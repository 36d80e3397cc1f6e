import type { FormDriver } from '../../test/support/form-driver.js';
import { allFields, visibleText } from '../../test/support/hooks.js';
import { until } from '../../test/support/wait.js';
import { brief, difference } from './json.js';
import { placeLeaves } from './leaves.js';
import { withForm } from './with-form.js';

/** The form must show fields, and keep every loaded value whatever defaults it adds. Inputs are JSON text. */
export function open({ schema, data, defaults }: { schema: string; data?: string; defaults: string }) {
  return withForm({ defaults, schema: JSON.parse(schema), data: data && JSON.parse(data) }, (form) => {
    if (allFields(form.element).length === 0) return { faults: ['the form has no field'] };
    const change = data && difference(form.element.data, JSON.parse(data), { ordered: true, mayGrow: true });
    return { faults: change ? [`data ${change}`] : [] };
  });
}

/** Loads a sample without filling defaults, submits it untouched, and looks up each value's widget. */
export function submitSample({ schema, data, valid }: { schema: string; data: string; valid: boolean }) {
  return withForm({ defaults: 'hint', schema: JSON.parse(schema), data: JSON.parse(data) }, async (form) => {
    const verdict = await form.verdictOn(() => form.element.requestSubmit());
    const faults = valid ? faultsOfValid(verdict, JSON.parse(data)) : await faultsOfInvalid(verdict, form);
    return { faults, leaves: await placeLeaves(form, JSON.parse(data)) };
  });
}

function faultsOfValid({ type, detail }, sample: unknown) {
  if (type !== 'submit') return [`refused: ${brief(detail.errors)}`];
  const change = difference(detail.data, sample, { ordered: true });
  return change ? [`submitted data ${change}`] : [];
}

async function faultsOfInvalid({ type, detail }, form: FormDriver) {
  if (type !== 'invalid') return ['was submitted'];
  const reasons = () =>
    visibleText(form.element.shadowRoot.querySelectorAll('[part~=error], [part~=summary]'));
  return until(reasons).then(
    () => [],
    () => [`refused with no visible reason: ${brief(detail.errors)}`],
  );
}
