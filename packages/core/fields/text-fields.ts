import { displayText, isArray, isString, jsonText, textOrNothing } from '../json/value.js';
import { originOf } from '../state/meta.js';
import { fractionOf, fromLocalInput, toLocalInput, withLocalZone, type DateFormat } from '../text/dates.js';
import { readJson } from '../text/json-text.js';
import { hasPictures, withBreaks, withPictures } from '../text/line-breaks.js';
import { readNumber } from '../text/numbers.js';
import type { Reading } from '../text/reading.js';
import type { Result } from '../validation/result.js';
import { act } from './actions.js';
import { baseOf, canBeEmptied, completed, hintedDefault, isLocked, liveDraft } from './base.js';
import type { Look } from './context.js';
import { allErrors } from './error-tree.js';
import type { Constraints, FieldBase, JsonField, NumberField, StringField, TextInput } from './types.js';
import { pickWidget } from './widget-names.js';

const DATE_FORMATS: Readonly<Record<string, DateFormat | undefined>> = {
  date: 'date',
  dateparts: 'date',
  time: 'time',
  datetime: 'date-time',
  datetimeparts: 'date-time',
};

interface Codec {
  readonly text: string;
  readonly constraints?: Constraints;
  read(text: string, incomplete: boolean): Reading;
}

function textField(
  look: Look,
  { text, read, constraints = {} }: Codec,
): Omit<FieldBase, 'widget'> & TextInput {
  const { place, options, settings } = look;
  const needsWayToNull = place.role === 'required' && place.value === undefined && place.shape.isNullable;
  return completed(baseOf(look, allErrors(look.errors), true), {
    hint: '',
    text: liveDraft(place)?.text ?? text,
    constraints,
    clearable: needsWayToNull || (!!options.allowClearTextInputs && !!text),
    input(typed, { incomplete = false } = {}) {
      const reading =
        typed || incomplete ? read(typed, incomplete) : { value: settings.host.takeIn(options.emptyValue) };
      act(look, { type: 'set', reading, text: typed });
    },
  });
}

/** A value of the wrong type is shown too, so that the person sees what the error is about. */
const shown = (value: unknown): string => (value === undefined || value === null ? '' : displayText(value));

function suggestionsOf({ options, place }: Look): readonly string[] {
  const examples = place.shape.keyword('examples');
  return (
    options.suggestions ??
    (isArray(examples) ? examples.filter((example) => typeof example !== 'object').map(String) : [])
  );
}

function dateCodec({ place, options }: Look, format: DateFormat, hasFormat: boolean): Codec | undefined {
  const { value } = place;
  // No input shows fractions of a second, and the value is gone while a part of it is being retyped.
  const fraction = fractionOf(shown(originOf(place)));
  const custom = hasFormat ? undefined : options.dateCodec;
  const stored = shown(value);
  const text = stored && (custom?.load(stored) ?? toLocalInput(format, stored));
  if (text === undefined) return undefined;
  return {
    text,
    read: (typed, incomplete) =>
      incomplete
        ? { problem: `format.${format}` }
        : { value: custom?.store(typed) ?? fromLocalInput(format, typed, fraction) },
  };
}

export function stringField(look: Look): StringField {
  const { place, options, previous } = look;
  const { shape, value } = place;
  const format = shape.parts.find(({ rules }) => rules.format)?.rules.format;
  const isSecret =
    shape.keyword('writeOnly') === true && /pass|secret/i.test(String(look.path.at(-1))) && 'password';
  let widget = pickWidget(
    'string',
    options.widget,
    options.inputType,
    !!options.rows && 'textarea',
    format,
    isSecret,
  );
  const dateFormat = DATE_FORMATS[widget];
  let date = dateFormat && dateCodec(look, dateFormat, !!format && /^(date|time|date-time)$/.test(format));

  // While the person types, the widget stays what it was.
  const was =
    previous?.kind === 'string' && liveDraft(place) && previous.ui === options ? previous.widget : undefined;
  if (dateFormat && was === 'text') date = undefined;
  else if (dateFormat && was === widget)
    date ??= dateCodec({ ...look, place: place.with({ value: '', meta: {} }) }, dateFormat, !!format);
  if (dateFormat && !date) widget = 'text';
  // A one-line input would drop the line breaks at the first key.
  if (was === 'textarea' || (isString(value) && /[\n\r]/.test(value) && widget !== 'password'))
    widget = 'textarea';

  const constraints = { minLength: shape.limit('minLength'), maxLength: shape.limit('maxLength') };
  const isMasked = widget === 'password' && !hasPictures(shown(value));
  const field = textField(
    look,
    date ?? {
      text: isMasked ? withPictures(shown(value)) : shown(value),
      constraints,
      read: (text) => ({ value: isMasked ? withBreaks(text) : text }),
    },
  );
  function inputLines(text: string): boolean {
    const lines = isMasked ? withBreaks(text) : text;
    const { evaluator } = place.slot.model;
    const refuses = (result: Result): boolean =>
      result.some((failure) =>
        'result' in failure ? refuses(failure.result) : !/Length/.test(failure.keyword),
      );
    if (place.slot.nodes.some((node) => refuses(evaluator.evaluate(node, lines)))) return false;
    field.input(isMasked ? withPictures(text) : text);
    return true;
  }
  const zoned = field.errors.length && isString(value) ? withLocalZone(format, value) : undefined;
  const preset = date && textOrNothing(hintedDefault(look));
  return completed(field, {
    kind: 'string',
    widget,
    format,
    inputLines: (widget === 'text' && !dateFormat) || isMasked ? inputLines : undefined,
    addZone: zoned && !isLocked(field) ? () => field.set(zoned) : undefined,
    suggestions: date ? [] : suggestionsOf(look),
    hint: preset ? look.settings.language.text('defaultHint', { value: preset }) : '',
  });
}

