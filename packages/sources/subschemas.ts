import { isArray, own, type JsonObject } from '../core/json/value.js';
import { eachSubschema } from '../core/schema/subschemas.js';
import type { Schema } from './source.js';

/** The keywords whose subschemas describe the same value as the schema that has them. */
export const IN_PLACE = /^((all|any|one)Of|not|if|then|else|dependencies|dependentSchemas)$/;

/** A copy of `schema` with each subschema replaced. `key` is its name or index under the keyword. */
export function mapSubschemas(
  schema: JsonObject,
  map: (subschema: unknown, keyword: string, key?: string | number) => unknown,
): Schema {
  const copy: Schema = { ...schema };
  eachSubschema(schema, (subschema, [first, key]) => {
    const keyword = String(first);
    const value = map(subschema, keyword, key);
    const written = own(schema, keyword);
    if (key === undefined) return void (copy[keyword] = value);
    if (copy[keyword] === written)
      copy[keyword] = isArray(written) ? [...written] : { ...(written as object) };
    // The copy has the key as its own already, so even `__proto__` is assigned as a plain key.
    (copy[keyword] as Schema)[key] = value;
  });
  return copy;
}

/** Draft 4 and OpenAPI 3.0 mark a bound as exclusive with a flag; later drafts put the number there. */
export function withNumericBounds(schema: JsonObject): Schema {
  const copy = { ...schema };
  for (const [bound, flag] of [
    ['minimum', 'exclusiveMinimum'],
    ['maximum', 'exclusiveMaximum'],
  ] as const) {
    if (copy[flag] === true && copy[bound] !== undefined) {
      copy[flag] = copy[bound];
      delete copy[bound];
    } else if (typeof copy[flag] === 'boolean') delete copy[flag];
  }
  return copy;
}
