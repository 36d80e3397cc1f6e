import { fieldsIn } from '../../core/internal.js';
import type { FormNode } from '../../element/kit/index.js';
import { perForm } from '../shared/memory.js';
import { isSet } from './reset.js';

/** A line of the outline. */
export interface Group {
  readonly node: FormNode;
  readonly level: number;
  /** The field that is brought into view for it. */
  readonly pointer: string;
}

const MOST = { levels: 3, siblings: 200 };

/** How many values are set here and below. An empty list or group that is set is one. */
export const setCount: (node: FormNode) => number = perForm((node: FormNode) => {
  const inside = 'children' in node ? node.children.reduce((sum, child) => sum + setCount(child), 0) : 0;
  return inside || Number(node.kind !== 'section' && node.path.length > 0 && isSet(node));
});

/** Groups of fields, and lists of those. The items of a list are too many and too alike. */
const groupsUnder: (node: FormNode) => readonly FormNode[] = perForm((node: FormNode) =>
  ('children' in node && node.kind !== 'array' ? node.children : [])
    .flatMap((child) => {
      if (child.kind === 'section') return child.label && child.children.length ? child : groupsUnder(child);
      const holdsGroups = child.kind === 'array' && child.children.some(({ kind }) => kind === 'object');
      return (child.kind === 'object' && !child.row) || holdsGroups ? child : [];
    })
    .slice(0, MOST.siblings),
);

/** Every group at the top. Below that, those that hold something, and all in the one that `isOpen` names. */
export function groupsIn(parent: FormNode, isOpen: (node: FormNode) => boolean, level = 1): Group[] {
  const all = groupsUnder(parent);
  const holds = (node: FormNode): boolean => setCount(node) + node.errorCount > 0;
  const shown = [
    ...all.filter(holds),
    ...(level === 1 || isOpen(parent) ? all.filter((node) => !holds(node)) : []),
  ];
  // The form keeps the order of sections, whatever is set in them.
  return (
    all.some(({ kind }) => kind === 'section') ? all.filter((node) => shown.includes(node)) : shown
  ).flatMap((node) => [
    { node, level, pointer: node.kind === 'section' ? (fieldsIn(node)[0]?.pointer ?? '') : node.pointer },
    ...(level < MOST.levels ? groupsIn(node, isOpen, level + 1) : []),
  ]);
}
