import type { FormHost } from '../../element/kit/index.js';

/** The inside of a form of any theme. Nothing for another element, or one whose tag is not defined. */
export const hostOf = (element: Element): FormHost | undefined =>
  Reflect.get(element, Symbol.for('lit-schema-form.host')) as FormHost | undefined;
