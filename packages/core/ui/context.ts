import type { Diagnostic } from '../schema/types.js';
import type { Model } from '../shape/model.js';

export interface UiContext {
  readonly model: Model;
  /** The names in the page's `widgets`. */
  readonly widgetNames: readonly string[];
  /** JSON Forms' `config`: options for every control. */
  readonly config?: unknown;
  /** JSON Forms' `uischemas`: layouts for objects and items, each with a tester that ranks it. */
  readonly uischemas?: unknown;
  /** RJSF's `layoutGridLookupMap`, from the page's `context`. */
  readonly lookups?: unknown;
}

/** Notes a fault. `at` points into the document that has it; an `error` is a control that cannot be shown. */
export type Report = (code: string, at: string, message: string, severity?: Diagnostic['severity']) => void;

export interface Reader extends Pick<UiContext, 'widgetNames'> {
  readonly report: Report;
  /** Set when an option has a say in the data. */
  shapesData?: boolean;
}

/** What the compilers of one UI schema share. */
export interface Compilation extends UiContext, Reader {
  /** Set when a rule may look outside its own value, so that any edit can change it. */
  readsAllData?: boolean;
  /** The subschemas that a control draws as tags. */
  tagLists?: unknown[];
  /** Calls the page's function at `at`. If it throws, that is a diagnostic and costs only its answer. */
  ask(at: string, callback: unknown, ...inputs: unknown[]): unknown;
}
