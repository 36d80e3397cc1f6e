import { deepEqual } from '../json/value.js';
import { childCell } from '../state/cell.js';
import { tagOf } from '../state/tags.js';
import type { Look } from './context.js';

/** The tags that a chooser names already, with their values. */
function chosenTags({ place }: Look): Map<string, unknown> {
  const named = new Map<string, unknown>();
  for (const { union, selected, sharedTags } of place.resolved.choices) {
    const alternative = union?.alternatives[selected];
    if (!union || !alternative) continue;
    const name = [alternative.discriminator, ...union.decisiveTags, ...alternative.tags.keys()].find(
      (key) => key !== undefined && alternative.tags.get(key)?.length === 1,
    );
    if (name !== undefined && !sharedTags?.includes(name)) named.set(name, tagOf(alternative, name)?.[0]);
  }
  return named;
}

/** Tells which properties of an object get no field at present. Nothing, where all get one. */
export function omittedIn(look: Look, { keepsTags = false } = {}): ((key: string) => boolean) | undefined {
  const { place, settings, errors, path } = look;
  const { named, waiting } = place.shape.members;
  const tags = keepsTags ? new Map<string, unknown>() : chosenTags(look);
  const hidesUnknown = settings.hidesUnknownKeys && named.size > 0;
  if (!tags.size && !waiting.size && !hidesUnknown) return undefined;
  return (key) => {
    const hasErrors = errors.children.has(key);
    const { value, meta } = childCell(place, key);
    const waits = waiting.get(key);
    // A field that the person has emptied stays under their hands.
    if (waits) return value === undefined && !meta.edited && !(hasErrors && waits === 'error') && !settings.wasPosted;
    if (hasErrors || settings.wasPosted?.([...path, key])) return false;
    if (tags.has(key))
      return value === undefined ? !(settings.showAllErrors && errors.own.length) : deepEqual(value, tags.get(key));
    if (!hidesUnknown || named.has(key) || meta.edited || meta.placeholder) return false;
    return place.shape.child(key).nodes.every(({ raw, rules }) => raw === true || !Object.keys(rules).length);
  };
}
