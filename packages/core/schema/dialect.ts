import { isObject, isString, keysOf, own } from '../json/value.js';
import type { Draft } from './types.js';

export interface Dialect {
  /** Absent when no draft is named: then every spelling is understood. */
  readonly draft?: Draft;
  /** False under a meta-schema that leaves out the validation vocabulary. */
  readonly validates: boolean;
}

export function draftOf(metaSchemaUri: unknown): Draft | undefined {
  const match = isString(metaSchemaUri)
    ? /json-schema\.org\/draft(?:-0([467])|\/(2019-09|2020-12))\//.exec(metaSchemaUri)
    : null;
  return (match?.[1] ?? match?.[2]) as Draft | undefined;
}

export function dialectOf(
  schema: unknown,
  inherited: Dialect,
  findDocument: (uri: string) => unknown,
): Dialect {
  const uri = own(schema, '$schema');
  if (!isString(uri)) return inherited;
  const draft = draftOf(uri);
  if (draft) return { draft, validates: true };
  const metaSchema = findDocument(uri);
  const vocabularies = own(metaSchema, '$vocabulary');
  return {
    draft: draftOf(own(metaSchema, '$schema')) ?? inherited.draft,
    validates: !isObject(vocabularies) || keysOf(vocabularies).some((name) => name.endsWith('/validation')),
  };
}

/** Up to draft 7, a `$ref` replaces the schema that it stands in. */
export const isClassic = ({ draft }: Dialect): boolean => draft?.length === 1;

const SINCE_2019 =
  /^(dependent(Required|Schemas)|unevaluated(Properties|Items)|m(in|ax)Contains|\$recursiveRef)$/;
const SINCE_2020 = /^(prefixItems|\$dynamicRef)$/;
const VALIDATION =
  /^(type|enum|const|multipleOf|(exclusiveM|m)(in|ax)\w+|pattern|uniqueItems|required|dependentRequired)$/;

/** Drafts 4 and 6 are read with the keywords of draft 7, as AJV does: real schemas rely on it. */
export function knowsKeyword(dialect: Dialect, keyword: string): boolean {
  if (!dialect.validates && VALIDATION.test(keyword)) return false;
  if (isClassic(dialect)) return !SINCE_2019.test(keyword) && !SINCE_2020.test(keyword);
  return dialect.draft !== '2019-09' || !SINCE_2020.test(keyword);
}
