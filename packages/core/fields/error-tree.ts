import { fromPointer } from '../json/pointer.js';
import { cached } from '../json/value.js';
import type { FormError } from '../validation/types.js';
import type { Field } from './types.js';

/** Makes a field from its setup. The core's own way is the second parameter. */
// A method, whose parameters are bivariant: the setup's type builds on this file.
export type FieldMaker = { make(setup: object, ordinary: (setup: never) => Field): Field }['make'];

/** By pointer. Each is the same function until its field has to change. */
export type FieldMakers = ReadonlyMap<string, FieldMaker>;

/** Errors by place. A part whose errors did not change keeps its identity, so its fields are reused. */
export interface ErrorTree {
  readonly own: readonly FormError[];
  /** What makes the field here in place of the core. */
  readonly maker?: FieldMaker;
  readonly children: ReadonlyMap<string, ErrorTree>;
}

interface Growing {
  own: FormError[];
  maker?: FieldMaker;
  children: Map<string, Growing>;
}

const sprout = (): Growing => ({ own: [], children: new Map() });

export const NO_ERRORS: ErrorTree = sprout();

export const errorId = ({ pointer, keyword, message }: FormError): string =>
  `${pointer}\n${keyword}\n${message}`;

function share(tree: Growing, previous: ErrorTree | undefined): ErrorTree {
  if (!previous) return tree;
  let isSame =
    tree.maker === previous.maker &&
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
  return isSame ? previous : { ...tree, children };
}

export function buildErrorTree(
  errors: readonly FormError[],
  previous: ErrorTree,
  makers?: FieldMakers,
): ErrorTree {
  const root = sprout();
  const at = (pointer: string): Growing =>
    fromPointer(pointer).reduce((tree, key) => cached(tree.children, key, sprout), root);
  for (const error of errors) at(error.pointer).own.push(error);
  for (const [pointer, maker] of makers ?? []) at(pointer).maker = maker;
  return share(root, previous);
}

export const errorsUnder = (tree: ErrorTree, key: string | number): ErrorTree =>
  tree.children.get(String(key)) ?? NO_ERRORS;

export const allErrors = ({ own, children }: ErrorTree): readonly FormError[] =>
  children.size ? [...own, ...[...children.values()].flatMap(allErrors)] : own;
