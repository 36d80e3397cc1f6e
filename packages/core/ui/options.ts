import { isBuiltInWidget } from '../fields/widget-names.js';
import { appendPointer } from '../json/pointer.js';
import { entriesOf, isArray, isContainer, isObject, isString, own } from '../json/value.js';
import type { Reader } from './context.js';
import type { UiOptions } from './types.js';

/** Gives an option's value in our form, or nothing if it is of the wrong type. */
type Read = (value: unknown) => unknown;

const when =
  (test: Read): Read =>
  (value) =>
    test(value) ? value : undefined;

const isWhole = (value: unknown, least: number, most: number): boolean =>
  Number.isInteger(value) && (value as number) >= least && (value as number) <= most;

const isText = (value: unknown): boolean => isString(value) || Number.isFinite(value);
const isTwelfths = (value: unknown): boolean => isWhole(value, 1, 12);

const oneOf = (...words: string[]): [string, Read] => [
  `one of ${words.join(', ')}`,
  when((value) => words.includes(value as string)),
];

export const BREAKPOINTS = ['xs', 'sm', 'md', 'lg', 'xl'];

function readSpan(value: unknown): unknown {
  const sizes = isObject(value) ? entriesOf(value) : [['xs', value] as const];
  const fits = sizes.every(([from, size]) => BREAKPOINTS.includes(from) && isTwelfths(size));
  return fits ? Object.fromEntries(sizes) : undefined;
}

const UNITLESS =
  /^--|^(flex|order|zoom|scale)$|(opacity|index|weight|line-height|grow|shrink|ratio|count)$|^grid/;

/** React's style object: `{ marginTop: 4 }` is `margin-top: 4px`. */
function readStyle(style: unknown): unknown {
  const declarations = entriesOf(style).flatMap(([key, value]) => {
    const name = key.startsWith('--') ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase();
    return isText(value) ? [[name, value + (isString(value) || UNITLESS.test(name) ? '' : 'px')]] : [];
  });
  return isObject(style) ? Object.fromEntries(declarations) : undefined;
}

function isPanel(panel: unknown): boolean {
  const { title = '', fields = [] } = isObject(panel) ? panel : { title: null };
  return isString(title) && isArray(fields) && fields.every(isString);
}

function isNumberFormat(options: unknown): unknown {
  try {
    return isObject(options) && new Intl.NumberFormat('en', options);
  } catch {
    return false;
  }
}

/** The field builder trusts `UiOptions`, so each of them is here: its names, what it must be, its reader. */
const TYPES: readonly [string, string, Read][] = [
  ['widget field', 'a name; put your own template in `widgets`', when(isString)],
  [
    'title description help placeholder i18n classNames autocapitalize inputType shape accept ' +
      'optionsSchemaSelector itemLabel submitText submitClassNames',
    'a string',
    (value) => (isText(value) ? String(value) : undefined),
  ],
  [
    'fieldReplacesAnyOrOneOf label hideRequiredMark enableMarkdownInDescription enableMarkdownInHelp hidden ' +
      'disabled readonly hideError autofocus allowClearTextInputs restrict filePreview hideNowButton ' +
      'hideClearButton inline collapsible collapsed expandable addable removable orderable copyable tables foldRows ' +
      'submitHidden submitDisabled required hideAbsent',
    'true or false',
    when((value) => value === !!value),
  ],
  ['rows stars', 'a whole number from 1 to 100', when((value) => isWhole(value, 1, 100))],
  ['columns', 'a whole number from 1 to 12', when(isTwelfths)],
  ['maxSize', 'a number of bytes', when((value) => typeof value === 'number' && value > 0)],
  ['span', 'a whole number from 1 to 12, or such numbers under xs, sm, md, lg and xl', readSpan],
  ['width', 'a CSS length', (value) => (Number.isFinite(value) ? `${value}px` : when(isString)(value))],
  [
    'autocomplete',
    'a string',
    (value) => (value === !!value ? (value ? 'on' : 'off') : when(isString)(value)),
  ],
  [
    'order suggestions enableOptionalDataFieldForType itemLabelPath',
    'a list of strings',
    (value) => (isArray(value) && value.every(isText) ? Array.from(value, String) : undefined),
  ],
  [
    'steps tabs',
    'a list of { title, fields }',
    when((value) => isArray(value) && value.length && value.every(isPanel)),
  ],
  ['enumOrder enumDisabled', 'a list', when(isArray)],
  ['enumNames', 'a list or an object', when(isContainer)],
  ['emptyValue initialValue format', 'a value', (value) => value],
  [
    'yearsRange',
    'a list of two years',
    when(
      (value) => isArray(value) && value.length === 2 && value.every((year) => isWhole(year, -9999, 9999)),
    ),
  ],
  ['mask prefix suffix', 'a string', when(isString)],
  ['totals', 'a list of strings', when((value) => isArray(value) && value.every(isString))],
  ['numberFormat', 'options that Intl.NumberFormat accepts', when(isNumberFormat)],
  ['style', 'an object', readStyle],
  ['options globalOptions submitButtonOptions definitions layoutGrid optgroups', 'an object', when(isObject)],
  ['labelPosition', ...oneOf('top', 'side')],
  ['deprecatedHandling', ...oneOf('label', 'disable', 'hide')],
  ['dateOrder', ...oneOf('YMD', 'MDY', 'DMY')],
  ['keyText optionText dateCodec', 'left out, because the name is reserved', () => undefined],
];

