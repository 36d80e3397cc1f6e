import { isObject, keysOf, own } from '../json/value.js';
import { suggestedKeys, takesEntries } from '../shape/entries.js';
import { opensOnDemand } from '../shape/size.js';
import { rememberedKeys } from '../state/cell.js';
import { act } from './actions.js';
import { baseOf, canBeEmptied, completed, isLocked } from './base.js';
import { childSource, inheritFrom, previousChildren, totals, unchangedIn } from './children.js';
import type { BuildField, Inherited, Look } from './context.js';
import { layOut } from './layout.js';
import { omittedIn } from './omitted.js';
import { ordered } from './order.js';
import type { Field, ObjectField } from './types.js';

function propertyFields(look: Look, inherited: Inherited, build: BuildField): Field[] {
  const { place, options, ui } = look;
  const { named } = place.shape.members;
  const previous = previousChildren(look.previous);
  const isUnchanged = unchangedIn(look);
  const isOmitted = omittedIn(look);
  const fields: Field[] = [];
  for (const name of options.order ? ordered([...named], options.order, String) : named) {
    if (isOmitted?.(name)) continue;
    const was = previous(name);
    const field = isUnchanged(was, name)
      ? was
      : build(
          Object.assign(childSource(look, name, inherited, name), { ui: ui?.property?.(name, false) }),
          was,
        );
    if (field) fields.push(field);
  }

  let index = 0;
  let keys: readonly string[] | undefined;
  rememberedKeys(place).forEach((key, position) => {
    if (key === undefined || named.has(key) || own(place.value, key) === undefined || isOmitted?.(key))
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
    keys ??= suggestedKeys(place.shape);
    const source = {
      ...childSource(look, key, inherited, identity, position),
      ui: ui?.property?.(key, true),
      rights,
      suggestedKeys: keys,
    };
    const field = build(source, previous(identity));
    if (field) fields.push(field);
  });
  return fields;
}

export function objectField(look: Look, build: BuildField): ObjectField {
  const { place, options, ui } = look;
  const { shape, value } = place;
  const base = baseOf(look, look.errors.own, false);
  const inherited = inheritFrom(look, base);
  const exists = isObject(value);
  const wasAskedFor =
    place.role === 'optional' && !!options.enableOptionalDataFieldForType?.includes('object');
  const isClosed = !exists && (wasAskedFor || opensOnDemand(shape));
  const children = isClosed
    ? []
    : ui?.layout
      ? layOut(look, ui.layout, inherited, build)
      : propertyFields(look, inherited, build);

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
    clearable: place.role !== 'row' && canBeEmptied(look),
    add:
      !isLocked(base) && (opens || addsEntry) ? () => act(look, { type: opens ? 'open' : 'add' }) : undefined,
  });
}
