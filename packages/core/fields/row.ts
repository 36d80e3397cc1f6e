import { isString, type Key, type Path } from '../json/value.js';
import type { Action } from '../state/reduce.js';
import { actAt } from './actions.js';
import { accessory, isLocked } from './base.js';
import type { FieldSetup } from './context.js';
import type { FieldBase, Row, StringField } from './types.js';

const actInParent = (setup: FieldSetup, make: (container: Path, key: Key) => Action): void =>
  actAt(setup, (path) => [make(path.slice(0, -1), path.at(-1) as Key)]);

function keyField(setup: FieldSetup, owner: FieldBase, key: string): StringField {
  const { language } = setup.settings;
  const text = setup.bound.meta.refusedKey ?? key;
  return {
    ...accessory(owner, 'key', 'key', language.text('keyLabel')),
    kind: 'string',
    widget: 'text',
    value: key,
    text,
    errors: owner.errors.filter(({ keyword }) => keyword === 'key' || keyword === 'propertyNames'),
    constraints: {},
    suggestions: setup.suggestedKeys ?? [],
    // Each half-typed name would be a rename of its own, and could clash on the way.
    input: () => undefined,
    commit: (to) => actInParent(setup, (path, from) => ({ type: 'rename', path, from: String(from), to })),
  };
}

export function rowOf(setup: FieldSetup, owner: FieldBase): Row | undefined {
  const { rights, inherited } = setup;
  if (!rights) return undefined;
  const { index } = rights;
  const key = setup.path.at(-1) as Key;
  const move = (step: number) => () =>
    actInParent(setup, (path, from) => ({ type: 'move', path, from: +from, to: Math.max(0, +from + step) }));
  const remove = (): void => actInParent(setup, (path, now) => ({ type: 'remove', path, key: now }));
  const copy = (): void => actInParent(setup, (path, now) => ({ type: 'copy', path, index: +now }));
  return {
    index,
    key: isString(key) ? keyField(setup, owner, key) : undefined,
    remove: rights.remove && !isLocked(inherited) ? remove : undefined,
    copy: rights.copy ? copy : undefined,
    orderable: rights.order,
    up: rights.up ? move(-1) : undefined,
    down: rights.down ? move(1) : undefined,
  };
}
