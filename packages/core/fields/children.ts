import { isContainer, own, type Key } from '../json/value.js';
import type { Inherited, FieldSetup, FieldSource } from './context.js';
import { errorsUnder } from './error-tree.js';
import { sharingTitles } from './titles.js';
import type { Field, FieldBase, FormNode } from './types.js';

/** What each node was made from. Kept aside, so that widgets see nothing of it. */
export const sources = new WeakMap<FormNode, FieldSource>();
export const identities = new WeakMap<FormNode, Key>();

/** Finds the earlier version of each child. Children mostly keep their order, which saves building an index. */
export function previousChildren(
  previous: FormNode | { children: readonly FormNode[] } | undefined,
): (identity: Key) => FormNode | undefined {
  const children = previous && 'children' in previous ? previous.children : [];
  let next = 0;
  let index: Map<Key | undefined, number> | undefined;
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

function sameEntries<T extends object>(a: T | undefined, b: T | undefined): boolean {
  if (!a || !b || a === b) return a === b;
  for (const key in a) if (a[key] !== b[key]) return false;
  return true;
}

/** Whether all is the same but the value, what is remembered about it, and its errors. */
export function sameSetting(a: FieldSource, b: FieldSource): boolean {
  const [old, now] = [a.inherited, b.inherited];
  return (
    a.bound.slot === b.bound.slot &&
    a.bound.role === b.bound.role &&
    a.settings === b.settings &&
    a.ui === b.ui &&
    a.itemLabel === b.itemLabel &&
    a.sharesTitle === b.sharesTitle &&
    old.disabled === now.disabled &&
    old.readonly === now.readonly &&
    old.hideError === now.hideError &&
    old.dormant === now.dormant &&
    old.globals === now.globals &&
    sameEntries(old.forced, now.forced) &&
    sameEntries(a.rights, b.rights) &&
    a.path.length === b.path.length &&
    a.path.every((key, index) => key === b.path[index])
  );
}

/**
 * Tells, without making a source for it, that a child is as it was. In a wide container this check is most of
 * what a key press costs. It holds only while all that the children take from the container is the same.
 */
export function unchangedIn(setup: FieldSetup): (child: FormNode | undefined, key: Key) => child is Field {
  const before = setup.previous && sources.get(setup.previous);
  const { value, meta, shape } = setup.bound;
  const isAlike =
    !!before &&
    sameSetting(before, setup.source) &&
    before.bound.shape === shape &&
    before.bound.resolved.picks.size === 0 &&
    isContainer(before.bound.value) &&
    isContainer(value);
  return (child, key): child is Field => {
    // A row may have moved. The containers answer the rest, which saves reading each child's source.
    if (!isAlike || !child || (typeof key === 'number' && (child as Field).path.at(-1) !== key)) return false;
    const name = String(key);
    return (
      own(before.bound.value, key) === own(value, key) &&
      before.bound.meta.children?.get(name) === meta.children?.get(name) &&
      errorsUnder(before.errors, name) === errorsUnder(setup.errors, name)
    );
  };
}

export function inheritFrom(
  { inherited, options, bound }: FieldSetup,
  parent: Pick<FieldBase, 'disabled' | 'readonly'>,
): Inherited {
  return {
    disabled: parent.disabled,
    readonly: parent.readonly,
    hideError: options.hideError ?? inherited.hideError,
    dormant: !isContainer(bound.value),
    globals: inherited.globals,
  };
}

/** `row` is the identity of an item or an entry, for a field that moves with it. */
export function childSource(
  parent: FieldSource,
  key: Key,
  inherited: Inherited,
  identity: Key,
  row?: Key,
): FieldSource {
  const bound = parent.bound.child(key);
  const isNamed = bound.role !== 'row';
  return {
    settings: parent.settings,
    bound,
    path: [...parent.path, key],
    anchor: { parent: parent.anchor, key, row, isNamed },
    errors: errorsUnder(parent.errors, key),
    inherited,
    identity,
    sharesTitle: isNamed && sharingTitles(parent.bound.shape).has(String(key)),
  };
}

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
