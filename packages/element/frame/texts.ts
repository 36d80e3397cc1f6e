import { html, nothing } from 'lit';
import type { Diagnostic, Field } from '../../core/internal.js';
import type { FormView } from '../form-view.js';
import { hasNotes } from '../kit/states.js';

export function labelText({ label, mark, showLabel, part }: Field, isDrawnElsewhere = false): unknown {
  const isShown = showLabel && !isDrawnElsewhere;
  // prettier-ignore
  return html`<span part=${part === 'control' && !isDrawnElsewhere ? 'label' : nothing} class=${isShown ? 'label' : 'unseen'}>${label}${
    mark && isShown ? html`<span class="mark ${mark}" aria-hidden="true">&nbsp;*</span>` : nothing
  }</span>`;
}

function prose(part: string, text: string, markdown?: unknown): unknown {
  if (!text) return nothing;
  const content = markdown || html`<span class="prose">${text}</span>`;
  return html`<div part=${part} class=${markdown ? 'markdown' : nothing} dir="auto">${content}</div>`;
}

/** With `quiet`, errors do not announce themselves: the summary speaks for them all. */
export function notes(
  field: Field,
  view: FormView,
  { slot, quiet }: { slot?: string; quiet: boolean },
): unknown {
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
    ${prose('description', description, ui.enableMarkdownInDescription && view.hook('markdown', description))}
    ${prose('help', help, ui.enableMarkdownInHelp && view.hook('markdown', help))} ${prose('hint', hint)}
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
