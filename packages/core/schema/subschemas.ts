import { isArray, isObject, type JsonObject, type Path } from '../json/value.js';

const NAMED = /^(properties|patternProperties|definitions|\$defs|dependencies|dependentSchemas)$/;
const DIRECT =
  /^((all|any|one)Of|not|if|then|else|items|prefixItems|contains|propertyNames|(additional|unevaluated)(Items|Properties))$/;

export const isSchema = (value: unknown): value is boolean | JsonObject =>
  typeof value === 'boolean' || isObject(value);

/** Calls `visit` for each schema written directly inside `schema`. Data (`default`, `enum`) is not entered. */
export function eachSubschema(schema: JsonObject, visit: (subschema: unknown, path: Path) => void): void {
  for (const [keyword, value] of Object.entries(schema)) {
    if (NAMED.test(keyword)) {
      if (!isObject(value)) continue;
      for (const [name, subschema] of Object.entries(value)) {
        if (keyword !== 'dependencies' || !isArray(subschema)) visit(subschema, [keyword, name]);
      }
    } else if (DIRECT.test(keyword)) {
      if (isArray(value)) value.forEach((subschema, index) => visit(subschema, [keyword, index]));
      else visit(value, [keyword]);
    }
  }
}
