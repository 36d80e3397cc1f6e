import { appendPointer } from '../json/pointer.js';
import { cached } from '../json/value.js';
import { liveDraft } from '../fields/base.js';
import { trackedChild } from '../state/tracked.js';
import type { TrackedValue, Meta } from '../state/meta.js';
import type { Language } from '../text/language.js';
import type { FormError } from '../validation/types.js';

const troubled = new WeakMap<Meta, boolean>();

const hasTrouble = (meta: Meta): boolean =>
  !!meta.draft?.problem ||
  meta.refusedKey !== undefined ||
  (!!meta.children && cached(troubled, meta, () => [...(meta.children?.values() ?? [])].some(hasTrouble)));

/** Errors that the data cannot show: text that is no value yet, and a name that is taken. */
export function typingErrors(
  tracked: TrackedValue,
  language: Language,
  pointer = '',
  errors: FormError[] = [],
): FormError[] {
  if (!hasTrouble(tracked.meta)) return errors;
  const { refusedKey: name, children } = tracked.meta;
  const problem = liveDraft(tracked)?.problem;
  if (problem) errors.push({ pointer, keyword: 'input', message: language.text(problem), schemaPointer: '' });
  if (name !== undefined && tracked.value !== undefined) {
    errors.push({
      pointer,
      keyword: 'key',
      message: language.text('input.key', { name }),
      schemaPointer: '',
    });
  }
  for (const [key, meta] of children ?? []) {
    if (hasTrouble(meta))
      typingErrors(trackedChild(tracked, key), language, appendPointer(pointer, key), errors);
  }
  return errors;
}
