import { appendPointer } from '../json/pointer.js';
import { cached } from '../json/value.js';
import { liveDraft } from '../fields/base.js';
import { childCell } from '../state/cell.js';
import type { Cell, Meta } from '../state/meta.js';
import type { Language } from '../text/language.js';
import type { FormError } from '../validation/types.js';

const troubled = new WeakMap<Meta, boolean>();

const hasTrouble = (meta: Meta): boolean =>
  !!meta.draft?.problem ||
  meta.refusedKey !== undefined ||
  (!!meta.children && cached(troubled, meta, () => [...(meta.children?.values() ?? [])].some(hasTrouble)));

/** Errors that the data cannot show: text that is no value yet, and a name that is taken. */
export function typingErrors(
  cell: Cell,
  language: Language,
  pointer = '',
  errors: FormError[] = [],
): FormError[] {
  if (!hasTrouble(cell.meta)) return errors;
  const { refusedKey: name, children } = cell.meta;
  const problem = liveDraft(cell)?.problem;
  if (problem) errors.push({ pointer, keyword: 'input', message: language.text(problem), schemaPointer: '' });
  if (name !== undefined && cell.value !== undefined) {
    errors.push({
      pointer,
      keyword: 'key',
      message: language.text('input.key', { name }),
      schemaPointer: '',
    });
  }
  for (const [key, meta] of children ?? []) {
    if (hasTrouble(meta)) typingErrors(childCell(cell, key), language, appendPointer(pointer, key), errors);
  }
  return errors;
}
