// What a Node test of the field tree imports.
import { fieldAt, fieldsIn, FormStore } from '../../packages/core/internal.js';

export const text = { type: 'string' };
export const objectOf = (properties: object, more = {}) => ({ type: 'object', properties, ...more });
export const listOf = (items: object, more = {}) => ({ type: 'array', items, ...more });

/** A node in one line: `row(/a /b)`, `group:Address(/city)`, `/list(/list/0)`. */
function outline(node): string {
  const name = node.kind === 'section' ? node.type + (node.label && `:${node.label}`) : node.pointer;
  return node.children?.length ? `${name}(${node.children.map(outline).join(' ')})` : name;
}

/** A form without a DOM. `config` is a `FormConfig`, and may have `data`. */
export function formOf({ data, ...config }) {
  const store = new FormStore({ changed() {}, edited() {} });
  store.configure(config, { data, answer: false });
  return {
    store,
    field: (pointer: string) => fieldAt(store.root, pointer),
    pointers: () => fieldsIn(store.root).map(({ pointer }) => pointer),
    outline: () => (store.root.children ?? []).map(outline).join(' '),
    /** Each diagnostic as `severity code pointer`. */
    faults: () => store.diagnostics.map((fault) => `${fault.severity} ${fault.code} ${fault.schemaPointer}`),
  };
}
