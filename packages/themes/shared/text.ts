import { html, nothing } from 'lit';
import { inputExtras, type TextField, type View } from '../../element/index.js';

/** A text control with the buttons that lie over its end, if its widget has any. */
export function withExtras(field: TextField, view: View, control: unknown): unknown {
  const extras = inputExtras(field, view);
  const end = extras === nothing ? extras : html`<span class="extras">${extras}</span>`;
  return html`<div class="entry">${control}${end}</div>`;
}

/** The key helps autofill. One that names a member of the form would hide it, which only `name` and `title` may. */
export function autofillName({ part, path }: TextField): string | undefined {
  const key = part === 'control' ? String(path.at(-1) ?? '') : '';
  const isFree = globalThis.HTMLFormElement && !(key in HTMLFormElement.prototype);
  return key && (isFree || /^(name|title)$/.test(key)) ? key : undefined;
}
