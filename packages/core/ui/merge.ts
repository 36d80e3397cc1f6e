import { cached } from '../json/value.js';
import type { UiNode, UiOptions } from './types.js';

export const NO_UI: UiNode = { options: {} };

/** Remembers a combination of two objects, so that it keeps its identity. Each first one costs a map. */
export function pairCache<A extends object, B extends object, R>(
  combine: (a: A, b: B) => R,
): (a: A, b: B) => R {
  const cache = new WeakMap<A, WeakMap<B, R>>();
  return (a, b) =>
    cached(
      cached(cache, a, () => new WeakMap<B, R>()),
      b,
      () => combine(a, b),
    );
}

const combineOptions = pairCache((under: UiOptions, over: UiOptions): UiOptions => ({ ...under, ...over }));

export const mergeOptions = (under?: UiOptions, over?: UiOptions): UiOptions | undefined =>
  under && over ? combineOptions(under, over) : (over ?? under);

const combineNodes = pairCache((under: UiNode, over: UiNode): UiNode => ({
  options: combineOptions(under.options, over.options),
  globals: mergeOptions(under.globals, over.globals),
  layout: over.layout ?? under.layout,
  property: (...key) => mergeUi(under.property?.(...key), over.property?.(...key)),
  item: (...key) => mergeUi(under.item?.(...key), over.item?.(...key)),
  branch: (...key) => mergeUi(under.branch?.(...key), over.branch?.(...key)),
}));

/** Both nodes as one, at every depth. Where both speak, `over` wins. */
export const mergeUi = (under?: UiNode, over?: UiNode): UiNode | undefined =>
  under && over ? combineNodes(under, over) : (over ?? under);
