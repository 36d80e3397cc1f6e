import type { Diagnostic } from '../schema/types.js';
import type { Model } from '../shape/model.js';
import { NO_UI } from './merge.js';
import { compileRjsf } from './rjsf.js';
import type { UiNode } from './types.js';

export interface UiContext {
  readonly model: Model;
  /** The names in the page's `widgets`. */
  readonly widgetNames: readonly string[];
}

export interface CompiledUi {
  readonly root: UiNode;
  readonly diagnostics: readonly Diagnostic[];
}

export function compileUi(uiSchema: unknown, _context: UiContext): CompiledUi {
  return { root: compileRjsf(uiSchema) ?? NO_UI, diagnostics: [] };
}
