import type { UiOptions } from '../ui/types.js';
import { ordered } from './order.js';
import type { FieldSetup } from './context.js';
import { sectionOf } from './section.js';
import type { Field, FormNode, Section } from './types.js';

const childrenOf = (node?: FormNode): readonly FormNode[] =>
  node && 'children' in node ? node.children : [];

/** The fields that `inPanels` was given for an object. */
export const fieldsOfPanels = (object?: FormNode): { children: readonly FormNode[] } => ({
  children: childrenOf(childrenOf(object)[0]).flatMap(childrenOf),
});

const REVIEW: UiOptions = { review: true };

/** Deals an object's fields to the panels of `ui:steps` or `ui:tabs`. Those that none names go to `*`, or last. */
export function inPanels(setup: FieldSetup, fields: readonly Field[]): Section {
  const { steps, tabs } = setup.options;
  const panels = steps ?? tabs ?? [];
  const names = panels.map(({ fields: listed = [] }) => listed);
  const homes = new Map(names.flatMap((list, index) => list.map((name) => [name, index] as const)).reverse());
  const rest =
    homes.get('*') ??
    Math.max(
      0,
      panels.findLastIndex(({ review }) => !review),
    );
  const keyOf = ({ path }: Field): string => String(path.at(-1));
  const dealt = panels.map((): Field[] => []);
  for (const field of fields) dealt[homes.get(keyOf(field)) ?? rest]?.push(field);

  const [previous] = childrenOf(setup.previous);
  return sectionOf(setup, { type: steps ? 'steps' : 'tabs' }, 'panels', previous, (earlier) =>
    panels.map((panel, position) => {
      const identity = `panels/${position}`;
      const layout = {
        type: 'group',
        label: panel.title,
        options: panel.review ? REVIEW : undefined,
      } as const;
      const children = ordered(dealt[position] ?? [], names[position] ?? [], keyOf);
      // A step whose fields all wait for a condition is left out.
      return children.length || panel.review
        ? sectionOf(setup, layout, identity, earlier(identity), () => children)
        : undefined;
    }),
  );
}
