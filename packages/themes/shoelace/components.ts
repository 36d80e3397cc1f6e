import { define } from '../../element/index.js';

/** Defines a control, unless the page has done so already, perhaps from a Shoelace of its own. */
export const defineComponent = (name: string, component: unknown): void =>
  define(`sl-${name}`, component as CustomElementConstructor);
