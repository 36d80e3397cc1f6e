// Each of RJSF's themes sizes a cell in its own way. All become spans out of 12.
import { isArray, isObject, isString, own, type JsonObject } from '../json/value.js';
import { BREAKPOINTS } from './options.js';

/** Numbers of columns, from each breakpoint up. */
export type Sizes = Record<string, unknown>;

/** Bootstrap's `row` and `col-md-4`, and Tailwind's `md:col-span-4` and `grid-cols-3`. */
const GRID_CLASS = /^(?:row|(?:(\w+):)?(col|grid-cols)(?:-(?:span|(xs|sm|md|lg|xl)))?-(\d+|full))$/;

export const childrenOf = (props: unknown): unknown => (isArray(props) ? props : own(props, 'children'));

/** antd has 24 columns, but names its sizes as others do. It shows in a size over 12, a row of 24, or a gutter. */
export function hasAntdSizes(grid: unknown): boolean {
  const nodes = new Set([grid]);
  for (const node of nodes) {
    for (const props of isObject(node) ? Object.values(node) : []) {
      const children = [childrenOf(props) ?? []].flat();
      let sum = 0;
      for (const child of children) {
        const columns = own(child, 'ui:columns');
        sum +=
          Number(own(columns ?? own(child, 'ui:col'), 'span')) *
            Number(own(childrenOf(columns), 'length') ?? 1) || 0;
        nodes.add(child);
      }
      const sizes = ['span', ...BREAKPOINTS].map((name) => own(props, name));
      const gutter = own(props, 'gutter');
      if (
        sum >= 24 ||
        (gutter && !isString(gutter)) ||
        sizes.some((size) => Number(size) > 12 || own(size, 'span'))
      )
        return true;
    }
  }
  return false;
}

/**
 * A cell's properties as our options. `tracks` are the columns that Tailwind's classes give to the cell around
 * it; it gives its own in turn.
 */
export function sizeCell(props: JsonObject, classes: readonly string[], tracks: Sizes, total: number) {
  const { className: _class, children: _children, size = props.span, ...rest } = props;
  const sizes: Sizes = { ...(isObject(size) ? size : { xs: size }), ...rest };
  const inner: Sizes = {};
  const others = classes.filter((name) => {
    const [whole, prefix, kind, infix, count] = GRID_CLASS.exec(name) ?? [];
    if (kind) (kind === 'col' ? sizes : inner)[prefix ?? infix ?? 'xs'] = Number(count) || 99;
    return !whole;
  });
  const span: Sizes = {};
  const hasTracks = BREAKPOINTS.some((from) => tracks[from]);
  let [taken, all] = [1, hasTracks ? 1 : total];
  for (const from of BREAKPOINTS) {
    // MUI's `auto` and `grow` are the equal share that a cell without a size gets.
    const count = Number(own(sizes[from], 'span') ?? sizes[from]);
    taken = count || taken;
    all = Number(tracks[from] ?? all);
    // Rounded down, so that a row never wraps for it.
    if (count || tracks[from]) span[from] = Math.min(12, Math.floor((12 * taken) / all) || 1);
  }
  const options = { ...rest, span: Object.keys(span).length ? span : undefined };
  return { options: { classNames: others.join(' ') || undefined, ...options }, inner };
}
