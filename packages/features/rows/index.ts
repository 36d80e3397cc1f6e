import { html, nothing } from 'lit';
import type { Feature, Field, FormView } from '../../element/kit/index.js';
import { addRow, moveRow, removeRow } from './commands.js';
import { styles } from './styles.js';

function rowButtons(field: Field, view: FormView): unknown {
  const { row, label } = field;
  const { host } = view;
  const button = (action: 'up' | 'down' | 'copy' | 'remove', press: () => void): unknown =>
    view.button({ action, label: view.text(action, { label }), press, disabled: !row?.[action] });
  const move = (direction: 'up' | 'down'): unknown =>
    button(direction, () => moveRow(host, field, direction));
  return html`${row?.orderable ? [view.hook('handle', field), move('up'), move('down')] : nothing}
  ${row?.copy ? button('copy', () => addRow(host, host.parentOf(field), row.copy)) : nothing}
  ${row?.remove ? button('remove', () => removeRow(host, field)) : nothing}`;
}

/** Without this, rows can still be added and removed. */
const feature: Feature = {
  styles,
  hooks: {
    rowButtons,
    addButton: ({ field, button }, view) =>
      view.button({ ...button, press: () => addRow(view.host, field, field.add) }),
  },
};
export default feature;
