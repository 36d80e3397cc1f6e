import { hasType, type JsonType } from '../json/value.js';
import type { SchemaNode } from '../schema/node.js';
import type { Choice, Choices, Kind } from './choice.js';
import type { Shape } from './shape.js';
import { declaredTypes, fitsType, impliedType, impliedTypes } from './types.js';

const ANY_KIND: readonly Kind[] = ['json', 'string', 'number', 'boolean', 'object', 'array', 'null'];

/** The kind, where the schema leaves one only. */
export function onlyKindOf({ options, isCheckbox, types }: Shape): Kind | undefined {
  if (options) return isCheckbox ? 'boolean' : 'enum';
  const real = types?.filter((type) => type !== 'null' && !(type === 'integer' && types.includes('number')));
  return real && real.length < 2 ? (real[0] ?? 'json') : undefined;
}

/**
 * The choice between the types that a schema lists, or between all if it lists none. `constraining` are
 * alternatives that only constrain, as in an `anyOf` of two formats.
 */
export function kindChoice(
  shape: Shape,
  value: unknown,
  chosen: Choices | undefined,
  constraining: readonly SchemaNode[],
): Choice & { readonly kinds: readonly Kind[] } {
  const kinds = shape.types ?? ANY_KIND;
  const id = kinds.join();
  const implied = shape.types
    ? undefined
    : (impliedType(shape.parts) ?? declaredTypes(constraining)?.[0] ?? impliedType(constraining));
  const leading = implied ? kinds.indexOf(implied === 'integer' ? 'number' : implied) : -1;
  // `null` beside other listed types is an empty input.
  const given = value === null && shape.types?.includes('null') ? undefined : value;
  const selected =
    chosen?.get(id) ??
    ([
      given === undefined || (implied && fitsType(given, implied)) ? leading : -1,
      kinds.findIndex((kind) => hasType(given, kind as JsonType)),
      kinds.findIndex((kind) => fitsType(given, kind)),
      kinds.findIndex((kind) => kind !== 'null'),
    ].find((index) => index >= 0) as number);
  const isImplied = selected === leading && impliedTypes(shape.parts).length < 2;
  return { id, kinds, selected, implied: isImplied ? implied : undefined };
}
