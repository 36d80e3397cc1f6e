import { deepEqual } from '../json/value.js';
import type { Choice } from '../shape/choice.js';
import { trackedChild } from '../state/tracked.js';
import type { FieldSetup } from './context.js';
import { allErrors, errorsUnder } from './error-tree.js';

/** The tag that a chooser names already, with its value. */
export function chosenTag({ union, selected, sharedTags }: Choice): [string, unknown] | undefined {
  const { tags, discriminator = [] } = union?.alternatives[selected] ?? {};
  const name = [discriminator, union?.decisiveTags ?? [], [...(tags?.keys() ?? [])]]
    .flat()
    .find((key) => tags?.get(key)?.length === 1);
  return name === undefined || sharedTags?.includes(name) ? undefined : [name, tags?.get(name)?.[0]?.value];
}

/** Tells which properties of an object get no field at present. Nothing, where all get one. */
export function omittedIn(
  setup: FieldSetup,
  { keepsTags = false } = {},
): ((key: string) => boolean) | undefined {
  const { bound, settings, errors, path } = setup;
  const { named, waiting } = bound.shape.members;
  const tags = new Map(keepsTags ? [] : bound.resolved.choices.map(chosenTag).filter((tag) => !!tag));
  const hidesUnknown = settings.hidesUnknownKeys && named.size > 0;
  if (!tags.size && !waiting.size && !hidesUnknown) return undefined;
  return (key) => {
    const hasErrors = allErrors(errorsUnder(errors, key)).length > 0;
    const { value, meta } = trackedChild(bound, key);
    const waits = waiting.get(key);
    // A field that the person has emptied stays under their hands.
    if (waits)
      return value === undefined && !meta.edited && !(hasErrors && waits === 'error') && !settings.wasPosted;
    if (hasErrors || settings.wasPosted?.([...path, key])) return false;
    if (tags.has(key))
      return value === undefined
        ? !(settings.showAllErrors && errors.own.length)
        : deepEqual(value, tags.get(key));
    if (!hidesUnknown || named.has(key) || meta.edited || meta.placeholder) return false;
    return bound.shape.child(key).nodes.every(({ raw, rules }) => raw === true || !Object.keys(rules).length);
  };
}
