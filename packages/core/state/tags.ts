import { copyOf } from '../json/mirror.js';
import { cached, isObject, type Key } from '../json/value.js';
import { mayDeclare } from '../shape/conditions.js';
import type { Resolved } from '../shape/resolve.js';
import type { Alternative } from '../shape/union.js';
import { trackedChild, withChildren } from './tracked.js';
import { isFormWritten, type TrackedValue } from './meta.js';
import type { BoundValue } from './bound-value.js';

/** Wrapped, because it may be `null`. */
type Tag = readonly [unknown];

/** The value that an alternative writes under this key: its only one, or its first name in a mapping. */
export function tagOf({ tags, discriminator }: Alternative, key: string): Tag | undefined {
  const options = tags.get(key);
  return options?.length === 1 || (options && key === discriminator)
    ? [copyOf(options[0]?.value)]
    : undefined;
}

const writers = new WeakMap<Resolved, Map<string, Alternative>>();

/** The same for the branches in force, of which the first has the say. */
export function tagValue({ resolved }: BoundValue, key: string): Tag | undefined {
  if (!resolved.choices.length) return undefined;
  const writer = cached(writers, resolved, () => {
    const byKey = new Map<string, Alternative>();
    for (const { union, selected } of resolved.choices.toReversed()) {
      const one = union?.alternatives[selected];
      for (const name of one?.tags.keys() ?? []) if (one && tagOf(one, name)) byKey.set(name, one);
    }
    return byKey;
  }).get(key);
  return writer && tagOf(writer, key);
}

export const writtenTag = ([value]: Tag): TrackedValue => ({ value, meta: { placeholder: true } });

/**
 * After an edit of the `edited` properties, adds the tags that the branches on show still lack. An edit outside
 * a branch adds its tag only where the data fits no branch, or several, without it.
 */
export function withTags(object: BoundValue, edited: readonly Key[]): BoundValue {
  const { value, resolved, slot } = object;
  if (!resolved.choices.length || !isObject(value)) return object;
  const changes = new Map<string, TrackedValue>();
  for (const { union, selected } of resolved.choices) {
    const alternative = union?.alternatives[selected];
    if (!union || !alternative) continue;
    for (const key of alternative.tags.keys()) {
      const tag = tagOf(alternative, key);
      const { value: given, meta } = trackedChild(object, key);
      // A required boolean has started as `false`, whatever its branch says.
      const isWanting =
        given === undefined ? !meta.cleared : isFormWritten(meta) && typeof given === 'boolean';
      if (!tag || !isWanting || given === tag[0]) continue;
      const isUndecided = slot.model.evaluator
        .evaluate(union.node, value)
        .some((failure) => 'keyword' in failure && failure.keyword === union.keyword);
      if (isUndecided || edited.some((name) => mayDeclare(alternative.node, String(name))))
        changes.set(key, writtenTag(tag));
    }
  }
  return object.with(withChildren(object, changes));
}
