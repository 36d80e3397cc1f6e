import type { Key } from '../json/value.js';
import type { SchemaNode } from '../schema/node.js';

/** A keyword that the value breaks. */
export interface Violation {
  readonly node: SchemaNode;
  readonly keyword: string;
  /** The child that is missing or not allowed, where the fix is there. */
  readonly key?: Key;
  /** What the keyword asks for; for `oneOf`, how many alternatives matched. */
  readonly limit?: unknown;
}

/** The failures of a subschema: for the child `key`, or for the same value. */
export interface Nested {
  readonly node: SchemaNode;
  readonly key?: Key;
  readonly result: Result;
}

export type Failure = Violation | Nested;

/** Empty when valid. It holds no paths, so it stays true wherever the value moves. */
export type Result = readonly Failure[];

export const VALID: Result = [];

/** No failure, but a rule could not be applied. So nothing may be refused because this matched. */
export const UNSURE: Result = [];
