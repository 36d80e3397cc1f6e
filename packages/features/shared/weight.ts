import type { FormHost, FormNode } from '../../element/kit/index.js';

/** Gives the children of a node that are on show, if it hides any. */
type Hider = (node: FormNode, parent?: FormNode) => readonly FormNode[] | undefined;

const hiders = new WeakMap<FormHost, readonly Hider[]>();

export const addHider = (host: FormHost, hider: Hider): void =>
  void hiders.set(host, [...(hiders.get(host) ?? []), hider]);

/** How many fields a node will show, which is what its stand-in keeps room for. */
export function weightOf(host: FormHost, node: FormNode, parent?: FormNode): number {
  const known = hiders.get(host);
  if (!known || !('children' in node)) return node.size;
  const lists = known.map((hider) => hider(node, parent) ?? node.children);
  const shown = lists.reduce((a, b) => (b.length < a.length ? b : a));
  return shown.reduce((sum, child) => sum + weightOf(host, child, node), node.kind === 'section' ? 0 : 1);
}
