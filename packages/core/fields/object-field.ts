import { isObject, keysOf, own } from '../json/value.js';
import { suggestedKeys, takesEntries } from '../shape/entries.js';
import { opensOnDemand } from '../shape/size.js';
import { rememberedKeys } from '../state/tracked.js';
import { act } from './actions.js';
import { baseOf, canBeEmptied, completed, isLocked } from './base.js';
import { childSource, inheritFrom, previousChildren, totals, unchangedIn } from './children.js';
import type { BuildField, Inherited, FieldSetup } from './context.js';
import { layOut } from './layout.js';
import { omittedIn } from './omitted.js';
import { ordered } from './order.js';
import { fieldsOfPanels, inPanels } from './panels.js';
import type { Field, ObjectField } from './types.js';

function propertyFields(setup: FieldSetup, inherited: Inherited, build: BuildField): Field[] {
  const { bound, options, ui } = setup;
  const { named } = bound.shape.members;
  const previous = previousChildren(
    (options.steps ?? options.tabs) ? fieldsOfPanels(setup.previous) : setup.previous,
  );
  const isUnchanged = unchangedIn(setup);
  const isOmitted = omittedIn(setup);
  const fields: Field[] = [];
  for (const name of options.order ? ordered([...named], options.order, String) : named) {
    if (isOmitted?.(name)) continue;
    const was = previous(name);
    const field = isUnchanged(was, name)
      ? was
      : build(
          Object.assign(childSource(setup, name, inherited, name), { ui: ui?.property?.(name, false) }),
          was,
        );
    if (field) fields.push(field);
  }

  let index = 0;
  let keys: readonly string[] | undefined;
  rememberedKeys(bound).forEach((key, position) => {
    if (key === undefined || named.has(key) || own(bound.value, key) === undefined || isOmitted?.(key))
      return;
    // A number, which no property's name can equal.
    const identity = position;
    const rights = {
      index: index++,
      remove: options.removable !== false,
      copy: false,
      order: false,
      up: false,
      down: false,
    };
    keys ??= suggestedKeys(bound.shape);
    const source = {
      ...childSource(setup, key, inherited, identity, position),
      ui: ui?.property?.(key, true),
      rights,
      suggestedKeys: keys,
    };
    const field = build(source, previous(identity));
    if (field) fields.push(field);
  });
  return fields;
}

export function objectField(setup: FieldSetup, build: BuildField): ObjectField {
  const { bound, options, ui } = setup;
  const { shape, value } = bound;
  const base = baseOf(setup, setup.errors.own, false);
  const inherited = inheritFrom(setup, base);
  const exists = isObject(value);
  const wasAskedFor =
    bound.role === 'optional' && !!options.enableOptionalDataFieldForType?.includes('object');
  const isClosed = !exists && (wasAskedFor || opensOnDemand(shape));
  const children = isClosed
    ? []
    : ui?.layout
      ? layOut(setup, ui.layout, inherited, build)
      : (options.steps ?? options.tabs)
        ? [inPanels(setup, propertyFields(setup, inherited, build))]
        : propertyFields(setup, inherited, build);

  const hasRoom = keysOf(value).length < (shape.limit('maxProperties') ?? Infinity);
  const addsEntry =
    !ui?.layout &&
    options.expandable !== false &&
    options.addable !== false &&
    takesEntries(shape) &&
    hasRoom;
  const opens = isClosed || (!exists && !children.length && !addsEntry && !ui?.layout);
  return completed(base, {
    ...totals(base, children),
    kind: 'object',
    widget: 'object',
    children,
    clearable: bound.role !== 'row' && canBeEmptied(setup),
    add:
      !isLocked(base) && (opens || addsEntry)
        ? () => act(setup, { type: opens ? 'open' : 'add' })
        : undefined,
  });
}
