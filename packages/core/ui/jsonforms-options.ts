import { displayText, isObject, isString, own, textOrNothing, type JsonObject } from '../json/value.js';
import type { NumericKeyword } from '../schema/node.js';
import type { DateFormat } from '../text/dates.js';
import type { Compilation } from './context.js';
import { readOptions, unknownWidget } from './options.js';
import { mayBe, type Reach } from './reach.js';
import { saveFormatCodec } from './save-format.js';
import type { UiOptions } from './types.js';

const SPELLINGS = {
  focus: 'autofocus',
  hideRequiredAsterisk: 'hideRequiredMark',
  suggestion: 'suggestions',
  showSortButtons: 'orderable',
  showArrayTableSortButtons: 'orderable',
  showArrayLayoutSortButtons: 'orderable',
};

/** The element types that are controls, with their widgets. The `lens-*` are Locospec's. */
const CONTROLS: Readonly<Record<string, string>> = {
  Control: '',
  ListWithDetail: 'list',
  'lens-text-input': '',
  'lens-dropdown': '',
  'lens-enum': '',
  'lens-calendar': 'date',
  'lens-calendar-date-time': 'date-time',
  'lens-switch': 'switch',
};

const SAVE_FORMATS = { date: 'dateSaveFormat', time: 'timeSaveFormat', 'date-time': 'dateTimeSaveFormat' };

export const isControlType = (type: string): boolean => own(CONTROLS, type) !== undefined;

/** An `undefined` would override what the schema or the global options say. */
const defined = (options: UiOptions): UiOptions =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));

/** A label is a string, a boolean or `{ text, show }`. */
export const labelOf = ({ label }: JsonObject): { text?: string; isHidden: boolean } => ({
  text: textOrNothing(own(label, 'text') ?? label),
  isHidden: (own(label, 'show') ?? label) === false,
});

/** The options that mean the same on any element, and in `config`. */
export function commonOptions(written: unknown, at: string, compilation: Compilation): UiOptions {
  const { autocomplete, ...rest } = isObject(written) ? written : ({} as JsonObject);
  const options = readOptions(rest, at, compilation, SPELLINGS);
  const allowed = (name: string): boolean | undefined => (rest[name] === undefined ? undefined : !rest[name]);
  return {
    ...defined({
      // As a boolean, it chooses a widget.
      autocomplete: textOrNothing(autocomplete),
      addable: allowed('disableAdd'),
      removable: allowed('disableRemove'),
      disabled: own(compilation.config, 'separateReadonlyFromDisabled') ? undefined : options.readonly,
    }),
    ...options,
  };
}

/** `config` is for all controls, so an option gives its widget only to the schemas that it suits. */
function widgetFor({ format, multi, toggle, slider, autocomplete }: JsonObject, reach: Reach): unknown {
  const has = (...keywords: string[]): boolean =>
    reach.some(({ rules }) => keywords.some((keyword) => own(rules, keyword) !== undefined));
  const is = (type: 'string' | 'boolean'): boolean => reach.some(({ rules }) => rules.types?.includes(type));
  const isChoice = has('enum', 'const');
  return [
    isString(format) && /^(radio|password|date|time|date-time)$/.test(format) && format,
    isChoice && autocomplete === !!autocomplete && (autocomplete ? 'search' : 'select'),
    multi && is('string') && 'textarea',
    toggle && is('boolean') && 'switch',
    slider && has('minimum', 'exclusiveMinimum') && has('maximum', 'exclusiveMaximum') && 'range',
  ].find(Boolean);
}

export function controlOptions(
  element: JsonObject,
  at: string,
  reach: Reach,
  compilation: Compilation,
): UiOptions {
  const { report, config, widgetNames } = compilation;
  const type = displayText(element.type);
  const isOwn = widgetNames.includes(type);
  if (!isOwn && !isControlType(type)) report('unknown-element', at, unknownWidget('element type', type));
  const given: JsonObject = { ...(config as object), ...(element.options as object) };
  const ofType = isOwn ? type : (own(CONTROLS, type) ?? type);
  const widget = textOrNothing(ofType || widgetFor(given, reach));

  const formatName = own(SAVE_FORMATS, widget ?? '') as string | undefined;
  const pattern = formatName && textOrNothing(given[formatName]);
  const dateCodec = pattern ? saveFormatCodec(widget as DateFormat, pattern) : undefined;
  if (pattern && !dateCodec) {
    const message = `The format "${pattern}" is ignored. Write months and days as numbers.`;
    report('invalid-option', `${at}/options/${formatName}`, message);
  }

  const limit = (keyword: NumericKeyword): number | undefined =>
    reach.find(({ rules }) => rules[keyword])?.rules[keyword];
  const { text, isHidden } = labelOf(element);
  return {
    ...defined({
      widget,
      dateCodec,
      title: text,
      label: isHidden ? false : undefined,
      i18n: textOrNothing(element.i18n),
      inline: widget === 'radio' ? given.orientation !== 'vertical' : undefined,
      // The width is the whole field's, so it leaves room for a label.
      width:
        given.trim && !mayBe(reach, 'object') && !mayBe(reach, 'array')
          ? `${Math.max(limit('maxLength') ?? 0, 20) + 4}ch`
          : undefined,
    }),
    ...commonOptions(element.options, `${at}/options`, compilation),
  };
}
