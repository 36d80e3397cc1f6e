import type { Field, NumberField, TextField } from '../core/internal.js';
import { optionToken, plainField } from '../core/post/index.js';
import { sliderOf } from '../element/index.js';
import { siteOf } from '../features/logic/fields.js';
import type { Posting } from '../themes/system/control.js';

/** The widgets that need a script, and the ones that stand in for them. */
const WITHOUT_SCRIPT: Readonly<Record<string, string | undefined>> = {
  search: 'select',
  dateparts: 'date',
  datetimeparts: 'datetime',
};

/** What each typed input posts as it was given. A browser empties, trims or respells anything else. */
const UNHARMED: Readonly<Record<string, RegExp | undefined>> = {
  date: /^(\d{4}-\d\d-\d\d)?$/,
  time: /^(\d\d:\d\d(:\d\d)?)?$/,
  datetime: /^(\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d)?)?$/,
  email: /^[!-~]*$/,
  url: /^\S*$/,
};

const tidy = (number: number): number => Number(number.toPrecision(12));

/** A slider always posts a position. One step below the minimum is the position of no value. */
function slider(field: NumberField): NumberField {
  const { min, max, step } = sliderOf(field);
  const isAbsent = field.value === undefined && !field.text;
  const value = isAbsent ? tidy(min - step) : field.value;
  const isPosition =
    typeof value === 'number' &&
    /^-?\d{1,9}(\.\d{1,6})?$/.test(String(value)) &&
    (isAbsent || (value >= min && value <= max && Number.isInteger(tidy((value - min) / step))));
  if (!isPosition) return { ...field, widget: 'number' };
  return { ...field, value, constraints: { minimum: Math.min(min, value), maximum: max, step } };
}

function textField(field: TextField): TextField {
  if (field.kind === 'number' && field.widget === 'range') return slider(field);
  return UNHARMED[field.widget]?.test(field.text) === false ? { ...field, widget: 'text' } : field;
}

/** The field, with a widget that works without a script and that leaves its value as it is. */
export function nativeField(given: Field): Field {
  const plain = plainField(given);
  const widget = WITHOUT_SCRIPT[plain.widget];
  const field = widget ? { ...plain, widget } : plain;
  return 'text' in field ? textField(field) : field;
}

/** Says what the field's control posts. A server's fields live for one drawing, so this spares a copy of each. */
export function withPosting(field: Field, name: string, autofocus: boolean): Field & Posting {
  const tokens = 'options' in field ? field.options.map(({ value }) => optionToken(value)) : undefined;
  return Object.assign(field, { name, autofocus, tokens });
}

/** What an untouched control posts, where a reader in another time zone or language could not tell. */
export function shownBy(given: Field): string | undefined {
  // A page that sets its logic late takes this select over as a text field.
  if (given.kind === 'enum' && siteOf.has(given))
    return given.value == null ? undefined : optionToken(given.value);
  if (!('text' in given) || !(given.kind === 'number' || /date|time/.test(given.widget))) return undefined;
  const { widget, value, text } = nativeField(given) as TextField;
  if (widget === 'range') return String(value);
  // Text that is no value yet must be read from its control again.
  if (value == null || value === '') return undefined;
  // A page's language may have another decimal mark than the one that the form was rendered in.
  return text === String(value) && !text.includes('.') && !given.ui.numberFormat ? undefined : text;
}
