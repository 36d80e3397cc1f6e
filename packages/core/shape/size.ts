import { cached } from '../json/value.js';
import { LIMITS } from '../limits.js';
import { resolve } from './resolve.js';
import type { Shape } from './shape.js';

const verdicts = new WeakMap<Shape, boolean>();

/** Whether an absent object has too many fields to show unasked. A recursive one has endlessly many. */
export function opensOnDemand(shape: Shape): boolean {
  return cached(verdicts, shape, () => {
    let count = 0;
    const pending = [shape];
    for (const next of pending) {
      count += next.members.named.size;
      if (count > LIMITS.openFields) return true;
      for (const name of next.members.named) {
        const child = resolve(next.child(name), undefined);
        if (child.kind === 'object') pending.push(child.shape);
      }
    }
    return false;
  });
}
