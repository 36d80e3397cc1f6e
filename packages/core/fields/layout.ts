import { isString, own } from '../json/value.js';
import { mergeUi, NO_UI, pairCache } from '../ui/merge.js';
import type { ControlLayout, Layout, SectionLayout, UiNode } from '../ui/types.js';
import { act } from './actions.js';
import { childSource, identities, inheritFrom, previousChildren, totals } from './children.js';
import type { BuildField, Inherited, FieldSetup, FieldSource } from './context.js';
import { setupOf } from './setup.js';
import { omittedIn } from './omitted.js';
import type { FormNode, Section } from './types.js';

const NOTHING = { size: 0, errorCount: 0, shownErrorCount: 0 };

/** A control for the value itself must not bring the layout that it stands in. */
const withoutLayout = pairCache((ui: UiNode, _: UiNode): UiNode => ({ ...ui, layout: undefined }));

/** A nameless row or cell whose fields are all hidden would only take up room. */
const isGap = (node: FormNode): boolean => node.kind === 'section' && !node.label && !node.children.length;

/** What a value passes on when a control reaches through it, so that it has no field of its own. */
function passedOn(setup: FieldSetup): Inherited {
  const { options, inherited, bound } = setup;
  const disabled = options.disabled ?? inherited.disabled;
  const readonly = options.readonly ?? (bound.shape.keyword('readOnly') === true || inherited.readonly);
  return { ...inheritFrom(setup, { disabled, readonly }), forced: inherited.forced };
}

/** Nothing, where the path leads to a property or an item that is not there at present. */
function controlSource(
  setup: FieldSetup,
  { path, ui, under, isEntry }: ControlLayout,
  around: Inherited,
  identity: string,
): FieldSource | undefined {
  let source: FieldSource | undefined;
  for (const segment of path) {
    const parent = source ? setupOf(source, setup.previous) : setup;
    const { bound } = parent;
    const key = bound.keyFor(segment);
    const value = own(bound.value, key);
    const isPosition = !isString(key) && key < bound.shape.positions;
    const exists = isString(key)
      ? isEntry || bound.shape.members.named.has(key)
      : isPosition || value !== undefined;
    if (!exists || (isString(key) && !isEntry && omittedIn(parent, { keepsTags: true })?.(key)))
      return undefined;
    source = {
      ...childSource(parent, key, source ? passedOn(parent) : around, identity),
      ui: isString(key)
        ? parent.ui?.property?.(key, !bound.shape.members.named.has(key))
        : parent.ui?.item?.(key, { value, isPosition, context: setup.settings.context }),
    };
  }
  source ??= {
    ...setup.source,
    ui: setup.ui && withoutLayout(setup.ui, NO_UI),
    rights: undefined,
    inherited: around,
    identity,
  };
  return { ...source, ui: mergeUi(mergeUi(under, source.ui), ui) };
}

/** The fields and sections that a layout asks for, with its rules applied to the current value. */
export function layOut(
  setup: FieldSetup,
  layout: SectionLayout,
  inheritedByChildren: Inherited,
  build: BuildField,
): readonly FormNode[] {
  const { bound, path, pointer, settings } = setup;
  const { host, language } = settings;

  function buildNode(
    node: Layout,
    outer: Inherited,
    identity: string,
    previous?: FormNode,
  ): FormNode | undefined {
    const { rule } = node;
    const holds = rule?.holds(bound.value, { root: host.rootValue(), path });
    if (rule?.effect === 'shown' && !holds) return undefined;
    const forced =
      rule?.effect === 'enabled'
        ? { disabled: !holds }
        : rule?.effect === 'writable'
          ? { readonly: !holds }
          : undefined;
    if (node.type === 'control') {
      const source = controlSource(setup, node, forced ? { ...outer, forced } : outer, identity);
      return source && build(source, previous);
    }
    const { disabled = outer.disabled, readonly = outer.readonly } = { ...node.options, ...forced };
    return buildSection(node, { ...outer, disabled, readonly }, identity, previous);
  }

  function buildSection(
    node: SectionLayout,
    inherited: Inherited,
    identity: string,
    previous?: FormNode,
  ): Section {
    const earlier = previousChildren(previous);
    const shown = node.children.flatMap((child, position) => {
      const built = buildNode(
        child,
        inherited,
        `${identity}/${position}`,
        earlier(`${identity}/${position}`),
      );
      return built && !isGap(built) ? { built, position } : [];
    });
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

  const root = buildNode(layout, inheritedByChildren, 'layout', previousChildren(setup.previous)('layout'));
  return root && !isGap(root) ? [root] : [];
}
