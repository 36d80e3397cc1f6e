import { isWithin } from '../json/pointer.js';
import type { Field, FormNode, Section } from './types.js';

const childrenOf = (node: FormNode): readonly FormNode[] => ('children' in node ? node.children : []);

/** The fields at and under `node`, in the order shown, skipping each part that `enter` refuses. */
export function fieldsIn(
  node: FormNode,
  enter: (node: FormNode) => unknown = () => true,
  found: Field[] = [],
): Field[] {
  if (!enter(node)) return found;
  if (node.kind !== 'section') found.push(node);
  for (const child of childrenOf(node)) fieldsIn(child, enter, found);
  return found;
}

/** The nodes from `node` down to the field at `pointer`, or to the nearest field above it. */
export function trailTo(node: FormNode, pointer: string): FormNode[] {
  if (!isWithin(pointer, node.pointer)) return [];
  let best: FormNode[] = [];
  if (node.kind !== 'section' && node.pointer === pointer) return [node];
  for (const child of childrenOf(node)) {
    const trail = trailTo(child, pointer);
    if ((trail.at(-1)?.pointer.length ?? -1) > (best.at(-1)?.pointer.length ?? -1)) best = trail;
    if (best.at(-1)?.pointer === pointer) break;
  }
  return best.length || node.kind !== 'section' ? [node, ...best] : [];
}

export const fieldAt = (root: FormNode, pointer: string): Field | undefined => {
  const last = trailTo(root, pointer).at(-1);
  return last?.pointer === pointer ? (last as Field) : undefined;
};

/** The steps, or else the tabs, that divide the form as a whole. */
export function mainPanels(root: FormNode | undefined): Section | undefined {
  const sections = root ? [root] : [];
  for (const node of sections)
    for (const child of childrenOf(node)) if (child.kind === 'section') sections.push(child);
  const ofType = (type: string): Section | undefined =>
    sections.find((node): node is Section => node.kind === 'section' && node.type === type);
  return ofType('steps') ?? ofType('tabs');
}
