import { cached, entriesOf, isObject, own } from '../json/value.js';
import { mergeUi } from './merge.js';
import type { UiNode } from './types.js';

const nodes = new WeakMap<object, UiNode>();

export function compileRjsf(raw: unknown): UiNode | undefined {
  if (!isObject(raw)) return undefined;
  const child = (name: string | number): UiNode | undefined => compileRjsf(own(raw, name));
  return cached(nodes, raw, () => ({
    options: Object.fromEntries(
      entriesOf(raw).flatMap(([key, value]) =>
        key === 'ui:options' ? entriesOf(value) : key.startsWith('ui:') ? [[key.slice(3), value]] : [],
      ),
    ),
    property: (name, isEntry) =>
      isEntry ? mergeUi(child('additionalProperties'), child(name)) : child(name),
    item: (index) => mergeUi(child('items') ?? compileRjsf(own(raw.items, index)), child(index)),
    branch: (keyword, index) => compileRjsf(own(raw[keyword], index)),
  }));
}
