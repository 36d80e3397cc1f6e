import { html, nothing } from 'lit';
import { fieldsIn, isShownFault, jsonText, type Diagnostic, type FormStore } from '../../core/internal.js';
import type { FormView } from '../form-view.js';
import { summary } from './summary.js';

const MOST_DIAGNOSTICS = 10;

export interface FormParts {
  /** Nothing while there is no schema. */
  readonly store?: FormStore;
  readonly diagnostics: readonly Diagnostic[];
  readonly loading: boolean;
  readonly debug: boolean;
  readonly disabled: boolean;
  readonly busy?: boolean;
  readonly submitText?: string;
  readonly hasSubmitButton: boolean;
  readonly moreActions?: unknown;
}

/** The faults that break something, and that no field shows in its own place. */
function looseDiagnostics({ diagnostics, store }: FormParts, view: FormView): unknown {
  const faults = diagnostics.filter(isShownFault);
  const root = faults.length ? store?.root : undefined;
  const placed = new Set(root && fieldsIn(root).flatMap((field) => field.diagnostics));
  return faults
    .filter((fault) => !placed.has(fault))
    .slice(0, MOST_DIAGNOSTICS)
    .map((fault) => view.diagnostic(fault));
}

function submitButton(
  { store, submitText, hasSubmitButton, disabled, busy }: FormParts,
  view: FormView,
): unknown {
  const ui = store?.root?.ui;
  if (!store || !hasSubmitButton || ui?.submitHidden || view.isReading) return nothing;
  return html`<button
    type="submit"
    part="submit"
    class="button primary ${ui?.submitClassNames ?? ''}"
    aria-busy=${busy ? 'true' : nothing}
    aria-disabled=${busy ? 'true' : nothing}
    ?disabled=${disabled || ui?.submitDisabled}
  >
    ${ui?.submitText ?? submitText ?? view.text('submit')}
  </button>`;
}

const debugView = (
  { data, errors }: FormStore,
  diagnostics: readonly Diagnostic[],
  view: FormView,
): unknown =>
  html`<details part="debug" open>
    <summary>${view.text('debug')}</summary>
    <pre dir="ltr">${jsonText({ data, errors, diagnostics }, 2)}</pre>
  </details>`;

/** Everything inside the `form` element. */
export function formContent(parts: FormParts, view: FormView): unknown {
  const { store, loading, debug, diagnostics } = parts;
  const root = store?.root;
  const submit = submitButton(parts, view);
  return html`<slot name="header"></slot>
    ${loading ? html`<div part="loading" role="status">${view.text('loading')}</div>` : nothing}
    ${looseDiagnostics(parts, view)} ${root ? (view.hook('form', root) ?? view.field(root)) : nothing}
    ${store ? summary(store, view) : nothing}
    <div part="actions">
      ${(root && view.hook('actions', { root, submit })) ?? submit}${parts.moreActions}<slot
        name="actions"
      ></slot>
    </div>
    ${debug && store ? debugView(store, diagnostics, view) : nothing}
    <span id="drag-help" hidden>${view.text('dragHelp')}</span>`;
}
