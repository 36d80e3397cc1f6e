import { html, nothing } from 'lit';
import type { Diagnostic, Field } from '../../core/internal.js';
import type { FormView } from '../form-view.js';
import { hasNotes } from '../kit/states.js';

export function labelText(field: Field, isDrawnElsewhere = false): unknown {
  const { label, mark, showLabel, part } = field;
  // An empty box cannot tell a no that is in the data from no answer.
  const answer =
    field.kind === 'boolean' && field.clearable && field.value === false && field.options[1]?.label;
  const isShown = showLabel && !isDrawnElsewhere;
  // prettier-ignore
  return html`<span part=${part === 'control' && !isDrawnElsewhere ? 'label' : nothing} class=${isShown ? 'label' : 'unseen'} data-answer=${answer || nothing}>${label}${
    mark && isShown ? html`<span class="mark ${mark}" aria-hidden="true">&nbsp;*</span>` : nothing
  }</span>`;
}

function prose(view: FormView, part: string, text: string, isMarkdown?: boolean): unknown {
  if (!text) return nothing;
  const markdown = isMarkdown && view.hook('markdown', text);
  const content = markdown || view.hook('prose', text) || html`<span class="prose">${text}</span>`;
  return html`<div part=${part} class=${markdown ? 'markdown' : nothing} dir="auto">${content}</div>`;
}

export function notes(field: Field, view: FormView, slot?: string): unknown {
  if (!hasNotes(field)) return nothing;
  const { id, messages, description, help, hint, ui } = field;
  return html`<div class="notes" id="${id}-notes" slot=${slot ?? nothing}>
    ${
      messages.length
        ? html`<div part="error">${messages.map((message) => html`<div>${message}</div> `)}</div>`
        : nothing
    }
    ${prose(view, 'description', description, ui.enableMarkdownInDescription)}
    ${prose(view, 'help', help, ui.enableMarkdownInHelp)} ${prose(view, 'hint', hint)}
  </div>`;
}

/** Pointers are for developers, who have `debug`, the console and the `diagnostic` event. */
export function diagnostic({ message, schemaPointer }: Diagnostic, debug: boolean): unknown {
  const place = !schemaPointer || schemaPointer.includes('#') ? schemaPointer : `#${schemaPointer}`;
  return html`<div part="diagnostic" role="note" dir="auto">
    ${debug ? message : message.replace(/"?[^\s"]*#\/[^\s"]*"?/g, '…')}
    ${debug && place ? html`<code>${place}</code>` : nothing}
  </div>`;
}
