import { deepEqual, isObject, keysOf, own } from '../json/value.js';
import { takesEntries } from '../shape/entries.js';
import { ABSENT, NO_META, type TrackedValue } from '../state/meta.js';
import type { BoundValue } from '../state/bound-value.js';

/** A key that no subschema describes, beside others that one does. In a free-form map every key is meant. */
function isUnknown({ shape }: BoundValue, key: string): boolean {
  const { named } = shape.members;
  if (
    named.has(key) ||
    !(
      named.size ||
      shape.parts.some(({ rules }) => rules.patternProperties ?? rules.additionalProperties?.raw === false)
    )
  )
    return false;
  return shape.child(key).nodes.every(({ rules }) => !Object.keys(rules).length);
}

/**
 * What has to change so that a posted object has the stored one's unknown keys, and no others. Nothing would
 * check them. A key that the schema forbids can still be removed, and a new one added where the form offers Add.
 */
export function unknownKeysOf(posted: BoundValue, stored: BoundValue): [string, TrackedValue][] {
  if (!isObject(posted.value)) return [];
  const keys = new Set([...keysOf(stored.value), ...keysOf(posted.value)]);
  return [...keys].flatMap((key): [string, TrackedValue][] => {
    const [value, now] = [own(stored.value, key), own(posted.value, key)];
    if (deepEqual(value, now) || !isUnknown(posted, key)) return [];
    if (value === undefined) return takesEntries(posted.shape) ? [] : [[key, ABSENT]];
    // It may have gone with the branch or condition that described it.
    const mayGo = posted.shape.child(key).isForbidden || !isUnknown(stored, key);
    return now === undefined && mayGo ? [] : [[key, { value, meta: NO_META }]];
  });
}
