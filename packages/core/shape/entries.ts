import { isString, own } from '../json/value.js';
import { flatten } from '../schema/rules.js';
import type { Slot } from './model.js';
import { optionsOf, type SchemaOption } from './options.js';
import { resolve } from './resolve.js';
import type { Shape } from './shape.js';

/** Whether the schema invites further keys. Merely not forbidding them, beside `properties`, is no invitation. */
export function takesEntries({ parts, members }: Shape): boolean {
  const rules = parts.map((part) => part.rules);
  const rest = rules.flatMap((rule) => rule.additionalProperties ?? rule.unevaluatedProperties ?? []);
  if (rules.some((rule) => rule.patternProperties?.some(([, { raw }]) => raw !== false))) return true;
  if (rest.some(({ raw }) => raw === false)) return false;
  const needsMore = rules.some(
    (rule) => rule.propertyNames ?? (rule.minProperties ?? 0) > members.named.size,
  );
  return rest.length > 0 || needsMore || !members.named.size;
}

/** The names that `propertyNames` lists. */
export const suggestedKeys = ({ parts }: Shape): string[] =>
  optionsOf(flatten(parts.flatMap(({ rules }) => rules.propertyNames ?? [])))
    ?.map(({ value }) => value)
    .filter(isString) ?? [];

export function freeKey(shape: Shape, object: unknown): string {
  const isFree = (key: string): boolean => own(object, key) === undefined && !shape.members.named.has(key);
  let key = suggestedKeys(shape).find(isFree) ?? 'newKey';
  for (let number = 2; !isFree(key); number++) key = `newKey${number}`;
  return key;
}

/** A new entry's stand-in name rarely fits a pattern, so it starts as a value of the first pattern. */
export function newEntrySlot(shape: Shape, key: string): Slot {
  const slot = shape.child(key);
  const patterned = shape.parts
    .flatMap(({ rules }) => rules.patternProperties ?? [])
    .find(([, { raw }]) => raw);
  return patterned && (slot.isForbidden || !slot.nodes.length) ? slot.model.slot([patterned[1]]) : slot;
}

/** The options of an array whose items are unique members of an enum. */
export function multiChoiceOptions(shape: Shape): readonly SchemaOption[] | undefined {
  if (shape.positions || !shape.parts.some(({ rules }) => rules.uniqueItems)) return undefined;
  return itemOptions(shape);
}

export function itemOptions(shape: Shape): readonly SchemaOption[] | undefined {
  const item = resolve(shape.child(shape.positions), undefined);
  return item.choices.length ? undefined : item.shape.options;
}
