import type { JsonType } from '../json/value.js';
import type { Union } from './union.js';

/** How a value is edited. `json` is text in JSON syntax, for what has nothing better. */
export type Kind = JsonType | 'enum' | 'json';

export type Choices = ReadonlyMap<string, number>;

/** A decision that is the person's: between the alternatives of a union, or between types. */
export type Choice = {
  readonly id: string;
  readonly selected: number;
  /** The tags that are declared outside the union, and so have fields of their own. */
  readonly sharedTags?: readonly string[];
  /** The one of them that is enough to make this choice. */
  readonly decidingTag?: string;
  /** The type in force, while it is the one that a schema without `type` is evidently about. */
  readonly implied?: JsonType;
} & (
  | { readonly union: Union; readonly kinds?: undefined }
  | { readonly union?: undefined; readonly kinds: readonly Kind[] }
);
