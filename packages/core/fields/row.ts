import { isString, type Key } from '../json/value.js';
import { accessory, isLocked } from './base.js';
import type { Look } from './context.js';
import type { FieldBase, Row, StringField } from './types.js';

function keyField(look: Look, owner: FieldBase, key: string): StringField {
  const { host, language } = look.settings;
  const text = look.place.meta.refusedKey ?? key;
  return {
    ...accessory(owner, 'key', 'key', language.text('keyLabel')),
    kind: 'string',
    widget: 'text',
    value: key,
    text,
    errors: owner.errors.filter(({ keyword }) => keyword === 'key' || keyword === 'propertyNames'),
    constraints: {},
    suggestions: look.suggestedKeys ?? [],
    // Each half-typed name would be a rename of its own, and could clash on the way.
    input: () => undefined,
    commit: (to) => host.dispatch({ type: 'rename', path: look.path.slice(0, -1), from: key, to }),
  };
}

export function rowOf(look: Look, owner: FieldBase): Row | undefined {
  const { rights, settings, inherited } = look;
  if (!rights) return undefined;
  const { index } = rights;
  const { host } = settings;
  const path = look.path.slice(0, -1);
  const key = look.path.at(-1) as Key;
  const move = (to: number) => () => host.dispatch({ type: 'move', path, from: index, to });
  return {
    index,
    key: isString(key) ? keyField(look, owner, key) : undefined,
    remove:
      rights.remove && !isLocked(inherited) ? () => host.dispatch({ type: 'remove', path, key }) : undefined,
    copy: rights.copy ? () => host.dispatch({ type: 'copy', path, index }) : undefined,
    orderable: rights.order,
    up: rights.up ? move(index - 1) : undefined,
    down: rights.down ? move(index + 1) : undefined,
  };
}
