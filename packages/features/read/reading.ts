import { html, nothing } from 'lit';
import { formattedNumber, hasNumberFormat } from '../../core/fields/formatted.js';
import { tagsOf } from '../../core/fields/tags.js';
import { displayText, isArray, type Field, type TextField } from '../../core/internal.js';
import type { FormView } from '../../element/kit/index.js';
import { fileName } from '../files/file-name.js';
import { affixed } from '../shared/affixed.js';
import { labelsOf } from '../tags/offers.js';

const DATE_STYLES: Readonly<Record<string, Intl.DateTimeFormatOptions | undefined>> = {
  date: { dateStyle: 'long' },
  dateparts: { dateStyle: 'long' },
  datetime: { dateStyle: 'long', timeStyle: 'short' },
  datetimeparts: { dateStyle: 'long', timeStyle: 'short' },
};

function withAffixes(field: TextField): string {
  const { text } = hasNumberFormat(field) ? formattedNumber({ ...field, readonly: true }, field) : field;
  return affixed(text, field);
}

export function valueText(field: Field, view: FormView): string {
  const { value, widget } = field;
  if (field.kind === 'multi' && field.widget === 'tags') return tagsOf(field).map(labelsOf(field)).join(', ');
  if (field.kind === 'multi') return field.selected.map((index) => field.options[index]?.label).join(', ');
  if ('options' in field) return field.options[field.selected]?.label ?? '';
  if (value === undefined || value === null || value === '') return '';
  if (widget === 'password') return '••••••••';
  if (/^files?$/.test(widget))
    return (isArray(value) ? value : [value]).map((file) => fileName(file, view)).join(', ');
  if (!('text' in field)) return displayText(value);
  const style = DATE_STYLES[widget];
  // The text is on the form's clock already, and the machine's may skip that hour.
  const date = style && new Date(`${field.text}${field.text.includes('T') ? '' : 'T00:00'}Z`);
  return date && !Number.isNaN(date.getTime())
    ? date.toLocaleString(view.language.tag, { ...style, timeZone: 'UTC' })
    : withAffixes(field);
}

/** A value as text, for the read mode. */
export const reading = (field: Field, view: FormView): unknown =>
  html`<div class="frame">
    <div class="term">${view.label(field)}</div>
    <div part="value" class="value" dir="auto">
      <span class="prose">${valueText(field, view) || '—'}</span>
    </div>
    ${field.messages.length ? view.notes(field) : nothing}
  </div>`;
