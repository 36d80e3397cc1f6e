import { isShownFault } from '../diagnostics/shown.js';
import { buildField } from '../fields/build.js';
import type { Host, Settings } from '../fields/context.js';
import { buildErrorTree, NO_ERRORS } from '../fields/error-tree.js';
import type { Field } from '../fields/types.js';
import { cached } from '../json/value.js';
import type { Diagnostic } from '../schema/types.js';
import { boundRoot } from '../state/reduce.js';
import type { FormError } from '../validation/types.js';
import type { DataState } from './data-state.js';
import type { Definition } from './definition.js';
import { derived } from './stable.js';

const ROOT_INHERITS = { disabled: false, readonly: false, hideError: false, dormant: false };

/** What the fields are made from. */
interface Inputs {
  readonly definition: Definition;
  readonly host: Host;
  data(): DataState;
  errors(): readonly FormError[];
  showsAllErrors(): boolean;
  urgent(): Settings['urgent'];
}

/** Gives the root field. Each new tree shares with the last one all fields that have not changed. */
export function fieldTree({ definition, host, data, ...inputs }: Inputs): () => Field | undefined {
  let lastErrors = NO_ERRORS;
  let lastRoot: Field | undefined;

  const errorTree = derived(
    () => ({ errors: inputs.errors(), makers: data().extension?.makers }),
    ({ errors, makers }) => (lastErrors = buildErrorTree(errors, lastErrors, makers)),
  );

  const faults = derived(
    () => ({ diagnostics: definition.schema().diagnostics }),
    ({ diagnostics }) => {
      const byPointer = new Map<string, Diagnostic[]>();
      for (const fault of diagnostics.filter(isShownFault))
        cached(byPointer, fault.schemaPointer, () => []).push(fault);
      return byPointer;
    },
  );

  const settings = derived(
    () => {
      const { validateOn, disabled, readonly, unknownKeys, context, mode } = definition.config;
      return {
        host,
        context,
        language: definition.language(),
        validateOn: validateOn ?? 'blur',
        showAllErrors: inputs.showsAllErrors(),
        disabled: !!disabled,
        readonly: !!readonly,
        isReading: mode === 'read',
        empty: data().empty,
        hidesUnknownKeys: unknownKeys === 'hide',
        ui: definition.ui().root,
        faults: faults(),
        urgent: inputs.urgent(),
        dataThatRulesRead: definition.ui().readsAllData && data().value,
      };
    },
    ({ dataThatRulesRead: _, ...shared }): Settings => shared,
  );

  return derived(
    () => ({ errors: errorTree(), settings: settings(), model: data().model, state: data().state }),
    ({ model, state, ...source }) => {
      const root = { bound: boundRoot(model, state), path: [], inherited: ROOT_INHERITS, identity: '' };
      return (lastRoot = buildField({ ...source, ...root, ui: source.settings.ui }, lastRoot));
    },
  );
}
