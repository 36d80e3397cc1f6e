import { findExcess } from '../json/measure.js';
import { own } from '../json/value.js';
import { compileSchema } from '../schema/compile.js';
import type { JsonSchema } from '../schema/types.js';
import { toJsonSchema } from '../store/code-schema.js';
import { isStandardSchema } from '../store/own-errors.js';
import { Language } from '../text/language.js';
import { Evaluator } from '../validation/evaluator.js';
import { refusal, verdictOn, type ValidateOptions, type ValidationResult } from '../validation/validate.js';
import { Program } from './program.js';

/**
 * Reads a schema once, for checking much data. The function answers as `validate()` does, and keeps nothing of the
 * data between calls.
 */
export function compile(
  source: JsonSchema,
  options: ValidateOptions = {},
): (data: unknown) => ValidationResult {
  const { schema } = toJsonSchema(source);
  const excess = findExcess(schema, { shared: true });
  if (excess) return () => refusal('schema', excess);
  const root = compileSchema(schema, options);
  const formats = !!options.formats;
  const program = new Program(root, formats);
  const language = new Language();
  const hasCode = isStandardSchema(source) || !!own(source, '~kind');

  return (data) => {
    const verdict = program.run(data, (passes, evaluator) =>
      passes && !hasCode ? { valid: true, errors: [] } : verdictOn(source, root, data, evaluator(), language),
    );
    if (verdict) return verdict;
    const tooMuch = findExcess(data);
    return tooMuch
      ? refusal('data', tooMuch)
      : verdictOn(source, root, data, new Evaluator({ formats }), language);
  };
}
