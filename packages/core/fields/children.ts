import { isContainer, type Key } from '../json/value.js';
import type { Inherited, Look, Source } from './context.js';
import { errorsUnder } from './error-tree.js';
import type { FieldBase, FormNode } from './types.js';

/** What each node was made from. Kept aside, so that widgets see nothing of it. */
export const sources = new WeakMap<FormNode, Source>();
export const identities = new WeakMap<FormNode, string>();

/** Finds the earlier version of each child. Children mostly keep their order, which saves building an index. */
export function previousChildren(previous: FormNode | undefined): (identity: string) => FormNode | undefined {
  const children = previous && 'children' in previous ? previous.children : [];
  let next = 0;
  let index: Map<string | undefined, number> | undefined;
  return (identity) => {
    const expected = children[next];
    if (!expected || identities.get(expected) !== identity) {
      index ??= new Map(children.map((child, position) => [identities.get(child), position]));
      const found = index.get(identity);
      if (found === undefined) return undefined;
      next = found;
    }
    return children[next++];
  };
}

export function inheritFrom(
  { inherited, options, place }: Look,
  parent: Pick<FieldBase, 'disabled' | 'readonly'>,
): Inherited {
  return {
    disabled: parent.disabled,
    readonly: parent.readonly,
    hideError: options.hideError ?? inherited.hideError,
    dormant: !isContainer(place.value),
    globals: inherited.globals,
  };
}

export const childSource = (parent: Source, key: Key, inherited: Inherited, identity: string): Source => ({
  settings: parent.settings,
  place: parent.place.child(key),
  path: [...parent.path, key],
  errors: errorsUnder(parent.errors, key),
  inherited,
  identity,
});

type Totals = Pick<FormNode, 'size' | 'errorCount' | 'shownErrorCount'>;

export function totals(own: Totals, children: readonly FormNode[]): Totals {
  let { size, errorCount, shownErrorCount } = own;
  for (const child of children) {
    size += child.size;
    errorCount += child.errorCount;
    shownErrorCount += child.shownErrorCount;
  }
  return { size, errorCount, shownErrorCount };
}
