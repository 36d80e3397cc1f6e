import { cached } from '../json/value.js';
import { annotation } from '../shape/options.js';
import { resolve } from '../shape/resolve.js';
import type { Shape } from '../shape/shape.js';

const repeated = new WeakMap<Shape, ReadonlySet<string>>();

/** The properties whose title names a type that a sibling has too, such as two of the type "Address". */
export const sharingTitles = (shape: Shape): ReadonlySet<string> =>
  cached(repeated, shape, () => {
    const byTitle = new Map<string, string[]>();
    for (const name of shape.members.named) {
      const slot = shape.child(name);
      const [node] = slot.nodes;
      const { properties, references, allOf, anyOf, oneOf } = node?.rules ?? {};
      const mayNameType = properties ?? (!node?.keyword('title') && (references ?? allOf ?? anyOf ?? oneOf));
      const title = mayNameType ? annotation(resolve(slot, undefined).shape.outer, 'title') : undefined;
      if (title) cached(byTitle, title, () => []).push(name);
    }
    return new Set([...byTitle.values()].filter(({ length }) => length > 1).flat());
  });
