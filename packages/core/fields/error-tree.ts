import { fromPointer } from '../json/pointer.js';
import { cached } from '../json/value.js';
import type { FormError } from '../validation/types.js';

/** Errors by place. A part whose errors did not change keeps its identity, so its fields are reused. */
export interface ErrorTree {
  readonly own: readonly FormError[];
  readonly children: ReadonlyMap<string, ErrorTree>;
}

interface Growing {
  own: FormError[];
  children: Map<string, Growing>;
}

const sprout = (): Growing => ({ own: [], children: new Map() });

export const NO_ERRORS: ErrorTree = sprout();

export const errorId = ({ pointer, keyword, message }: FormError): string =>
  `${pointer}\n${keyword}\n${message}`;

function share(tree: Growing, previous: ErrorTree | undefined): ErrorTree {
  if (!previous) return tree;
  let isSame =
    tree.children.size === previous.children.size &&
    tree.own.length === previous.own.length &&
    tree.own.every(
      ({ keyword, message }, i) =>
        keyword === previous.own[i]?.keyword && message === previous.own[i].message,
    );
  const children = new Map<string, ErrorTree>();
  for (const [key, child] of tree.children) {
    children.set(key, share(child, previous.children.get(key)));
    isSame &&= children.get(key) === previous.children.get(key);
  }
  return isSame ? previous : { own: tree.own, children };
}

export function buildErrorTree(errors: readonly FormError[], previous: ErrorTree): ErrorTree {
  const root = sprout();
  for (const error of errors) {
    fromPointer(error.pointer)
      .reduce((tree, key) => cached(tree.children, key, sprout), root)
      .own.push(error);
  }
  return share(root, previous);
}

export const errorsUnder = (tree: ErrorTree, key: string | number): ErrorTree =>
  tree.children.get(String(key)) ?? NO_ERRORS;

export const allErrors = ({ own, children }: ErrorTree): readonly FormError[] =>
  children.size ? [...own, ...[...children.values()].flatMap(allErrors)] : own;
