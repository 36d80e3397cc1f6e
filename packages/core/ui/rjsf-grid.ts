import {
  deepEqual,
  displayText,
  entriesOf,
  isArray,
  isObject,
  isString,
  own,
  valueAt,
} from '../json/value.js';
import { flatten } from '../schema/rules.js';
import type { Compilation } from './context.js';
import { childrenOf, hasAntdSizes, sizeCell, type Sizes } from './grid-sizes.js';
import { readOptions } from './options.js';
import { follow, type Reach } from './reach.js';
import type { Layout, Rule, SectionLayout, UiNode, UiOptions } from './types.js';

const NO_FIELDS: SectionLayout = { type: 'stack', children: [] };
const RADIOS: UiNode = { options: { widget: 'radio' } };

/** Both sides count as lists. */
function matches(operator: unknown, actual: unknown, expected: unknown): boolean {
  const [found, wanted] = [[actual].flat(), [expected].flat()];
  const isIn = (list: unknown[]) => (value: unknown) => list.some((other) => deepEqual(value, other));
  if (operator === 'all') return found.every(isIn(wanted)) && wanted.every(isIn(found));
  return found.some(isIn(wanted)) === (operator === 'some');
}

/** The layout that RJSF's layout fields ask for. A header, or a chooser alone, is a layout of no fields. */
export function layoutFor(
  { field, layoutGrid }: UiOptions,
  start: string,
  reach: Reach,
  reader: Compilation,
): SectionLayout | undefined {
  if (field === 'LayoutHeaderField' || field === 'LayoutMultiSchemaField') return NO_FIELDS;
  if (!layoutGrid) return undefined;
  const { report } = reader;

  const total = hasAntdSizes(layoutGrid) ? 24 : 12;
  const lookUp = (name: string): unknown => own(reader.lookups, name) ?? name;

  function control(leaf: unknown, name: string, at: string, tracks: Sizes): Layout[] {
    const path = name.split('.');
    const target = follow(reach, path, (why) => report('unknown-property', at, why, 'error'));
    const written = entriesOf(leaf).map(([key, value]) => [
      key,
      isString(value) && value.startsWith('$lookup=') ? lookUp(value.slice(8)) : value,
    ]);
    const { span } = sizeCell({}, [], tracks, total).options;
    const {
      name: _,
      layoutGrid: _grid,
      ...options
    } = readOptions({ span, ...Object.fromEntries(written) }, at, reader, { render: 'field' });
    // RJSF draws only the chooser here, and leaves the branches' fields to other cells.
    const isChooser = flatten(target?.reach.slice(0, 1) ?? []).some(
      (part) => part.keyword('discriminator') && (part.rules.oneOf ?? part.rules.anyOf),
    );
    const ui = { options, layout: isChooser ? NO_FIELDS : layoutFor(options, at, [], reader) };
    return target
      ? [{ type: 'control', path, isEntry: target.isEntry, ui, under: isChooser ? RADIOS : undefined }]
      : [];
  }

  /** One node can be several cells of its row. `around` holds the nodes that it stands in. */
  function cells(node: unknown, pointer: string, around: readonly unknown[], tracks: Sizes): Layout[] {
    const name = isString(node) ? node : own(node, 'name');
    if (isString(name)) return control(node, name, pointer, tracks);
    const kind = ['ui:row', 'ui:col', 'ui:columns', 'ui:condition'].find((key) => own(node, key));
    const props = own(node, kind ?? '');
    const list = childrenOf(props);
    if (!isArray(list) || around.includes(node)) {
      const fix = "Use a property's name, or ui:row, ui:col, ui:columns or ui:condition with children.";
      report('unknown-element', pointer, `This part of the grid cannot be shown. ${fix}`);
      return [];
    }
    const at = `${pointer}/${kind}`;
    const classes = `${own(props, 'className') ?? ''}`
      .split(/\s+/)
      .flatMap((one) => `${lookUp(one)}`.match(/\S+/g) ?? []);
    const sized = sizeCell(isObject(props) ? props : {}, classes, tracks, total);
    const inner = kind === 'ui:condition' ? tracks : sized.inner;
    const groups = list.map((child, index) =>
      cells(child, `${at}${list === props ? '' : '/children'}/${index}`, [...around, node], inner),
    );
    const children = groups.flat();
    if (kind === 'ui:condition') return children.map(onlyIf(props, at));
    const options = readOptions(sized.options, at, reader);
    // A row inside a row is a line of its own.
    if (kind === 'ui:row') return [{ type: 'row', options: { span: { xs: 12 }, ...options }, children }];
    return (kind === 'ui:col' ? [children] : groups).map((cell) => ({
      type: 'stack',
      options,
      children: cell,
    }));
  }

  function onlyIf(condition: unknown, at: string): (cell: Layout) => Layout {
    const path = displayText(own(condition, 'field')).split('.');
    const operator = own(condition, 'operator');
    follow(reach, path, (why) => report('unknown-property', `${at}/field`, why));
    const isKnown = operator === 'all' || operator === 'some' || operator === 'none';
    if (!isKnown)
      report('invalid-option', at, 'The condition is ignored. Its operator must be all, some or none.');
    return (cell) => {
      const holds: Rule['holds'] = (value, where) =>
        (!isKnown || matches(operator, valueAt(value, path), own(condition, 'value'))) &&
        (cell.rule?.holds(value, where) ?? true);
      return { ...cell, rule: { effect: 'shown', holds } };
    };
  }

  return { type: 'stack', children: cells(layoutGrid, start, [], {}) };
}
