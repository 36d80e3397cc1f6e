import { isString, own } from '../json/value.js';
import { mergeUi, NO_UI, pairCache } from '../ui/merge.js';
import type { ControlLayout, Layout, SectionLayout, UiNode } from '../ui/types.js';
import { childSource, inheritFrom, previousChildren } from './children.js';
import type { BuildField, Inherited, FieldSetup, FieldSource } from './context.js';
import { setupOf } from './setup.js';
import { omittedIn } from './omitted.js';
import { sectionOf } from './section.js';
import type { FormNode, Section } from './types.js';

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
  const { bound, path, settings } = setup;
  const { host } = settings;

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
    return sectionOf(setup, node, identity, previous, (earlier) =>
      node.children.map((child, position) => {
        const built = buildNode(
          child,
          inherited,
          `${identity}/${position}`,
          earlier(`${identity}/${position}`),
        );
        return built && !isGap(built) ? built : undefined;
      }),
    );
  }

  const root = buildNode(layout, inheritedByChildren, 'layout', previousChildren(setup.previous)('layout'));
  return root && !isGap(root) ? [root] : [];
}
