import { html, nothing } from 'lit';
import { errorId, fieldsIn, type Field, type FormError, type FormStore } from '../../core/internal.js';
import type { FormView } from '../form-view.js';

const MOST_LINKS = 10;

const withErrors = (root: Field | undefined): Field[] =>
  root ? fieldsIn(root, ({ errorCount }) => errorCount).filter(({ errors }) => errors.length) : [];

/** The errors that no field on screen stands for. */
function homeless(errors: readonly FormError[], fields: readonly Field[]): FormError[] {
  const housed = new Set(fields.flatMap((field) => field.errors.map(errorId)));
  return errors.filter((error) => !housed.has(errorId(error)));
}

/** After a refused submit, lists the errors. It stands by the button, so fields do not move as it shrinks. */
export function summary(store: FormStore, view: FormView): unknown {
  const { showsAllErrors } = store;
  const errors = showsAllErrors ? store.errors : store.errors.filter((error) => store.isUrgent(error));
  if (!errors.length) return nothing;
  const fields = withErrors(store.root);
  const loose = homeless(errors, fields);
  const linked = showsAllErrors ? fields : [];
  const count = loose.length + linked.length;
  if (!count) return nothing;
  const rest = count - Math.min(loose.length, MOST_LINKS) - Math.min(linked.length, MOST_LINKS);
  const follow = (pointer: string) => (event: Event) => {
    event.preventDefault();
    void view.host.focus.field(pointer);
  };
  return html`<div part="summary" tabindex="-1">
    <strong role="alert">${view.text('summary', { count })}</strong>
    <ul>
      ${loose.slice(0, MOST_LINKS).map(({ pointer, message }) => html`<li>${pointer ? html`<code>${pointer}</code>: ` : nothing}${message}</li>`)}
      ${linked.slice(0, MOST_LINKS).map(
        ({ id, pointer, label, messages, errors }) =>
          html`<li>
            <a href="#${id}" @click=${follow(pointer)}
              >${label && `${label}: `}${messages[0] ?? errors[0]?.message}</a
            >
          </li>`,
      )}
      ${rest ? html`<li>${view.text('more', { count: rest })}</li>` : nothing}
    </ul>
  </div>`;
}
