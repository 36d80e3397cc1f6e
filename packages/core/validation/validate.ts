import { describeExcess, findExcess } from '../json/measure.js';
import { compileSchema } from '../schema/node.js';
import type { Draft, JsonSchema, SchemaDocuments } from '../schema/types.js';
import { Model } from '../shape/model.js';
import { NO_META } from '../state/meta.js';
import { rootPlace } from '../state/reduce.js';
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

/** Checks data against a schema. Data that a broken reference leaves unchecked is not called valid. */
export function validate(schema: JsonSchema, data: unknown, options: ValidateOptions = {}): ValidationResult {
  for (const [what, excess] of [
    ['schema', findExcess(schema, { shared: true })],
    ['data', findExcess(data)],
  ] as const) {
    if (!excess) continue;
    const message = describeExcess(what, excess);
    return { valid: false, errors: [{ pointer: '', keyword: 'limit', message, schemaPointer: '' }] };
  }
  const root = compileSchema(schema, options);
  const evaluator = new Evaluator({ formats: !!options.formats });
  const passes = data !== undefined && evaluator.accepts(root, data);
  const unchecked = [...evaluator.unchecked].map(([{ pointer }, cause]) => ({
    pointer: '',
    keyword: '$ref',
    message: `The schema at #${pointer} ${UNCHECKED[cause]}`,
    schemaPointer: pointer,
  }));
  const place = rootPlace(new Model(root, evaluator), { value: data, meta: NO_META });
  const errors = [...(passes ? [] : collectErrors(place, new Language())), ...unchecked];
  return { valid: !errors.length, errors };
}
