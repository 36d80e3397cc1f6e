import { describeExcess, findExcess, type Excess } from '../json/measure.js';
import { compileSchema } from '../schema/compile.js';
import type { SchemaNode } from '../schema/node.js';
import type { Draft, JsonSchema, SchemaDocuments } from '../schema/types.js';
import { Model } from '../shape/model.js';
import { NO_META } from '../state/meta.js';
import { boundRoot } from '../state/reduce.js';
import { codeErrors, mergeCodeErrors } from '../store/code-errors.js';
import { toJsonSchema } from '../store/code-schema.js';
import { isStandardSchema } from '../store/own-errors.js';
import { Language } from '../text/language.js';
import { collectErrors } from './collect.js';
import { Evaluator, type Unchecked } from './evaluator.js';
import type { FormError } from './types.js';

export interface ValidateOptions {
  /** The draft of a schema that has no `$schema`. */
  readonly draft?: Draft;
  /** Other documents for `$ref`. Nothing is fetched. */
  readonly schemas?: SchemaDocuments;
  /** Whether `format` is asserted. Off by default, as in the specification. */
  readonly formats?: boolean;
}

export interface ValidationResult {
  readonly valid: boolean;
  readonly errors: FormError[];
}

const UNCHECKED: Readonly<Record<Unchecked, string>> = {
  reference: 'has a reference that cannot be resolved',
  cycle: 'refers back to itself without consuming any data',
  depth: 'lies behind too long a chain of subschemas',
};

const ASYNC: FormError = {
  pointer: '',
  keyword: 'async',
  message: 'The schema has an asynchronous check, which validate() cannot wait for.',
  schemaPointer: '',
};

export const refusal = (what: string, excess: Excess): ValidationResult => ({
  valid: false,
  errors: [{ pointer: '', keyword: 'limit', message: describeExcess(what, excess), schemaPointer: '' }],
});

/**
 * Checks data against a JSON Schema or a schema from code. Data that a broken reference or an asynchronous
 * refinement leaves unchecked is not called valid.
 */
export function validate(source: JsonSchema, data: unknown, options: ValidateOptions = {}): ValidationResult {
  const { schema } = toJsonSchema(source);
  for (const [what, excess] of [
    ['schema', findExcess(schema, { shared: true })],
    ['data', findExcess(data)],
  ] as const) {
    if (excess) return refusal(what, excess);
  }
  const evaluator = new Evaluator({ formats: !!options.formats });
  return verdictOn(source, compileSchema(schema, options), data, evaluator, new Language());
}

/** For data within the limits, and an evaluator that has seen no other. */
export function verdictOn(
  source: JsonSchema,
  root: SchemaNode,
  data: unknown,
  evaluator: Evaluator,
  language: Language,
): ValidationResult {
  const passes = data !== undefined && evaluator.accepts(root, data);
  const unchecked = [...evaluator.unchecked].map(([{ pointer }, cause]) => ({
    pointer: '',
    keyword: '$ref',
    message: `The schema at #${pointer} ${UNCHECKED[cause]}`,
    schemaPointer: pointer,
  }));
  const bound = boundRoot(new Model(root, evaluator), { value: data, meta: NO_META });
  const ofKeywords = passes ? [] : collectErrors(bound, language);
  const ofCode = codeErrors(source, bound, data, ofKeywords);
  const isLate = ofCode instanceof Promise;
  // Nobody waits for it, so its failure must not end the process.
  if (isLate) ofCode.catch(() => {});
  const decides = isStandardSchema(source) && data !== undefined;
  const errors = [
    ...(isLate ? [...ofKeywords, ASYNC] : mergeCodeErrors(ofKeywords, ofCode, decides)),
    ...unchecked,
  ];
  return { valid: !errors.length, errors };
}
