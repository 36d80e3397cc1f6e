import { displayText, own } from '../../core/internal.js';
import type { ObjectField } from '../../element/kit/index.js';
import { ownFields, valueText } from '../shared/values.js';

const NAMING_KEYS = [/^name$/i, /^title$/i, /^(label|display_?name)$/i, /^(id|key)$/i];
const MOST_CHARACTERS = 80;

const short = (text: string): string =>
  text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text;

/** `name`, `owner.name`, or a text with those in braces. Without any of the values there is no name. */
function fromTemplate(template: string, row: ObjectField): string {
  let hasValue = false;
  const text = (template.includes('{') ? template : `{${template}}`).replace(
    /\{([^{}]*)\}/g,
    (_, path: string) => {
      const value = own(row.value, path) ?? path.split('.').reduce(own, row.value) ?? '';
      hasValue ||= value !== '';
      return displayText(value);
    },
  );
  return hasValue ? text.trim() : '';
}

/** What a row calls itself, if anything. */
export function nameOf(row: ObjectField, template = row.ui.itemLabel): string {
  const given = template && fromTemplate(template, row);
  if (given) return short(given);
  const told = ownFields(row).filter((field) => field.kind !== 'boolean' && valueText(field));
  const named = NAMING_KEYS.map((key) => told.find(({ path }) => key.test(String(path.at(-1))))).find(
    Boolean,
  );
  const tag =
    row.choosers.find(({ isValue }) => isValue) ??
    told.find(({ kind, required }) => kind === 'enum' && required && row.choosers.length > 0);
  const field = named ?? tag ?? told.find(({ value }) => typeof value === 'string');
  return field ? short(valueText(field)) : '';
}

/** The first few other values, for the rest of a folded row's line. */
export function summaryOf(row: ObjectField, name: string): string {
  const set = ownFields(row).filter(({ value }) => value !== undefined);
  const values = set
    .filter((field) => valueText(field) && short(valueText(field)) !== name)
    .map((field) => `${field.label}: ${short(valueText(field))}`);
  const groups = set.flatMap((field) => ('children' in field ? `${field.label}…` : []));
  return [...values, ...groups].slice(0, 4).join(' · ');
}
