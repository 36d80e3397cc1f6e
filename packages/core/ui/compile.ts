import { describeExcess, findExcess } from '../json/measure.js';
import { isObject, isString } from '../json/value.js';
import type { Diagnostic } from '../schema/types.js';
import { reasonOf } from '../store/check.js';
import { lastResult } from '../store/stable.js';
import type { Compilation, Report, UiContext } from './context.js';
import { checkOptionsInSchema } from './in-schema.js';
import { compileJsonForms } from './jsonforms.js';
import { NO_UI } from './merge.js';
import { compileRjsf } from './rjsf.js';
import type { UiNode } from './types.js';

export type { UiContext };

export interface CompiledUi {
  readonly root: UiNode;
  readonly diagnostics: readonly Diagnostic[];
  /** A rule may look outside its own value, so any edit can change any field. */
  readonly readsAllData?: boolean;
  /** It says that a value is required, or what one starts as. */
  readonly shapesData?: boolean;
}

function compileDialect(uiSchema: unknown, compilation: Compilation): UiNode {
  const { report, config, uischemas } = compilation;
  if (uiSchema == null)
    return (config ?? uischemas) ? compileJsonForms({ type: 'Control', scope: '#' }, compilation) : NO_UI;
  const excess = findExcess(uiSchema, { shared: true });
  if (isObject(uiSchema) && !excess) {
    // In RJSF's dialect, `type` could only be the UI schema of a property, which is an object.
    return (isString(uiSchema.type) ? compileJsonForms : compileRjsf)(uiSchema, compilation);
  }
  const cause = excess ? describeExcess('UI schema', excess) : 'The UI schema must be an object.';
  report('invalid-option', 'ui#', `${cause} It is ignored.`);
  return NO_UI;
}

/** Compiles a UI schema of any dialect. Nothing is kept between calls, as its owner may have mutated it. */
export function compileUi(uiSchema: unknown, context: UiContext): CompiledUi {
  const found = new Map<string, Diagnostic>();
  const report: Report = (code, schemaPointer, message, severity = 'warning') =>
    found.set(schemaPointer + message, { code, severity, schemaPointer, message });
  // The page's functions run when fields are made, so their failures come after all else.
  const failures = new Map<string, Diagnostic>();
  function ask(at: string, callback: unknown, ...inputs: unknown[]): unknown {
    try {
      return typeof callback === 'function' ? callback(...inputs) : undefined;
    } catch (cause) {
      const message = `This function failed, and counts as giving no answer: ${reasonOf(cause)}`;
      failures.set(at, { code: 'function-failed', severity: 'warning', schemaPointer: at, message });
      return undefined;
    }
  }
  const compilation: Compilation = { ...context, report, ask };
  const root = compileDialect(uiSchema, compilation);
  checkOptionsInSchema(context.model.rootNode.raw, compilation);
  const ofText = [...found.values()];
  const all = lastResult((_failureCount: number) => [...ofText, ...failures.values()]);
  return {
    root,
    shapesData: compilation.shapesData,
    get diagnostics() {
      return all(failures.size);
    },
    // A registered layout may be compiled only when its value is first shown.
    get readsAllData() {
      return compilation.readsAllData;
    },
  };
}
