import { isArray, isObject, type JsonObject, type Path } from '../json/value.js';

const NAMED = new Set([
  'properties',
  'patternProperties',
  'definitions',
  '$defs',
  'dependencies',
  'dependentSchemas',
]);
const DIRECT = new Set([
  ...[
    'allOf',
    'anyOf',
    'oneOf',
    'not',
    'if',
    'then',
    'else',
    'items',
    'prefixItems',
    'contains',
    'propertyNames',
  ],
  ...['additionalItems', 'additionalProperties', 'unevaluatedItems', 'unevaluatedProperties'],
]);

export const isSchema = (value: unknown): value is boolean | JsonObject =>
  typeof value === 'boolean' || isObject(value);

export const DEPENDENCIES = ['dependencies', 'dependentRequired', 'dependentSchemas'];
export const REFERENCES = ['$ref', '$dynamicRef', '$recursiveRef'] as const;

const LEADS_ON = new Set([...NAMED, ...DIRECT, ...REFERENCES, ...DEPENDENCIES, 'required']);

/** Whether a schema speaks of one value alone, with no subschema, reference or property. Most do. */
export const isLeaf = (schema: unknown): boolean =>
  !isObject(schema) || !Object.keys(schema).some((keyword) => LEADS_ON.has(keyword));

/** Calls `visit` for each schema written directly inside `schema`. Data (`default`, `enum`) is not entered. */
export function eachSubschema(schema: JsonObject, visit: (subschema: unknown, path: Path) => void): void {
  for (const keyword of Object.keys(schema)) {
    const value = schema[keyword];
    if (NAMED.has(keyword)) {
      if (!isObject(value)) continue;
      for (const name of Object.keys(value)) {
        const subschema = value[name];
        if (keyword !== 'dependencies' || !isArray(subschema)) visit(subschema, [keyword, name]);
      }
    } else if (DIRECT.has(keyword)) {
      if (isArray(value)) value.forEach((subschema, index) => visit(subschema, [keyword, index]));
      else visit(value, [keyword]);
    }
  }
}
