import { deepEqual, displayText, isArray, isObject, isString, own, valueAt } from '../json/value.js';
import type { Reader } from './context.js';
import { BREAKPOINTS, readOptions } from './options.js';
import { follow, type Reach } from './reach.js';
import type { Layout, Rule, SectionLayout, UiOptions } from './types.js';

const NO_FIELDS: SectionLayout = { type: 'stack', children: [] };
const GRID_CLASS = /(?<!\S)(?:row|col(?:-(xs|sm|md|lg|xl))?-(\d+))(?!\S)/g;

/** The size of a cell, from Bootstrap's classes or MUI's properties, beside our own options. */
function cellOptions(props: unknown, at: string, reader: Reader): UiOptions {
  if (!isObject(props)) return {};
  const { className, size, children: _, ...rest } = props;
  const sizes: Record<string, unknown> = { ...rest, ...(isObject(size) ? size : size ? { xs: size } : {}) };
  const classNames = isString(className)
    ? className.replace(GRID_CLASS, (_, from = 'xs', count) => (count && (sizes[from] = +count), '')).trim()
    : undefined;
  // MUI's `auto` and `grow` are the equal share that a cell without a size gets.
  const spans = BREAKPOINTS.flatMap((from) => (typeof sizes[from] === 'number' ? [[from, sizes[from]]] : []));
  const span = spans.length ? Object.fromEntries(spans) : undefined;
  return readOptions({ classNames: classNames || undefined, span, ...rest }, at, reader);
}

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
  reader: Reader,
): SectionLayout | undefined {
  if (field === 'LayoutHeaderField' || field === 'LayoutMultiSchemaField') return NO_FIELDS;
  if (!layoutGrid) return undefined;
  const { report } = reader;

  function control(leaf: unknown, name: string, at: string): Layout[] {
    const path = name.split('.');
    const target = follow(reach, path, (why) => report('unknown-property', at, why, 'error'));
    const { name: _, layoutGrid: _grid, ...options } = readOptions(leaf, at, reader, { render: 'field' });
    const ui = { options, layout: layoutFor(options, at, [], reader) };
    return target ? [{ type: 'control', path, isEntry: target.isEntry, ui }] : [];
  }

  /** One node can be several cells of its row. `around` holds the nodes that it stands in. */
  function cells(node: unknown, pointer: string, around: readonly unknown[]): Layout[] {
    const name = isString(node) ? node : own(node, 'name');
    if (isString(name)) return control(node, name, pointer);
    const kind = ['ui:row', 'ui:col', 'ui:columns', 'ui:condition'].find((key) => own(node, key));
    const props = own(node, kind ?? '');
    const list = isArray(props) ? props : own(props, 'children');
    if (!isArray(list) || around.includes(node)) {
      const fix = "Use a property's name, or ui:row, ui:col, ui:columns or ui:condition with children.";
      report('unknown-element', pointer, `This part of the grid cannot be shown. ${fix}`);
      return [];
    }
    const at = `${pointer}/${kind}`;
    const groups = list.map((child, index) =>
      cells(child, `${at}${list === props ? '' : '/children'}/${index}`, [...around, node]),
    );
    const children = groups.flat();
    if (kind === 'ui:condition') return children.map(onlyIf(props, at));
    const options = cellOptions(props, at, reader);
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

  return { type: 'stack', children: cells(layoutGrid, start, []) };
}
