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
import type { FieldSetup } from './context.js';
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
  /** What was typed means another value now, as after a change of time zone. */
  readonly isDraftStale?: boolean;
  read(text: string, incomplete: boolean): Reading;
}

function textField(
  setup: FieldSetup,
  { text, read, isDraftStale, constraints = {} }: Codec,
): Omit<FieldBase, 'widget'> & TextInput {
  const { bound, options, settings } = setup;
  const needsWayToNull = bound.role === 'required' && bound.value === undefined && bound.shape.isNullable;
  return completed(baseOf(setup, allErrors(setup.errors), true), {
    hint: '',
    text: isDraftStale ? text : (liveDraft(bound)?.text ?? text),
    constraints,
    clearable: needsWayToNull || (!!options.allowClearTextInputs && !!text),
    input(typed, { incomplete = false } = {}) {
      const reading =
        typed || incomplete ? read(typed, incomplete) : { value: settings.host.takeIn(options.emptyValue) };
      act(setup, { type: 'set', reading, text: typed });
    },
  });
}

/** A value of the wrong type is shown too, so that the person sees what the error is about. */
const shown = (value: unknown): string => (value === undefined || value === null ? '' : displayText(value));

export function suggestionsOf({ options, bound }: FieldSetup): readonly string[] {
  const examples = bound.shape.keyword('examples');
  return (
    options.suggestions ??
    [...bound.resolved.picks.keys()].find((union) => union.suggestions)?.suggestions ??
    (isArray(examples) ? examples.filter((example) => typeof example !== 'object').map(String) : [])
  );
}

function dateCodec(
  { bound, options, settings }: FieldSetup,
  format: DateFormat,
  hasFormat: boolean,
): Codec | undefined {
  const { value } = bound;
  const { clock } = settings.language;
  // No input shows fractions of a second, and the value is gone while a part of it is being retyped.
  const fraction = fractionOf(shown(originOf(bound)));
  const custom = hasFormat ? undefined : options.dateCodec;
  const stored = shown(value);
  const text = stored && (custom?.load(stored, clock) ?? toLocalInput(format, stored, clock));
  if (text === undefined) return undefined;
  const write = (typed: string): string =>
    custom?.store(typed, clock) ?? fromLocalInput(format, typed, fraction, clock);
  const draft = liveDraft(bound);
  return {
    text,
    isDraftStale: !!draft?.text && !draft.problem && write(draft.text) !== value,
    read: (typed, incomplete) => (incomplete ? { problem: `format.${format}` } : { value: write(typed) }),
  };
}

export function stringField(setup: FieldSetup): StringField {
  const { bound, options, previous } = setup;
  const { shape, value } = bound;
  const format = shape.parts.find(({ rules }) => rules.format)?.rules.format;
  const isSecret =
    shape.keyword('writeOnly') === true && /pass|secret/i.test(String(setup.path.at(-1))) && 'password';
  let widget = pickWidget(
    'string',
    options.widget,
    options.inputType,
    !!options.rows && 'textarea',
    format,
    isSecret,
  );
  const dateFormat = DATE_FORMATS[widget];
  let date = dateFormat && dateCodec(setup, dateFormat, !!format && /^(date|time|date-time)$/.test(format));

  // While the person types, the widget stays what it was.
  const was =
    previous?.kind === 'string' && liveDraft(bound) && previous.ui === options ? previous.widget : undefined;
  if (dateFormat && was === 'text') date = undefined;
  else if (dateFormat && was === widget)
    date ??= dateCodec({ ...setup, bound: bound.with({ value: '', meta: {} }) }, dateFormat, !!format);
  if (dateFormat && !date) widget = 'text';
  // A one-line input would drop the line breaks at the first key.
  if (was === 'textarea' || (isString(value) && /[\n\r]/.test(value) && widget !== 'password'))
    widget = 'textarea';

  const constraints = { minLength: shape.limit('minLength'), maxLength: shape.limit('maxLength') };
  const isMasked = widget === 'password' && !hasPictures(shown(value));
  const field = textField(
    setup,
    date ?? {
      text: isMasked ? withPictures(shown(value)) : shown(value),
      constraints,
      read: (text) => ({ value: isMasked ? withBreaks(text) : text }),
    },
  );
  function inputLines(text: string): boolean {
    const lines = isMasked ? withBreaks(text) : text;
    const { evaluator } = bound.slot.model;
    const refuses = (result: Result): boolean =>
      result.some((failure) =>
        'result' in failure ? refuses(failure.result) : !/Length/.test(failure.keyword),
      );
    if (bound.slot.nodes.some((node) => refuses(evaluator.evaluate(node, lines)))) return false;
    field.input(isMasked ? withPictures(text) : text);
    return true;
  }
  const zoned =
    field.errors.length && isString(value)
      ? withLocalZone(format, value, setup.settings.language.clock)
      : undefined;
  const preset = date && textOrNothing(hintedDefault(setup));
  return completed(field, {
    kind: 'string',
    widget,
    format,
    inputLines: !options.mask && ((widget === 'text' && !dateFormat) || isMasked) ? inputLines : undefined,
    addZone: zoned && !isLocked(field) ? () => field.set(zoned) : undefined,
    suggestions: date ? [] : suggestionsOf(setup),
    hint: preset ? setup.settings.language.text('defaultHint', { value: preset }) : '',
  });
}

function numberConstraints({ bound: { shape, kind } }: FieldSetup): Constraints {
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

export function numberField(setup: FieldSetup): NumberField {
  const { bound, options, settings } = setup;
  const { value } = bound;
  const { language } = settings;
  const constraints = numberConstraints(setup);
  const integer = bound.kind === 'integer';
  const field = textField(setup, {
    text: typeof value === 'number' ? language.number(value) : shown(value),
    constraints,
    read(text) {
      const reading = readNumber(text, language.decimalMark);
      return integer && reading.problem === 'type.number' ? { problem: 'type.integer' } : reading;
    },
  });
  const widget = pickWidget('number', options.widget, options.inputType);
  const isTyped = widget === 'number' || widget === 'updown';
  const preset = hintedDefault(setup);
  return completed(field, {
    kind: 'number',
    widget,
    integer,
    suggestions: suggestionsOf(setup),
    placeholder: options.placeholder ?? (typeof preset === 'number' ? language.number(preset) : ''),
    hint: isTyped || typeof preset !== 'number' ? '' : language.text('defaultHint', { value: preset }),
    clearable: isTyped ? field.clearable : canBeEmptied(setup),
    step(direction) {
      const { step = 1, minimum = -Infinity, maximum = Infinity } = constraints;
      const from = typeof value === 'number' ? value : 0;
      const onGrid = (Math.floor(tidy((from * direction) / step)) + 1) * step * direction;
      const next = tidy(constraints.step ? onGrid : from + direction);
      field.set(Math.min(maximum, Math.max(minimum, next)));
    },
  });
}

export function jsonField(setup: FieldSetup): JsonField {
  const { value, role } = setup.bound;
  const isBlank = value === undefined || (value === null && !!setup.bound.meta.placeholder);
  const field = textField(setup, { text: isBlank ? '' : jsonText(value, 2), read: readJson });
  const preset = hintedDefault(setup);
  return completed(field, {
    kind: 'json',
    widget: 'json',
    placeholder: setup.options.placeholder ?? (preset === undefined ? 'JSON' : jsonText(preset)),
    clearable: role !== 'row' && value !== undefined && field.errors.length > 0,
  });
}
