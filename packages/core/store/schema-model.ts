import { diagnoseSchema } from '../diagnostics/schema.js';
import { describeExcess, findExcess } from '../json/measure.js';
import { compileSchema } from '../schema/compile.js';
import type { Diagnostic, JsonSchema, SchemaDocuments } from '../schema/types.js';
import { Model } from '../shape/model.js';
import { compileUi } from '../ui/compile.js';
import { Evaluator } from '../validation/evaluator.js';
import { toJsonSchema } from './code-schema.js';

export const limitDiagnostic = (message: string): Diagnostic => ({
  code: 'limit',
  severity: 'error',
  schemaPointer: '',
  message,
});

export interface SchemaModel {
  readonly model: Model;
  readonly diagnostics: readonly Diagnostic[];
  /** The schema is past a limit, so there is no form. */
  readonly isRefused: boolean;
}

export function modelOf(
  schema: JsonSchema,
  schemas?: SchemaDocuments,
  address?: string,
  conversionFaults: readonly Diagnostic[] = [],
): SchemaModel {
  const excess = findExcess(schema, { shared: true }) ?? findExcess(schemas, { shared: true });
  const evaluator = new Evaluator({ formats: true });
  const root = excess ? compileSchema(true) : compileSchema(schema, { schemas, address });
  const diagnostics = excess
    ? [limitDiagnostic(describeExcess('schema', excess))]
    : [...conversionFaults, ...diagnoseSchema(root, evaluator)];
  return { model: new Model(root, evaluator), diagnostics, isRefused: !!excess };
}

/** The faults of a schema, and of a UI schema for it. */
export function diagnose(schema: JsonSchema, uiSchema?: unknown): Diagnostic[] {
  const converted = toJsonSchema(schema);
  const { model, diagnostics } = modelOf(converted.schema, undefined, undefined, converted.diagnostics);
  return [...diagnostics, ...compileUi(uiSchema, { model, widgetNames: [] }).diagnostics];
}
