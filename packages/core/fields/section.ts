import { NO_UI } from '../ui/merge.js';
import type { SectionLayout } from '../ui/types.js';
import { act } from './actions.js';
import { identities, previousChildren, totals } from './children.js';
import type { FieldSetup } from './context.js';
import type { FormNode, Section } from './types.js';

const NOTHING = { size: 0, errorCount: 0, shownErrorCount: 0 };

/** `make` gives the children by their place in the layout, with gaps for those that do not show. */
export function sectionOf(
  setup: FieldSetup,
  node: Omit<SectionLayout, 'children'>,
  identity: string,
  previous: FormNode | undefined,
  make: (earlier: ReturnType<typeof previousChildren>) => readonly (FormNode | undefined)[],
): Section {
  const { bound, pointer, settings } = setup;
  const { host, language } = settings;
  const shown = make(previousChildren(previous)).flatMap((built, position) =>
    built ? { built, position } : [],
  );
  const children = shown.map(({ built }) => built);
  // The open panel is remembered by its place in the layout, so a rule that hides another does not move it.
  const wanted = bound.meta.panels?.get(identity) ?? 0;
  const active = Math.max(
    0,
    shown.findLastIndex(({ position }) => position <= wanted),
  );
  const key = node.labelKey ?? node.label;
  const label = key ? language.translate(key, node.label ?? '') : '';
  const ui = node.options ?? NO_UI.options;
  const isSame =
    previous?.kind === 'section' &&
    previous.type === node.type &&
    previous.ui === ui &&
    previous.label === label &&
    previous.pointer === pointer &&
    previous.active === active &&
    previous.children.length === children.length &&
    children.every((child, index) => child === previous.children[index]);
  if (isSame) return previous;
  const section: Section = {
    ...totals(NOTHING, children),
    kind: 'section',
    type: node.type,
    id: previous?.id ?? host.nextId(),
    pointer,
    label,
    ui,
    children,
    active,
    show: (index) => act(setup, { type: 'show', id: identity, index: shown[index]?.position ?? 0 }),
  };
  identities.set(section, identity);
  return section;
}