function numberConstraints({ place: { shape, kind } }: Look): Constraints {
  const step = shape.limit('multipleOf') ?? (kind === 'integer' ? 1 : undefined);
  const onGrid = (
    inclusive: number | undefined,
    exclusive: number | undefined,
    direction: 1 | -1,
  ): number | undefined => {
    const isExclusive =
      exclusive !== undefined && (inclusive === undefined || (exclusive - inclusive) * direction >= 0);
    const limit = isExclusive ? exclusive : inclusive;
    if (limit === undefined || !step) return limit;
    const steps = tidy((limit * direction) / step);
    return tidy((isExclusive ? Math.floor(steps) + 1 : Math.ceil(steps)) * step * direction);
  };
  return {
    step,
    minimum: onGrid(shape.limit('minimum'), shape.limit('exclusiveMinimum'), 1),
    maximum: onGrid(shape.limit('maximum'), shape.limit('exclusiveMaximum'), -1),
  };
}

/** Removes the binary noise of our own arithmetic: `0.1 + 0.2` is `0.3`. */
const tidy = (number: number): number =>
  (Number.isInteger(number) ? number : Number(number.toPrecision(15))) || 0;

export function numberField(look: Look): NumberField {
  const { place, options, settings } = look;
  const { value } = place;
  const { language } = settings;
  const constraints = numberConstraints(look);
  const integer = place.kind === 'integer';
  const field = textField(look, {
    text: typeof value === 'number' ? language.number(value) : shown(value),
    constraints,
    read(text) {
      const reading = readNumber(text, language.decimalMark);
      return integer && reading.problem === 'type.number' ? { problem: 'type.integer' } : reading;
    },
  });
  const widget = pickWidget('number', options.widget, options.inputType);
  const isTyped = widget === 'number' || widget === 'updown';
  const preset = hintedDefault(look);
  return completed(field, {
    kind: 'number',
    widget,
    integer,
    suggestions: suggestionsOf(look),
    placeholder: options.placeholder ?? (typeof preset === 'number' ? language.number(preset) : ''),
    hint: isTyped || typeof preset !== 'number' ? '' : language.text('defaultHint', { value: preset }),
    clearable: isTyped ? field.clearable : canBeEmptied(look),
    step(direction) {
      const { step = 1, minimum = -Infinity, maximum = Infinity } = constraints;
      const from = typeof value === 'number' ? value : 0;
      const onGrid = (Math.floor(tidy((from * direction) / step)) + 1) * step * direction;
      const next = tidy(constraints.step ? onGrid : from + direction);
      field.set(Math.min(maximum, Math.max(minimum, next)));
    },
  });
}

export function jsonField(look: Look): JsonField {
  const { value, role } = look.place;
  const isBlank = value === undefined || (value === null && !!look.place.meta.placeholder);
  const field = textField(look, { text: isBlank ? '' : jsonText(value, 2), read: readJson });
  const preset = hintedDefault(look);
  return completed(field, {
    kind: 'json',
    widget: 'json',
    placeholder: look.options.placeholder ?? (preset === undefined ? 'JSON' : jsonText(preset)),
    clearable: role !== 'row' && value !== undefined && field.errors.length > 0,
  });
}
