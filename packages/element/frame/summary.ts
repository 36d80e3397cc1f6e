import { html, nothing } from 'lit';
import {
  errorId,
  fieldsIn,
  trailTo,
  type Field,
  type FormError,
  type FormStore,
} from '../../core/internal.js';
import type { FormView } from '../form-view.js';

const MOST_LINKS = 10;

const withErrors = (root: Field | undefined): Field[] =>
  root ? fieldsIn(root, ({ errorCount }) => errorCount).filter(({ errors }) => errors.length) : [];

/** The errors that no field on screen stands for. */
function homeless(errors: readonly FormError[], fields: readonly Field[]): FormError[] {
  const housed = new Set(fields.flatMap((field) => field.errors.map(errorId)));
  return errors.filter((error) => !housed.has(errorId(error)));
}

/** A field's label after those of the groups around it, since two groups may have fields of one name. */
function named(root: Field, pointer: string): string {
  const trail = trailTo(root, pointer).filter(({ kind }) => kind !== 'section');
  const labels = trail
    .slice(trail.length > 1 ? 1 : 0)
    .map(({ label }) => label)
    // "Rows 2" says "Rows" already.
    .filter((label, index, all) => label && !all[index + 1]?.startsWith(`${label} `));
  return labels.length ? `${labels.join(' › ')}: ` : '';
}

/** After a refused submit, lists the errors. It stands by the button, so fields do not move as it shrinks. */
export function summary(store: FormStore, view: FormView): unknown {
  const { showsAllErrors } = store;
  const errors = showsAllErrors ? store.errors : store.errors.filter((error) => store.isUrgent(error));
  if (!errors.length) return nothing;
  const fields = withErrors(store.root);
  // What an open question would demand is no news beside the error that asks for its answer.
  const loose = homeless(errors, fields).filter((error) => !fields.length || !store.awaitsAnswer(error));
  const linked = showsAllErrors ? fields : [];
  const count = loose.length + linked.length;
  if (!count) return nothing;
  const rest = count - Math.min(loose.length, MOST_LINKS) - Math.min(linked.length, MOST_LINKS);
  const follow = (pointer: string) => (event: Event) => {
    event.preventDefault();
    void view.host.focus.field(pointer);
  };
  // The box has no `tabindex` until it needs one, since Orca in Firefox then misses the alert in it.
  return html`<div part="summary">
    <div role="alert"><strong>${view.text('summary', { count })}</strong></div>
    <ul>
      ${loose.slice(0, MOST_LINKS).map(({ pointer, message }) => html`<li>${pointer ? html`<code>${pointer}</code>: ` : nothing}${message}</li>`)}
      ${linked.slice(0, MOST_LINKS).map(
        ({ id, pointer, messages, errors }) =>
          html`<li>
            <a href="#${id}" @click=${follow(pointer)}
              >${named(store.root as Field, pointer)}${messages[0] ?? errors[0]?.message}</a
            >
          </li>`,
      )}
      ${rest ? html`<li>${view.text('more', { count: rest })}</li>` : nothing}
    </ul>
  </div>`;
}
