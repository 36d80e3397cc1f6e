import { appendPointer } from '../json/pointer.js';
import {
  cached,
  displayText,
  isArray,
  isObject,
  isString,
  own,
  textOrNothing,
  type JsonObject,
} from '../json/value.js';
import { flatten } from '../schema/rules.js';
import { propertyNamesOf } from '../shape/union.js';
import type { Compilation } from './context.js';
import { commonOptions, controlOptions, isControlType, labelOf } from './jsonforms-options.js';
import { ruleOf } from './jsonforms-rule.js';
import { followScope, pathOfScope } from './jsonforms-scope.js';
import { startCase } from './key-text.js';
import { mergeUi, NO_UI } from './merge.js';
import { follow, itemsOf, mayBe, reachOf, type Reach } from './reach.js';
import type { Layout, SectionType, UiNode, UiOptions } from './types.js';

/** The value that scopes start from. */
interface Base {
  readonly reach: Reach;
  readonly path: readonly string[];
}

/** An element, and the pointer to it. */
type Written = readonly [element: unknown, at: string];

const SECTIONS: Readonly<Record<string, SectionType>> = {
  VerticalLayout: 'stack',
  HorizontalLayout: 'row',
  Group: 'group',
  Categorization: 'tabs',
  Category: 'stack',
  Label: 'text',
};

const UNLOCKED: UiNode = { options: { disabled: false, readonly: false } };

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

const isNested = (item: Reach): boolean =>
  propertyNamesOf(item).some((name) => {
    const reach = follow(item, [name])?.reach ?? [];
    return mayBe(reach, 'object') || mayBe(reach, 'array');
  });

/** A layout of nothing but the control `#` is that control, so that its value gets one wrapper. */
function collapsed(layout: Layout): UiNode | undefined {
  if (layout.rule) return undefined;
  if (layout.type === 'control') return layout.path.length ? undefined : layout.ui;
  const { type, label, options, children } = layout;
  const inner = children.length === 1 && !/tabs|steps/.test(type) && collapsed(children[0] as Layout);
  return inner ? mergeUi({ options: { ...(label && { title: label }), ...options } }, inner) : undefined;
}

