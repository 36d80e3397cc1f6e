import { typeOf, type JsonType } from '../json/value.js';
import type { Rules, SchemaNode } from '../schema/node.js';

/** The types that all the parts allow, if any of them names its types. */
export function declaredTypes(parts: readonly SchemaNode[]): readonly JsonType[] | undefined {
  let common: readonly JsonType[] | undefined;
  for (const { rules } of parts) {
    const { types } = rules;
    if (!types) continue;
    const narrowed = common?.flatMap((type) => {
      if (types.includes(type)) return type;
      const other = type === 'number' ? 'integer' : type === 'integer' && 'number';
      return other && types.includes(other) ? 'integer' : [];
    });
    common = narrowed ? [...new Set(narrowed)] : types;
  }
  return common;
}

const TELLTALES: readonly [JsonType, readonly (keyof Rules)[]][] = [
  [
    'object',
    ['properties', 'patternProperties', 'additionalProperties', 'required', 'propertyNames', 'dependencies'],
  ],
  ['array', ['items', 'prefixItems', 'contains', 'minItems', 'maxItems']],
  ['string', ['minLength', 'maxLength', 'pattern']],
  ['number', ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf']],
  ['string', ['format', 'isPartial']],
];

/** The types that the keywords speak about. */
export function impliedTypes(parts: readonly SchemaNode[]): JsonType[] {
  const told = TELLTALES.filter(([, keywords]) =>
    parts.some(({ rules }) => keywords.some((keyword) => rules[keyword] !== undefined)),
  );
  return [...new Set(told.map(([type]) => type))];
}

/** What a schema without `type` is evidently about. Other types stay valid. */
export function impliedType(parts: readonly SchemaNode[]): JsonType | undefined {
  if (parts.some(({ rules }) => rules.if?.rules.types && !rules.properties)) return undefined;
  return (
    impliedTypes(parts)[0] ?? parts.map((part) => typeOf(part.keyword('default') ?? undefined)).find(Boolean)
  );
}

/** Like `hasType`, but `1.5` still belongs in an integer's field. */
export const fitsType = (value: unknown, type: string): boolean =>
  typeOf(value) === (type === 'integer' ? 'number' : type);
