import type { FormHost } from '../form-host.js';
import { wrapperAround } from '../kit/dom.js';
import { focusedIn } from './caret.js';

/** A one-line input would join pasted lines, and so break a key or a certificate. */
export function pasteLines(host: FormHost, event: ClipboardEvent): void {
  const lines = event.clipboardData
    ?.getData('text')
    .replace(/\r\n/g, '\n')
    .replace(/^\n+|\n+$/g, '');
  const input = event.composedPath()[0];
  const field = host.fieldAt(wrapperAround(event.target)?.dataset.pointer);
  if (!lines?.includes('\n') || !(input instanceof HTMLInputElement) || field?.kind !== 'string') return;
  if (input.readOnly || !(event.target as Element).closest('[part~=control]')) return;
  const head = input.value.slice(0, input.selectionStart ?? 0) + lines;
  if (!field.inputLines?.(head + input.value.slice(input.selectionEnd ?? 0))) return;
  event.preventDefault();
  void host.focus.field(field.pointer).then(() => {
    const control = focusedIn(host.element.shadowRoot) as HTMLTextAreaElement | null;
    control?.setSelectionRange?.(head.length, head.length);
  });
}
