import { html, nothing } from 'lit';
import { icon, type Feature, type Field, type FormView, type ObjectField } from '../../element/kit/index.js';
import { findable, findableStyles } from '../shared/findable.js';
import { foldsIn, foldsOf, isObjectRow, type RowState } from './folds.js';
import { nameOf, summaryOf } from './names.js';
import { styles } from './styles.js';

const stateOf = ({ id }: Field, view: FormView): RowState => foldsIn(view).rows.get(id) ?? {};

/** An entry goes by its key, and an item by its content before its number. */
function line(row: ObjectField, view: FormView): unknown {
  const name = nameOf(row, stateOf(row, view).template);
  const [first, second] = row.row?.key || !name ? [row.label, name] : [name, ''];
  const rest = [second, summaryOf(row, name)].filter((text) => text && text !== first).join(' · ');
  return html`${icon('expand')}<span class="row-name" dir="auto">${first}</span>${view.badge(row)}
    <span class="row-summary" dir="auto">${rest}</span>`;
}

function before(row: Field, view: FormView): unknown {
  if (!isObjectRow(row)) return undefined;
  const { isOpen, template } = stateOf(row, view);
  if (isOpen === undefined || view.isPrinting) {
    const name = row.row?.key || !row.showLabel ? '' : nameOf(row, template);
    return name && name !== row.label
      ? html`<span class="row-name" dir="auto" aria-hidden="true">${name}</span>`
      : undefined;
  }
  if (!view.host) return undefined;
  return html`<button
    type="button"
    part="button"
    class="fold ${row.row?.key ? 'of-entry' : ''}"
    data-action="fold"
    aria-expanded=${isOpen}
    aria-label=${isOpen && row.row?.key ? row.label : nothing}
    @click=${() => foldsIn(view).setOpen(row, !isOpen)}
  >
    ${line(row, view)}
  </button>`;
}

function content(row: Field, view: FormView): unknown {
  if (!isObjectRow(row)) return undefined;
  const { isOpen } = stateOf(row, view);
  if (isOpen === undefined) return undefined;
  // Without a script, every control has to be in the form to be posted.
  if (!view.host)
    return html`<details ?open=${isOpen}>
      <summary class="fold" data-action="fold">${line(row, view)}</summary>
      ${view.control(row)}
    </details>`;
  return isOpen || view.isPrinting ? undefined : findable([row], () => foldsIn(view).setOpen(row, true));
}

/** Names the rows that are objects by their content, and folds them where that is asked for. */
const feature: Feature = {
  styles: [styles, findableStyles],
  hooks: { children: (list, view) => void foldsIn(view).meet(list, view), before, content },
  attach: foldsOf,
};
export default feature;
