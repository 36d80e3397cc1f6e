import {
  cached,
  deepEqual,
  displayText,
  fingerprint,
  isArray,
  isString,
  own,
  textOrNothing,
} from '../json/value.js';
import type { SchemaOption } from '../shape/options.js';
import { hasOneValue } from '../state/choose.js';
import { defaultOf } from '../state/fill.js';
import { ABSENT } from '../state/meta.js';
import type { Language } from '../text/language.js';
import { mergeOptions, pairCache } from '../ui/merge.js';
import type { UiOptions } from '../ui/types.js';
import { act } from './actions.js';
import { baseOf, canBeEmptied, completed, hintedDefault } from './base.js';
import type { FieldSetup } from './context.js';
import { allErrors } from './error-tree.js';
import { grouped, ordered } from './order.js';
import type {
  BooleanField,
  EnumField,
  FieldBase,
  FieldOption,
  MultiChoiceField,
  SingleChoice,
} from './types.js';
import { MANY, pickWidget } from './widget-names.js';

const dressed = pairCache((ui: UiOptions, list: readonly SchemaOption[]): readonly FieldOption[] => {
  const { enumNames, enumOrder, enumDisabled, optionText } = ui;
  const options = list.flatMap(({ value, title, description, implied }, index) => {
    if (implied && list.length > 1) return [];
    const named = textOrNothing(own(enumNames, isArray(enumNames) ? index : displayText(value)));
    const label = named ?? title ?? (isString(value) && optionText ? optionText(value) : displayText(value));
    return { value, label, description, disabled: enumDisabled?.some((off) => deepEqual(off, value)) };
  });
  const sorted = enumOrder
    ? ordered(options, enumOrder.map(displayText), ({ value }) => displayText(value))
    : options;
  return ui.optgroups ? grouped(sorted, ui.optgroups) : sorted;
});

function optionsFor(
  setup: FieldSetup,
  list: readonly SchemaOption[],
  ui = setup.options,
): readonly FieldOption[] {
  const options = dressed(ui, list);
  if (!setup.settings.language.translates) return options;
  return options.map((option) => ({ ...option, label: setup.translate(option.label, option.label) }));
}

const indexOf = (options: readonly FieldOption[], value: unknown): number =>
  value === undefined ? -1 : options.findIndex((option) => deepEqual(option.value, value));

/** A loaded value that is no option is offered as one more, so that it is seen and stays until replaced. */
const stray = (value: unknown): FieldOption => ({ value, label: displayText(value) });

function singleChoice(
  setup: FieldSetup,
  known: readonly FieldOption[],
): Omit<FieldBase, 'widget'> & SingleChoice {
  const { bound, settings } = setup;
  const { value, meta } = bound;
  const base = baseOf(setup, allErrors(setup.errors), true);
  const isBlank =
    value === undefined || value === null || (value === '' && (meta.placeholder || meta.cleared));
  const found = indexOf(known, value);
  const options = found < 0 && !isBlank ? [...known, stray(value)] : known;
  const preset = known[indexOf(known, hintedDefault(setup))]?.label;
  return completed(base, {
    options,
    selected: options === known ? found : known.length,
    placeholder: setup.options.placeholder ?? preset ?? '',
    hint: preset === undefined ? '' : settings.language.text('defaultHint', { value: preset }),
    clearable: canBeEmptied(setup),
    pick: (index) => base.set(options[index]?.value),
  });
}

const ONLY_NULL: readonly SchemaOption[] = [{ value: null }];

