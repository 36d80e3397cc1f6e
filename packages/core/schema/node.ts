import type { JsonType, Key } from '../json/value.js';
import type { Location } from './registry.js';

export type ReferenceKeyword = '$ref' | '$dynamicRef' | '$recursiveRef';

export interface Reference {
  readonly keyword: ReferenceKeyword;
  readonly text: string;
  readonly target?: SchemaNode;
  /** The address of the document that would have to be loaded. */
  readonly missingDocument?: string;
}

export const BOUNDS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'] as const;
export const COUNTS = [
  'minLength',
  'maxLength',
  'minItems',
  'maxItems',
  'minProperties',
  'maxProperties',
  'minContains',
  'maxContains',
] as const;
export const SINGLES = [
  'not',
  'if',
  'then',
  'else',
  'contains',
  'propertyNames',
  'additionalProperties',
  'unevaluatedProperties',
  'unevaluatedItems',
] as const;
export const LISTS = ['allOf', 'anyOf', 'oneOf'] as const;

export type NumericKeyword = (typeof BOUNDS)[number] | (typeof COUNTS)[number] | 'multipleOf';

/** What applies when the property `trigger` is present. */
export interface Dependency {
  readonly keyword: string;
  readonly trigger: string;
  readonly required?: readonly string[];
  readonly schema?: SchemaNode;
}

export type MutableRules = { [K in NumericKeyword]?: number } & {
  [K in (typeof SINGLES)[number]]?: SchemaNode;
} & {
  [K in (typeof LISTS)[number]]?: readonly SchemaNode[];
} & {
  references?: readonly Reference[];
  /** Up to draft 7, the fields beside a `$ref`: they show, and assert nothing. */
  beside?: SchemaNode;
  types?: readonly JsonType[];
  enum?: readonly unknown[];
  /** The one allowed value, wrapped because it may be `null`. */
  const?: readonly [unknown];
  pattern?: RegExp;
  /** It has a rule that cannot be applied: a pattern that cannot be read, or a reference to the data. */
  isPartial?: boolean;
  format?: string;
  uniqueItems?: boolean;
  required?: readonly string[];
  properties?: ReadonlyMap<string, SchemaNode>;
  patternProperties?: readonly (readonly [RegExp, SchemaNode])[];
  dependencies?: readonly Dependency[];
  /** The positions of a tuple, in either spelling. */
  prefixItems?: readonly SchemaNode[];
  /** The items after those, in either spelling. */
  items?: SchemaNode;
};

export type Rules = Readonly<MutableRules>;

/** One subschema. Its keywords are read, and its references resolved, on first use. */
export interface SchemaNode extends Location {
  readonly id: number;
  /** It has no subschema, reference or property, so a search can end here. */
  readonly isLeaf: boolean;
  /** What the node asserts, with the drafts' spellings unified and ill-typed keywords left out. */
  readonly rules: Rules;
  /** A keyword as written, for annotations such as `title`. */
  keyword(name: string): unknown;
  child(...path: Key[]): SchemaNode;
  /** A subschema that is not written, but follows from this one. */
  derive(raw: object, pointer?: string): SchemaNode;
  follow(keyword: ReferenceKeyword, text: string): Reference;
}
