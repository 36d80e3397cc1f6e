// What a UI test imports.
import '../../packages/themes/shoelace/json-schema-form.js';
import { showTag } from './stage.js';

export { isVisible, textOf } from './hooks.js';
export { accessibilityTree, itInChromium, protocol, setTimeZone, type AccessibleNode } from './protocol.js';
export { afterTest, captureConsole, drive, setOnPage, showMarkup } from './stage.js';
export { nextFrame, until } from './wait.js';

/** Shows a form with these properties until the test ends. */
export function showForm(properties: object, parent?: Element) {
  return showTag('json-schema-form', properties, parent);
}
