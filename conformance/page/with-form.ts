import { FormDriver } from '../../test/support/form-driver.js';
import { devices } from '../../test/support/page-devices.js';
import { nextFrame } from '../../test/support/wait.js';

/** Shows a form for the time of one check. What the check throws is a fault. */
export async function withForm<Result extends { faults: string[] }>(
  properties: object,
  check: (form: FormDriver) => Result | Promise<Result>,
) {
  const form = new FormDriver(devices, document.createElement(document.documentElement.dataset.tag));
  try {
    await form.show(
      Object.fromEntries(Object.entries(properties).filter(([, value]) => value !== undefined)),
    );
    return await check(form);
  } catch (error) {
    return { faults: [String(error)] };
  } finally {
    form.element.remove();
    // An error in work that was still queued belongs to this check, not the next.
    await nextFrame();
    await new Promise((resolve) => setTimeout(resolve));
  }
}
