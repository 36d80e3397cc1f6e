import { html, nothing, type TemplateResult } from 'lit';
import { isLocked, type Field, type JsonField, type StringField } from '../core/internal.js';
import { BUTTON_NAME } from '../core/post/index.js';
import { describedBy, framed, icon, type Button, type View } from '../element/index.js';
import { acceptOf, filesOf } from '../features/files/file-rules.js';
import { fileRow } from '../features/files/files.js';
import { posting } from '../themes/system/control.js';
import { textareaElement } from '../themes/system/text.js';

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

/** Lit cannot bind inside a `textarea`, so the text becomes part of the template, escaped. */
export function textarea(field: StringField | JsonField, _context: unknown, view: View): unknown {
  const { strings, values }: TemplateResult = textareaElement(field);
  const text = field.text.replace(/[&<$]/g, (character) => `&#${character.charCodeAt(0)};`);
  // A parser drops one line break after the start tag, and must not take the text's own.
  const filled = strings.map((part) => part.replace('</textarea>', () => `\n${text}</textarea>`));
  return framed(field, view, html(Object.assign(filled, { raw: filled }), ...values));
}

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
