import { html } from 'lit';
import {
  cssProperties,
  type ContainerField,
  type Feature,
  type FormView,
  type Section,
} from '../../element/kit/index.js';
import { styles } from './styles.js';

/** Children in columns that fold when there is no room. */
function inColumns(parent: ContainerField | Section, view: FormView): unknown {
  const { children, ui } = parent;
  const isRow = parent.kind === 'section' && parent.type === 'row';
  const spanned = children.filter((child) => child.ui.span);
  const columns = isRow ? children.length : ui.columns;
  if (!columns && !spanned.length) return undefined;
  const taken = spanned.reduce((sum, child) => sum + (Object.values(child.ui.span ?? {}).at(-1) ?? 0), 0);
  const share =
    isRow && taken < 12 ? (12 - taken) / (children.length - spanned.length || 1) : 12 / (columns ?? 1);
  return html`<div class="measured">
    <div
      class="fields ${spanned.length ? 'spans' : 'columns'} ${isRow ? '' : 'wide-groups'}"
      style=${cssProperties({ '--_columns': columns, '--_share': Math.max(1, Math.floor(share)) })}
    >
      ${view.list(children, 'columns')}
    </div>
  </div>`;
}

const feature: Feature = { styles, hooks: { children: inColumns } };
export default feature;
