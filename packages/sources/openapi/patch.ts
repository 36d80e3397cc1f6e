import { deepEqual, entriesOf, isObject, keysOf, own, type JsonObject } from '../../core/json/value.js';
import { listOf } from '../source.js';
import type { Description } from './description.js';
import { allParts } from './layout.js';
import type { Body, Operation } from './operation.js';
import { tagNameOf } from './tag.js';

const isMergePatch = ({ mediaType }: Body): boolean => /merge-patch\+json/i.test(mediaType);

/** Whether the body changes a record, so that what it leaves out stays as it is. A JSON Patch is no record. */
export const isPatch = ({ method, body }: Operation): boolean =>
  !!body && (isMergePatch(body) || (method === 'PATCH' && !/json-patch/i.test(body.mediaType)));

/**
 * The properties that differ from `before`; one that has gone is `null`. Only a merge patch promises that the
 * server merges inner objects, so elsewhere a changed one goes whole.
 */
export function changesOf(
  description: Description,
  body: Body,
  before: JsonObject,
  after: JsonObject,
): JsonObject {
  function compare(schemas: readonly unknown[], old: JsonObject, now: JsonObject): JsonObject {
    const parts = allParts(description, schemas);
    // Without these the server would refuse the body, or not know its kind.
    const needed = new Set([
      ...schemas.flatMap((schema) => description.parts(schema)).flatMap(({ required }) => listOf(required)),
      ...parts.map(tagNameOf),
    ]);
    const changed = entriesOf(now).flatMap(([key, value]) => {
      const was = own(old, key);
      if (deepEqual(was, value)) return needed.has(key) ? [[key, value]] : [];
      if (!(isMergePatch(body) && isObject(was) && isObject(value))) return [[key, value]];
      const inner = parts.flatMap(({ properties }) => own(properties, key) ?? []);
      return [[key, compare(inner, was, value)]];
    });
    const removed = keysOf(old).filter((key) => own(now, key) === undefined && old[key] !== null);
    return Object.fromEntries([...changed, ...removed.map((key) => [key, null])]);
  }

  return compare([body.media.schema], before, after);
}
