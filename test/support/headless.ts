// A form without a DOM, worked through its fields as a widget would.
import assert from 'node:assert/strict';
import { fieldAt, fieldsIn, FormStore, fromPointer } from '../../packages/core/internal.js';

export function openForm(schema, { data = undefined, ...config } = {}) {
  const changes = [];
  const store = new FormStore({ changed() {}, edited: (change) => changes.push(change) });
  store.configure({ schema, ...config }, { data, answer: false });

  function field(pointer) {
    const found = fieldAt(store.root, pointer);
    assert.ok(found, `There is no field at "${pointer}"`);
    return found;
  }

  const form = {
    store,
    changes,
    field,
    get data() {
      return store.data;
    },
    get errorsAt() {
      return store.errors.map(({ pointer }) => pointer);
    },
    get shown() {
      return fieldsIn(store.root)
        .map(({ pointer }) => pointer)
        .filter(Boolean);
    },
    /** Key by key, over the old text. */
    type(pointer, text) {
      for (let end = Math.min(1, text.length); end <= text.length; end++)
        field(pointer).input(text.slice(0, end));
      field(pointer).touch();
    },
    toggle: (pointer) => field(pointer).set(field(pointer).value !== true),
    pick(pointer, label) {
      const { options, selected, pick } = field(pointer);
      const index = options.findIndex((option) => option.label === label);
      assert.notEqual(index, -1, `There is no option "${label}"`);
      if (!Array.isArray(selected)) pick(index);
      else
        pick(selected.includes(index) ? selected.filter((other) => other !== index) : [...selected, index]);
    },
    branch: (pointer, index, chooser = 0) => field(pointer).choosers[chooser].pick(index),
    branchLabels: (pointer) =>
      field(pointer).choosers.map(({ options }) => options.map(({ label }) => label)),
    add: (pointer) => field(pointer).add(),
    clear: (pointer) => field(pointer).set(undefined),
    remove: (pointer) => field(pointer).row.remove(),
    up: (pointer) => field(pointer).row.up(),
    rename: (pointer, key) => field(pointer).row.key.commit(key),
    /** Compares as JSON text, so that key order counts. */
    holds: (expected) => assert.equal(JSON.stringify(store.data), JSON.stringify(expected)),
    valueAt: (pointer) => store.valueAt(fromPointer(pointer)),
  };
  return form;
}

export const string = { type: 'string' };
export const integer = { type: 'integer' };
export const number = { type: 'number' };
export const boolean = { type: 'boolean' };
export const object = (properties, required = undefined, rest = {}) => ({
  type: 'object',
  properties,
  required,
  ...rest,
});
export const arrayOf = (items, rest = {}) => ({ type: 'array', items, ...rest });
export const when = (name, value) => ({ properties: { [name]: { const: value } }, required: [name] });