const typeOfOption = new Map(
  TYPES.flatMap(([names, ...type]) => names.split(' ').map((name) => [name, type] as const)),
);

/** A name in lower case, and that without each one of its letters. Two names that share one differ by a slip. */
const slips = (name: string): string[] =>
  Array.from(`${name} `, (_, at) => (name.slice(0, at) + name.slice(at + 1)).toLowerCase());

/** Unknown options are for the page's own widgets, so only one that is nearly ours counts as a mistake. */
function nearOption(name: string): string | undefined {
  // The usual name of a number widget's own option.
  if (name === 'step') return undefined;
  const written = slips(name.slice(0, 40));
  return [...typeOfOption.keys()].find((known) => slips(known).some((slip) => written.includes(slip)));
}

/** A dialect's names for our options. */
export type Spellings = Readonly<Record<string, string>>;

const CAMEL_CASE: Spellings = { readOnly: 'readonly', autoFocus: 'autofocus', autoComplete: 'autocomplete' };

const SUBMIT: Spellings = {
  norender: 'submitHidden',
  disabled: 'submitDisabled',
  className: 'submitClassNames',
};

/** RJSF's own fields, which are what we show anyway. */
const STANDARD_FIELD =
  /^(Array|Boolean|Null|Number|Object|Schema|String|Layout(Grid|Header|MultiSchema))Field$/;

/** The keys of a UI schema or a subschema that are options and not children or keywords. */
export const prefixed = (node: unknown): Record<string, unknown> =>
  Object.fromEntries(entriesOf(node).filter(([key]) => key.startsWith('ui:')));

/** Checks options, with or without `ui:`, and puts them in our terms. A later key wins. */
export function readOptions(written: unknown, at: string, reader: Reader, spellings?: Spellings): UiOptions {
  function read(source: unknown, pointer: string, around: unknown[], names?: Spellings): [string, unknown][] {
    if (around.includes(source)) return [];
    return entriesOf(source).flatMap(([key, given]): [string, unknown][] => {
      const plain = key.replace(/^ui:/, '');
      const name = (own(names, plain) ?? own(CAMEL_CASE, plain) ?? plain) as string;
      const here = appendPointer(pointer, key);
      const [expected, convert] = typeOfOption.get(name) ?? [];
      const value = convert ? convert(given) : given;
      if (value === undefined) {
        reader.report('invalid-option', here, `The option "${key}" is ignored. It must be ${expected}.`);
        return [];
      }
      const near = !convert && (plain !== key || around.length) && nearOption(name);
      if (near)
        reader.report(
          'unknown-option',
          here,
          `There is no option "${key}". Did you mean "${key.replace(plain, near)}"?`,
        );
      if (name === 'required' || name === 'initialValue' || value === 'tags') reader.shapesData = true;
      const inside = (spelt = names): [string, unknown][] => read(value, here, [...around, source], spelt);
      if (name === 'options') return inside();
      if (name === 'globalOptions') return [[name, Object.fromEntries(inside())]];
      if (name === 'submitButtonOptions' || (name === 'props' && names === SUBMIT))
        return inside(SUBMIT).filter(([option]) => option.startsWith('submit'));
      if (name === 'format' && isString(value) && /^(YMD|MDY|DMY)$/.test(value))
        return [['dateOrder', value]];
      if (isString(value) && /^(widget|field)$/.test(name) && !reader.widgetNames.includes(value)) {
        if (name === 'field' ? !STANDARD_FIELD.test(value) : !isBuiltInWidget(value))
          reader.report('unknown-widget', here, unknownWidget(name, value));
      }
      return [[name, value]];
    });
  }

  return Object.fromEntries(read(written, at, [], spellings));
}

export const unknownWidget = (what: string, name: string): string =>
  `There is no ${what} "${name}", so the default is shown. Correct the name, or add it to \`widgets\`.`;