export function enumField(setup: FieldSetup, list = setup.bound.shape.options): EnumField {
  const { shape, value, role } = setup.bound;
  const field = singleChoice(setup, optionsFor(setup, list ?? ONLY_NULL));
  const isSettled =
    (shape.constant ?? (!list && [null])) && field.options.length === 1 && field.selected === 0;
  // A chooser names its branch's only value already, and `null` is nothing to look at.
  const isNull =
    setup.bound.kind === 'null' || (shape.types?.join() === 'null' && field.options.length === 1);
  const isChosen = setup.bound.resolved.choices.length > 0 && hasOneValue(setup.bound);
  if ((isNull || isChosen) && field.options.length === 1) {
    const clearable = isChosen
      ? role === 'optional' && field.clearable
      : role === 'optional' || value === undefined;
    return completed(field, { kind: 'enum', widget: 'none', hint: '', clearable });
  }
  const widget = pickWidget('enum', setup.options.widget, field.options.length > MANY.select && 'search');
  return completed(field, {
    kind: 'enum',
    widget: isSettled && role !== 'optional' ? 'const' : widget,
    hint: widget === 'select' || widget === 'search' ? '' : field.hint,
    clearable:
      field.clearable && !(role !== 'optional' && indexOf(field.options, null) >= 0 && value !== null),
  });
}

const answers = new WeakMap<Language, readonly SchemaOption[]>();

export function booleanField(setup: FieldSetup): BooleanField {
  const { bound, options, settings } = setup;
  const { value, shape } = bound;
  const { language } = settings;
  const yesNo = cached(answers, language, () =>
    [true, false].map((answer) => ({ value: answer, title: language.text(answer ? 'yes' : 'no') })),
  );
  const field = singleChoice(setup, dressed(options, yesNo));
  const widget = pickWidget('boolean', options.widget);
  const isToggle = widget === 'checkbox' || widget === 'switch';
  // `false` satisfies `required`, so a mark would wrongly say "tick this".
  const mustAct = !isToggle || (shape.options?.length === 1 && shape.options[0]?.value === true);
  const { set } = field;
  const isBackAtRest = (next: unknown): boolean =>
    isToggle && !!bound.meta.edited && value === !next && next === (defaultOf(bound.with(ABSENT)) ?? false);
  return completed(field, {
    kind: 'boolean',
    widget,
    set: (next) =>
      isBackAtRest(next) ? act(setup, { type: 'set', reading: { value: next }, undone: true }) : set(next),
    showLabel:
      field.showLabel ||
      (isToggle &&
        typeof setup.path.at(-1) === 'number' &&
        options.label !== false &&
        !bound.resolved.choices.length),
    required: field.required && mustAct,
    mark: mustAct ? field.mark : undefined,
    hint: widget === 'select' ? '' : field.hint,
    undecided: value === undefined ? hintedDefault(setup) === true : typeof value !== 'boolean',
  });
}

export function multiChoiceField(setup: FieldSetup, list: readonly SchemaOption[]): MultiChoiceField {
  const { bound, ui, settings } = setup;
  const values = isArray(bound.value) ? bound.value : [];
  const itemUi = ui?.item?.(0, { value: undefined, isPosition: false, context: settings.context });
  const known = optionsFor(setup, list, mergeOptions(setup.options, itemUi?.options));
  const indexes = new Map(known.map(({ value }, index) => [fingerprint(value), index]));
  const options = [...known];
  const selected = values.map((value) => {
    const key = fingerprint(value);
    if (!indexes.has(key)) indexes.set(key, options.push(stray(value)) - 1);
    return indexes.get(key) as number;
  });
  const base = baseOf(setup, allErrors(setup.errors), true);
  const wanted =
    setup.options.widget && /select|search/i.test(setup.options.widget)
      ? 'multiselect'
      : setup.options.widget;
  const widget = pickWidget(
    'multi',
    wanted,
    (known.length > MANY.checkboxes || !!setup.options.optgroups) && 'multiselect',
  );
  return completed(base, {
    kind: 'multi',
    widget,
    options,
    selected: [...new Set(selected)],
    hint: widget === 'checkboxes' ? base.hint : '',
    clearable: canBeEmptied(setup),
    pick(picked) {
      const chosen = new Set(picked.map((index) => fingerprint(options[index]?.value)));
      // The data follows the enum's order, however the options are shown.
      const inOrder = [...list, ...options.slice(known.length)].map(({ value }) => value);
      const value = settings.host.takeIn(inOrder.filter((one) => chosen.has(fingerprint(one))));
      act(setup, { type: 'set', reading: { value }, undone: !picked.length && bound.meta.edited });
    },
  });
}
