import { isArray, own, type Key } from '../json/value.js';
import { rememberedKeys, rowId } from './tracked.js';
import type { BoundValue } from './bound-value.js';

/** Names a value by the rows that it lies in, not by their indexes and keys, so that it outlasts moves. */
export interface Anchor {
  readonly parent?: Anchor;
  readonly key: Key;
  /** An item's id, or an entry's position among all the keys that its map has had. */
  readonly row?: string | number;
  /** It is a declared property, and ends when its branch or condition does. */
  readonly isNamed?: boolean;
}

export function anchorOf(container: BoundValue, key: Key, parent?: Anchor): Anchor {
  const { value, meta, shape } = container;
  if (typeof key === 'number') {
    const isRow = key >= shape.positions && own(value, key) !== undefined;
    return { parent, key, row: isRow ? rowId(meta, key) : undefined };
  }
  if (shape.members.named.has(key)) return { parent, key, isNamed: true };
  return {
    parent,
    key,
    row: own(value, key) === undefined ? undefined : rememberedKeys(container).indexOf(key),
  };
}

export function anchorAt(root: BoundValue, segments: readonly Key[]): Anchor | undefined {
  let [bound, anchor]: [BoundValue, Anchor | undefined] = [root, undefined];
  for (const segment of segments) {
    const key = bound.keyFor(segment);
    anchor = anchorOf(bound, key, anchor);
    bound = bound.child(key);
  }
  return anchor;
}

function keyIn(container: BoundValue, { key, row, isNamed }: Anchor): Key | undefined {
  const { value, meta } = container;
  if (row === undefined) {
    const isGone = isNamed && own(value, key) === undefined && container.roleOf(key) === 'row';
    return isGone ? undefined : key;
  }
  let found: Key | undefined = key;
  if (typeof row === 'number') found = meta.keys ? rememberedKeys(container)[row] : key;
  else if (rowId(meta, Number(key)) !== row)
    found = isArray(value) ? value.findIndex((_, index) => rowId(meta, index) === row) : undefined;
  return found !== undefined && own(value, found) !== undefined ? found : undefined;
}

/** Where the value is now. Nothing, if it has gone. No anchor stands for the root. */
export function locate(root: BoundValue, anchor: Anchor | undefined): Key[] | undefined {
  const steps: Anchor[] = [];
  for (let step = anchor; step; step = step.parent) steps.unshift(step);
  const path: Key[] = [];
  let bound = root;
  for (const step of steps) {
    const key = keyIn(bound, step);
    if (key === undefined) return undefined;
    path.push(key);
    bound = bound.child(key);
  }
  return path;
}
