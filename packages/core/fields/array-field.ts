import { isWithin, toPointer } from '../json/pointer.js';
import {
  displayText,
  isArray,
  isContainer,
  keysOf,
  own,
  valueAt,
  type Key,
  type Path,
} from '../json/value.js';
import { annotation } from '../shape/options.js';
import { resolve } from '../shape/resolve.js';
import { rowId } from '../state/tracked.js';
import { act } from './actions.js';
import { baseOf, canBeEmptied, completed, isLocked } from './base.js';
import { childSource, inheritFrom, previousChildren, sources, totals, unchangedIn } from './children.js';
import type { BuildField, FieldSetup } from './context.js';
import { keyPrefix } from './setup.js';
import type { ArrayField, Field } from './types.js';
import { pickWidget } from './widget-names.js';

/** What an item says about itself, for a list that shows only headings. */
function headingOf({ bound, path, options, settings }: FieldSetup, index: number): string | undefined {
  const item = own(bound.value, index);
  const isTelling = (value: unknown): boolean => value !== '' && value !== null && !isContainer(value);
  const first = keysOf(item).find((key) => isTelling(own(item, key)) && typeof own(item, key) !== 'boolean');
  const inner = options.itemLabelPath ?? (first === undefined ? [] : [first]);
  const value = valueAt(item, inner);
  if (value === undefined || !isTelling(value)) return undefined;
  // A choice is named as in its own field.
  const { shape } = bound.descend([index, ...inner]);
  const option = shape.options?.find((known) => known.value === value);
  const text = option?.title ?? displayText(value);
  const prefix = annotation(shape.parts, 'i18n') ?? keyPrefix([...path, ...inner]);
  return option ? settings.language.translate(`${prefix}.${text}`, text) : text;
}

/** Where `path` leads once the item at `removed` has gone from its array. */
function afterRemoval(path: Path, removed: Path): Path {
  const depth = removed.length - 1;
  const isSibling = removed.slice(0, depth).every((key, i) => key === path[i]);
  return isSibling && Number(path[depth]) > Number(removed[depth])
    ? path.with(depth, Number(path[depth]) - 1)
    : path;
}

export function arrayField(setup: FieldSetup, build: BuildField): ArrayField {
  const { bound, path, pointer, options, settings, ui } = setup;
  const { host, language, context } = settings;
  const { shape, meta } = bound;
  const base = baseOf(setup, setup.errors.own, false);
  const inherited = inheritFrom(setup, base);
  const items = isArray(bound.value) ? bound.value : [];
  const { positions } = shape;
  const further = resolve(shape.child(positions), undefined);
  const isOpenEnded = !further.shape.slot.isForbidden;
  const canAdd =
    !isLocked(base) && options.addable !== false && items.length < (shape.limit('maxItems') ?? Infinity);
  const canGrow = canAdd && isOpenEnded;
  const order = !isLocked(base) && options.orderable !== false;
  const { named } = further.shape.members;
  const isFlat = (): boolean =>
    [...named].every((name) => !/object|array/.test(resolve(further.shape.child(name), undefined).kind));
  let widget = pickWidget('array', options.widget, options.tables && 'table');
  if (
    widget === 'files' ||
    (widget === 'table' && (positions || further.choices.length || !named.size || !isFlat()))
  )
    widget = 'array';
  const showsHeadings = widget === 'list' || !!options.itemLabelPath;

  const previous = previousChildren(setup.previous);
  const isUnchanged = unchangedIn(setup);
  // A row's buttons depend on how many rows there are.
  const hasSameLength =
    own(setup.previous && sources.get(setup.previous)?.bound.value, 'length') === items.length;
  const children: Field[] = [];
  const count = isArray(bound.value) ? Math.max(items.length, positions) : 0;
  for (let index = 0; index < count; index++) {
    const isPosition = index < positions;
    const identity = isPosition ? `[${index}]` : rowId(meta, index);
    const was = previous(identity);
    if (hasSameLength && isUnchanged(was, index)) {
      children.push(was);
      continue;
    }
    const itemUi = ui?.item?.(index, { value: items[index], isPosition, context });
    const title = itemUi?.options.title ?? annotation(shape.child(index).fixed, 'title');
    const numbered = (): string =>
      language.text('itemLabel', {
        label: title ?? (base.label || language.text('item')),
        number: index + 1,
      });
    const itemLabel =
      (isPosition ? title : showsHeadings ? headingOf(setup, index) : undefined) ?? numbered();
    const rights = isPosition
      ? undefined
      : {
          index,
          remove: options.removable !== false,
          copy: canGrow && !!options.copyable,
          order,
          up: order && index > positions,
          down: order && index < items.length - 1,
        };
    const field = build(
      {
        ...childSource(setup, index, inherited, identity, isPosition ? undefined : identity),
        ui: itemUi,
        itemLabel,
        rights,
      },
      was,
    );
    if (field) children.push(field);
  }

  function accepts(item: Field): boolean {
    const from = sources.get(item)?.bound;
    if (!from || !canGrow || !item.row?.remove || isWithin(pointer, item.pointer)) return false;
    const { slot } = further.shape;
    // An unfinished item may move between lists of one definition; elsewhere it has to be valid.
    const last = from.slot.fixed.findLast(({ rules }) => rules.properties ?? rules.types);
    if (last && slot.fixed.includes(last)) return true;
    const target = resolve(slot, from.value).shape.members.named;
    return slot.accepts(from.value) && (!target.size || keysOf(from.value).every((key) => target.has(key)));
  }

  return completed(base, {
    ...totals(base, children),
    kind: 'array',
    widget,
    children,
    clearable: bound.role !== 'row' && !items.length && canBeEmptied(setup),
    add: canGrow || (canAdd && positions && !count) ? () => act(setup, { type: 'add' }) : undefined,
    active: Math.max(0, Math.min(meta.panels?.get('item') ?? 0, children.length - 1)),
    show: (index) => act(setup, { type: 'show', id: 'item', index }),
    move: (from, to) => act(setup, { type: 'move', from, to: Math.max(to, positions) }),
    accepts,
    take(item, wanted) {
      const source = sources.get(item);
      const [here, from] = [host.locate(setup.anchor, path), host.locate(source?.anchor, item.path)];
      if (!here || !from) return pointer;
      const target = afterRemoval(here, from);
      const index = Math.max(wanted, positions);
      host.dispatch(
        { type: 'remove', path: from.slice(0, -1), key: from.at(-1) as Key },
        { type: 'insert', path: target, index, value: host.takeIn(valueAt(host.rootValue(), from)) },
      );
      return toPointer([...target, index]);
    },
  });
}
