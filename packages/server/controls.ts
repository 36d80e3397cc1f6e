import { html, nothing } from 'lit';
import { isLocked, type Field, type TextField } from '../core/internal.js';
import { BUTTON_NAME } from '../core/post/index.js';
import { describedBy, framed, icon, inputHints, type Button, type View } from '../element/index.js';
import { acceptOf, filesOf } from '../features/files/file-rules.js';
import { fileRow } from '../features/files/files.js';
import { posting } from '../themes/system/control.js';

/** A button that asks the server for an edit. `command` says which, and where. */
export const postingButton = (
  { action, label, text, disabled }: Omit<Button, 'press'>,
  command: string,
): unknown =>
  html`<button
    type="submit"
    part="button"
    class=${text ? 'button' : 'icon-button'}
    name=${BUTTON_NAME}
    value=${command}
    data-action=${action}
    aria-label=${label === text ? nothing : label}
    title=${text ? nothing : label}
    ?disabled=${disabled}
  >
    ${action === 'apply' ? nothing : icon(action)}${text}
  </button>`;

/** An item in the least markup, for lists of thousands. */
export const bareItem = (field: TextField, name: string): unknown =>
  html`<div part="field" class="field leaf row" data-pointer=${field.pointer} data-widget=${field.widget}>
    <input
      part="control"
      class="native content"
      name=${name}
      aria-label=${field.label}
      inputmode=${inputHints(field).inputmode ?? nothing}
      value=${field.text}
    />
  </div>`;

/** The browser's own control, since only that names a chosen file without a script. */
export function fileInput(field: Field, view: View): unknown {
  const { name, autofocus } = posting(field);
  const row = (file: unknown, index: number): unknown =>
    fileRow(field, file, view, (label) =>
      postingButton({ action: 'remove-file', label }, `remove-file:${index} ${name}`),
    );
  const control = html`<input
      type="file"
      id=${field.id}
      part="control"
      class="upload"
      name=${name ?? nothing}
      accept=${acceptOf(field) ?? nothing}
      aria-describedby=${describedBy(field)}
      aria-invalid=${field.messages.length > 0}
      ?multiple=${field.kind === 'files'}
      ?disabled=${isLocked(field)}
      ?autofocus=${autofocus}
    />${filesOf(field).map(row)}`;
  return framed(field, view, control);
}
