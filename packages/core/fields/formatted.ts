// Only features and the server import this, so that a plain page does not carry it.
import { fitted, readMask, type Mask } from '../text/mask.js';
import { numberFormatOf } from '../text/number-format.js';
import type { MessageKey } from '../text/messages.js';
import { act } from './actions.js';
import { isLocked, liveDraft } from './base.js';
import { sources } from './children.js';
import type { Field, NumberField } from './types.js';

const LIMITS: readonly MessageKey[] = [
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
];

export const hasNumberFormat = (field: Field): field is NumberField =>
  field.kind === 'number' && !!field.ui.numberFormat && /^(number|updown)$/.test(field.widget);

/** A number field that shows and reads its `numberFormat`. `original` is the field of the tree, if this is a copy. */
export function formattedNumber(field: NumberField, original: Field = field): NumberField {
  const source = sources.get(field) ?? sources.get(original);
  const { numberFormat, ...ui } = field.ui;
  if (!source || !numberFormat) return field;
  const { language } = source.settings;
  const format = numberFormatOf(language.tag, numberFormat);
  const { value, constraints, schema } = field;
  const draft = liveDraft(source.bound);
  const isTyping = draft && (!draft.left || draft.problem) && !isLocked(field);
  const written = (number: number): string =>
    isLocked(field) ? format.rounded(number) : format.write(number);
  const text = typeof value === 'number' && !isTyping ? written(value) : field.text;

  // "Enter 1 or less" would mislead where 1 shows as 100%.
  const reworded = (message: string): string => {
    for (const key of LIMITS) {
      const limit = schema[key];
      if (typeof limit === 'number' && message === language.text(key, { limit }))
        return language.text(key, { limit: format.write(limit) });
    }
    return message;
  };
  const preset = schema.default;
  return {
    ...field,
    ui,
    text,
    messages: field.messages.map(reworded),
    placeholder:
      typeof preset === 'number' && field.placeholder === language.number(preset)
        ? format.write(preset)
        : field.placeholder,
    suggestions: field.suggestions.map((one) => (Number.isFinite(+one) ? format.write(+one) : one)),
    input(typed) {
      if (!typed) return field.input(typed);
      act(source, { type: 'set', reading: format.read(typed, { text, value }), text: typed });
    },
    step(direction) {
      if (!format.isPercent || constraints.step) return field.step(direction);
      const { minimum = -Infinity, maximum = Infinity } = constraints;
      const next = Number(((typeof value === 'number' ? value : 0) + direction / 100).toFixed(14));
      field.set(Math.min(maximum, Math.max(minimum, next)));
    },
  };
}

/** Only these inputs tell where the caret is. */
export const maskOf = ({ kind, widget, ui }: Field): Mask | undefined =>
  kind === 'string' && ui.mask && /^(text|tel|password)$/.test(widget) ? readMask(ui.mask) : undefined;

/** The field for text that arrives whole, from a post or a spreadsheet. What does not fit a mask stays as it is. */
export function withFormat(field: Field): Field {
  if (hasNumberFormat(field)) return formattedNumber(field);
  const mask = maskOf(field);
  if (!mask || field.kind !== 'string') return field;
  return { ...field, input: (text) => field.input(fitted(text, mask) ?? text) };
}
