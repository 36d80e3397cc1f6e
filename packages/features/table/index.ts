import { html } from 'lit';
import type { ArrayField, Feature, FormView } from '../../element/kit/index.js';
import { styles } from './styles.js';

function table(field: ArrayField, view: FormView): unknown {
  const [first] = field.children;
  const columns =
    first && 'children' in first ? first.children.filter((cell) => cell.kind !== 'section' && !cell.row) : [];
  return html`<div class="measured">
    <div class="fields table">
      <div class="table-head" aria-hidden="true">
        ${columns.map((cell) => html`<span>${cell.label}${'mark' in cell && cell.mark ? ' *' : ''}</span>`)}
      </div>
      ${view.list(field.children, 'table')}
    </div>
  </div>`;
}

const feature: Feature = { styles, layouts: { table } };
export default feature;
