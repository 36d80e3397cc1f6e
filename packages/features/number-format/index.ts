import { formattedNumber, hasNumberFormat } from '../../core/fields/formatted.js';
import type { Feature, Field, FormView } from '../../element/kit/index.js';

function control(field: Field, view: FormView): unknown {
  if (!hasNumberFormat(field)) return undefined;
  // A page's widget may hand over a copy of its field.
  const formatted = formattedNumber(field, view.host.fieldAt(field.pointer));
  return formatted === field ? undefined : view.control(formatted);
}

const feature: Feature = { hooks: { control } };
export default feature;