/** JSON Forms: a tree of layouts, whose controls name their values by pointers into the schema. */
export function compileJsonForms(root: unknown, compilation: Compilation): UiNode {
  const { report, model, config } = compilation;
  const registry = isArray(compilation.uischemas) ? compilation.uischemas : [];
  const details = new Map<unknown, Map<string, UiNode>>();
  const open = new Set<unknown>();
  /** A detail may contain itself, so it is compiled after the layout that it stands in. */
  const pending: (() => unknown)[] = [];

  function registered({ reach, path }: Base, scope: unknown): Written | undefined {
    const schema = Object.assign(
      {},
      ...flatten(reach.slice(0, 1))
        .map(({ raw }) => raw)
        .reverse(),
    );
    let best: Written | undefined;
    let highest = -1;
    registry.forEach((entry, index) => {
      const rank = compilation.ask(
        `uiSchemas#/${index}/tester`,
        own(entry, 'tester'),
        schema,
        scope,
        path.join('.'),
      );
      if (typeof rank === 'number' && rank > highest)
        [highest, best] = [rank, [own(entry, 'uischema'), `uiSchemas#/${index}/uischema`]];
    });
    return best;
  }

  /** A value without a layout shows all that it has, and the registry may still lay out its parts. */
  function generated({ reach, path }: Base): UiNode {
    if (!registry.length) return NO_UI;
    const children = new Map<string, UiNode>();
    return {
      options: {},
      property: (name) =>
        cached(children, name, () => {
          const control = { type: 'Control', scope: appendPointer('#/properties', name) };
          return contents(control, '', { reach: follow(reach, [name])?.reach ?? [], path: [...path, name] });
        }),
    };
  }

  /** How a control lays out the inside of its object, or its items. */
  function contents({ type, scope, options }: JsonObject, at: string, value: Base): UiNode {
    const detail = own(options, 'detail');
    const mode = isObject(detail) ? '' : (textOrNothing(detail) ?? 'DEFAULT').toUpperCase();
    const isList = mayBe(value.reach, 'array');
    const base = isList ? { ...value, reach: itemsOf(value.reach) } : value;
    const isPlain = mode === 'DEFAULT' && type !== 'ListWithDetail';
    const searches =
      registry.length &&
      mode !== 'GENERATE' &&
      (isList ? !isPlain || isNested(base.reach) : mayBe(base.reach, 'object'));
    const written: Written | undefined = mode
      ? searches
        ? registered(base, scope)
        : undefined
      : [detail, `${at}/options/detail`];
    const inside = once(() => (written ? nodeOf(written, base) : generated(base)));
    // A group's label stands in for the object's.
    if (!isList)
      return own(written?.[0], 'type') === 'Group' ? withOptions({ label: false }, inside()) : inside();

    if (written) pending.push(inside);
    const labelProp = textOrNothing(own(options, 'elementLabelProp'))?.split('.');
    if (labelProp)
      follow(base.reach, labelProp, (why) =>
        report('unknown-property', `${at}/options/elementLabelProp`, why),
      );
    const itemLabelPath =
      labelProp ?? pathOfScope(textOrNothing(own(options, 'labelRef'))?.replace('/items', ''));
    return {
      options: { ...(!isPlain && { tables: false }), ...(itemLabelPath && { itemLabelPath }) },
      item: inside,
    };
  }

  function controlOf(element: JsonObject, at: string, base: Base): Layout | undefined {
    const target = followScope(base.reach, element.scope, (why) =>
      report('unknown-scope', `${at}/scope`, why, 'error'),
    );
    if (!target) return undefined;
    const { path, reach, isEntry } = target;
    const rule = ruleOf(element, at, base, compilation);
    const options = controlOptions(element, at, reach, compilation);
    if (options.widget === 'tags') (compilation.tagLists ??= []).push(reach[0]);
    // JSON Forms has one lock unless told otherwise, and a rule outranks all else that sets it.
    const unlocks = rule && rule.effect !== 'shown' && !own(config, 'separateReadonlyFromDisabled');
    const ui = once(() => {
      const node = mergeUi(contents(element, at, { reach, path: [...base.path, ...path] }), { options });
      return unlocks ? mergeUi(node, UNLOCKED) : node;
    });
    if (path.length) pending.push(ui);
    else ui();
    return {
      type: 'control',
      path,
      isEntry,
      rule,
      get ui() {
        return ui();
      },
    };
  }

  function sectionOf(element: JsonObject, at: string, base: Base): Layout {
    const { type, elements, i18n } = element;
    const known = own(SECTIONS, displayText(type)) as SectionType | undefined;
    if (!known) {
      const fix = `Use Control with a scope, or one of ${Object.keys(SECTIONS).join(', ')}.`;
      report(
        'unknown-element',
        at,
        `The element type "${type}" is unknown; only its elements are shown. ${fix}`,
      );
    }
    const { text, isHidden } = labelOf(known === 'text' ? { label: element.text } : element);
    const hasKey = isString(i18n) && !isHidden;
    return {
      type: known === 'tabs' && own(element.options, 'variant') === 'stepper' ? 'steps' : (known ?? 'stack'),
      // A tab cannot do without a name, even if its translation is missing.
      label: isHidden ? undefined : (text ?? (hasKey && type === 'Category' ? startCase(i18n) : undefined)),
      labelKey: hasKey ? `${i18n}.${known === 'text' ? 'text' : 'label'}` : undefined,
      options: commonOptions(element.options, `${at}/options`, compilation),
      rule: ruleOf(element, at, base, compilation),
      children: (isArray(elements) ? elements : []).flatMap(
        (child, index) => layoutOf([child, `${at}/elements/${index}`], base) ?? [],
      ),
    };
  }

  function layoutOf([element, at]: Written, base: Base): Layout | undefined {
    if (!isObject(element) || !isString(element.type) || open.has(element)) {
      const message = 'This element is left out. It must be an object with a type, and not contain itself.';
      return void report('unknown-element', at, message);
    }
    const { type, scope } = element;
    const isControl = isControlType(type) || (isString(scope) && !own(SECTIONS, type));
    open.add(element);
    const layout = (isControl ? controlOf : sectionOf)(element, at, base);
    open.delete(element);
    return layout;
  }

  function nodeOf(written: Written, base: Base): UiNode {
    const byReach = cached(details, written[0], () => new Map<string, UiNode>());
    return cached(byReach, base.reach.map(({ id }) => id).join(), () => {
      const layout = layoutOf(written, base);
      if (!layout) return NO_UI;
      const section = layout.type === 'control' ? { type: 'stack' as const, children: [layout] } : layout;
      return collapsed(layout) ?? { options: {}, layout: section };
    });
  }

  const node = nodeOf([root, 'ui#'], { reach: reachOf([model.rootNode]), path: [] });
  for (const compile of pending) compile();
  const shared = commonOptions(config, 'uiConfig#', compilation);
  return {
    ...node,
    tagLists: compilation.tagLists,
    globals: { keyText: startCase, tables: true, orderable: false, ...shared },
  };
}

const withOptions = (options: UiOptions, node: UiNode): UiNode => mergeUi({ options }, node) ?? node;
