import { html, nothing } from 'lit';
import type { Diagnostic, Field } from '../../core/internal.js';
import { markdown } from '../../features/markdown/markdown.js';

export function labelText({ label, mark, showLabel, part }: Field, isDrawnElsewhere = false): unknown {
  const isShown = showLabel && !isDrawnElsewhere;
  // prettier-ignore
  return html`<span part=${part === 'control' && !isDrawnElsewhere ? 'label' : nothing} class=${isShown ? 'label' : 'unseen'}>${label}${
    mark && isShown ? html`<span class="mark ${mark}" aria-hidden="true">&nbsp;*</span>` : nothing
  }</span>`;
}

const hasNotes = ({ messages, description, help, hint }: Field): boolean =>
  !!(messages.length || description || help || hint);

function prose(part: string, text: string, isMarkdown = false): unknown {
  if (!text) return nothing;
  const content = isMarkdown ? markdown(text) : html`<span class="prose">${text}</span>`;
  return html`<div part=${part} class=${isMarkdown ? 'markdown' : nothing} dir="auto">${content}</div>`;
}

/** With `quiet`, errors do not announce themselves: the summary speaks for them all. */
export function notes(field: Field, { slot, quiet }: { slot?: string; quiet: boolean }): unknown {
  if (!hasNotes(field)) return nothing;
  const { id, messages, description, help, hint, ui } = field;
  return html`<div class="notes" id="${id}-notes" slot=${slot ?? nothing}>
    ${
      messages.length
        ? html`<div part="error" role=${quiet ? nothing : 'alert'}>
            ${messages.map((message) => html`<div>${message}</div> `)}
          </div>`
        : nothing
    }
    ${prose('description', description, ui.enableMarkdownInDescription)}
    ${prose('help', help, ui.enableMarkdownInHelp)} ${prose('hint', hint)}
  </div>`;
}

export const describedBy = (field: Field): string | typeof nothing =>
  hasNotes(field) ? `${field.id}-notes` : nothing;

export function diagnostic({ message, schemaPointer }: Diagnostic): unknown {
  const place = !schemaPointer || schemaPointer.includes('#') ? schemaPointer : `#${schemaPointer}`;
  return html`<div part="diagnostic" role="note" dir="auto">
    ${message} ${place ? html`<code>${place}</code>` : nothing}
  </div>`;
}
