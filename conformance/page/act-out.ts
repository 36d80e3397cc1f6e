import type { FormDriver } from '../../test/support/form-driver.js';
import { brief, difference } from './json.js';
import { withForm } from './with-form.js';

const STEPS = ['type', 'toggle', 'pick', 'branch', 'add', 'rename', 'remove', 'up'];

/** For each thing that a case can expect, the ways in which the form falls short of it. */
const EXPECTATIONS: Record<string, (form: FormDriver, expected) => string[]> = {
  data({ element }, expected) {
    const found = difference(element.data, expected, {});
    return found ? [`data ${found} (all of it: ${brief(element.data)})`] : [];
  },
  valid({ element }, expected) {
    return element.checkValidity() === expected ? [] : [`valid is ${!expected}: ${brief(element.errors)}`];
  },
  errorsAt({ element }, expected) {
    const pointers = [...new Set(element.errors.map(({ pointer }) => pointer))].sort();
    const found = difference(pointers, expected.toSorted(), {});
    return found ? [`errors at ${brief(pointers)}, expected at ${brief(expected)}`] : [];
  },
  shown(form, pointers) {
    return pointers.filter((pointer) => !form.isShown(pointer)).map((pointer) => `"${pointer}" is not shown`);
  },
  absent(form, pointers) {
    return pointers.filter((pointer) => form.isShown(pointer)).map((pointer) => `"${pointer}" is shown`);
  },
};

/** Does the steps of a case, given as JSON text, and checks what it expects. */
export function actOut(line: string) {
  const { schema, uiSchema, data, props, steps, expect } = JSON.parse(line);
  return withForm({ schema, uiSchema, data, ...props }, async (form) => {
    for (const step of steps) {
      const [name, ...args] = step;
      if (!STEPS.includes(name)) throw new Error(`Unknown step ${brief(step)}`);
      try {
        await form[name](...args);
      } catch (error) {
        return { faults: [`step ${brief(step)}: ${error.message}`] };
      }
    }
    const faults = Object.entries(expect).flatMap(
      ([name, expected]) => EXPECTATIONS[name]?.(form, expected) ?? [`unknown expectation "${name}"`],
    );
    return { faults };
  });
}
