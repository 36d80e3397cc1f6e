import { html, nothing } from 'lit';
import type { ArrayField, Feature, FormNode, FormView } from '../../element/kit/index.js';
import { onPaper } from '../tabs/on-paper.js';
import { tabStyles } from '../tabs/styles.js';
import { styles } from './styles.js';

function listWithDetail(field: ArrayField, view: FormView): unknown {
  const open = field.children[field.active];
  if (!open) return nothing;
  const printed = (items: readonly FormNode[]): unknown =>
    onPaper(view, () => html`<div class="fields">${items.map((item) => view.field(item))}</div>`);
  return html`${printed(field.children.slice(0, field.active))}
    <div class="list-detail">
      <div class="list">
        ${field.children.map(
          (item, index) =>
            html`<button
              type="button"
              part="tab"
              aria-current=${item === open}
              @click=${() => field.show(index)}
            >
              ${item.label}${view.badge(item)}
            </button>`,
        )}
      </div>
      <div class="fields">${view.list([open])}</div>
    </div>
    ${printed(field.children.slice(field.active + 1))}`;
}

const feature: Feature = { styles: [tabStyles, styles], layouts: { list: listWithDetail } };
export default feature;
