import { deepEqual, displayText, fingerprint, isArray, isString, own, textOrNothing } from '../json/value.js';
import type { SchemaOption } from '../shape/options.js';
import { hasOneValue } from '../state/choose.js';
import { defaultOf } from '../state/fill.js';
import { EMPTY_CELL } from '../state/meta.js';
import { mergeOptions, pairCache } from '../ui/merge.js';
import type { UiOptions } from '../ui/types.js';
import { act } from './actions.js';
import { baseOf, canBeEmptied, completed, hintedDefault } from './base.js';
import type { Look } from './context.js';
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

const dressed = pairCache((list: readonly SchemaOption[], ui: UiOptions): readonly FieldOption[] => {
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

function optionsFor(look: Look, list: readonly SchemaOption[], ui = look.options): readonly FieldOption[] {
  const options = dressed(list, ui);
  if (!look.settings.language.translates) return options;
  return options.map((option) => ({ ...option, label: look.translate(option.label, option.label) }));
}

const indexOf = (options: readonly FieldOption[], value: unknown): number =>
  value === undefined ? -1 : options.findIndex((option) => deepEqual(option.value, value));

/** A loaded value that is no option is offered as one more, so that it is seen and stays until replaced. */
const stray = (value: unknown): FieldOption => ({ value, label: displayText(value) });

function singleChoice(look: Look, known: readonly FieldOption[]): Omit<FieldBase, 'widget'> & SingleChoice {
  const { place, settings } = look;
  const { value, meta } = place;
  const base = baseOf(look, allErrors(look.errors), true);
  const isBlank =
    value === undefined || value === null || (value === '' && (meta.placeholder || meta.cleared));
  const found = indexOf(known, value);
  const options = found < 0 && !isBlank ? [...known, stray(value)] : known;
  const preset = known[indexOf(known, hintedDefault(look))]?.label;
  return completed(base, {
    options,
    selected: options === known ? found : known.length,
    placeholder: look.options.placeholder ?? preset ?? '',
    hint: preset === undefined ? '' : settings.language.text('defaultHint', { value: preset }),
    clearable: canBeEmptied(look),
    pick: (index) => base.set(options[index]?.value),
  });
}

const ONLY_NULL: readonly SchemaOption[] = [{ value: null }];

export function enumField(look: Look): EnumField {
  const { shape, value, role } = look.place;
  const field = singleChoice(look, optionsFor(look, shape.options ?? ONLY_NULL));
  const isSettled =
    (shape.constant ?? (!shape.options && [null])) && field.options.length === 1 && field.selected === 0;
  // A chooser names its branch's only value already, and `null` is nothing to look at.
  const isNull = look.place.kind === 'null' || (shape.types?.join() === 'null' && field.options.length === 1);
  const isChosen = look.place.resolved.choices.length > 0 && hasOneValue(look.place);
  if ((isNull || isChosen) && field.options.length === 1) {
    const clearable = isChosen
      ? role === 'optional' && field.clearable
      : role === 'optional' || value === undefined;
    return completed(field, { kind: 'enum', widget: 'none', hint: '', clearable });
  }
  const widget = pickWidget('enum', look.options.widget, field.options.length > MANY.select && 'search');
  return completed(field, {
    kind: 'enum',
    widget: isSettled && role !== 'optional' ? 'const' : widget,
    hint: widget === 'select' || widget === 'search' ? '' : field.hint,
    clearable:
      field.clearable && !(role !== 'optional' && indexOf(field.options, null) >= 0 && value !== null),
  });
}

export function booleanField(look: Look): BooleanField {
  const { place, options, settings } = look;
  const { value, shape } = place;
  const yesNo = [true, false].map((answer) => ({
    value: answer,
    title: settings.language.text(answer ? 'yes' : 'no'),
  }));
  const field = singleChoice(look, dressed(yesNo, options));
  const widget = pickWidget('boolean', options.widget);
  const isToggle = widget === 'checkbox' || widget === 'switch';
  // `false` satisfies `required`, so a mark would wrongly say "tick this".
  const mustAct = !isToggle || (shape.options?.length === 1 && shape.options[0]?.value === true);
  const { set } = field;
  const isBackAtRest = (next: unknown): boolean =>
    isToggle &&
    !!place.meta.edited &&
    value === !next &&
    next === (defaultOf(place.with(EMPTY_CELL)) ?? false);
  return completed(field, {
    kind: 'boolean',
    widget,
    set: (next) =>
      isBackAtRest(next) ? act(look, { type: 'set', reading: { value: next }, undone: true }) : set(next),
    showLabel:
      field.showLabel ||
      (isToggle &&
        typeof look.path.at(-1) === 'number' &&
        options.label !== false &&
        !place.resolved.choices.length),
    required: field.required && mustAct,
    mark: mustAct ? field.mark : undefined,
    hint: widget === 'select' ? '' : field.hint,
    undecided: value === undefined ? hintedDefault(look) === true : typeof value !== 'boolean',
  });
}

export function multiChoiceField(look: Look, list: readonly SchemaOption[]): MultiChoiceField {
  const { place, ui, settings } = look;
  const values = isArray(place.value) ? place.value : [];
  const itemUi = ui?.item?.(0, { value: undefined, isPosition: false, context: settings.context });
  const known = optionsFor(look, list, mergeOptions(look.options, itemUi?.options));
  const indexes = new Map(known.map(({ value }, index) => [fingerprint(value), index]));
  const options = [...known];
  const selected = values.map((value) => {
    const key = fingerprint(value);
    if (!indexes.has(key)) indexes.set(key, options.push(stray(value)) - 1);
    return indexes.get(key) as number;
  });
  const base = baseOf(look, allErrors(look.errors), true);
  const wanted =
    look.options.widget && /select|search/i.test(look.options.widget) ? 'multiselect' : look.options.widget;
  const widget = pickWidget(
    'multi',
    wanted,
    (known.length > MANY.checkboxes || !!look.options.optgroups) && 'multiselect',
  );
  return completed(base, {
    kind: 'multi',
    widget,
    options,
    selected: [...new Set(selected)],
    hint: widget === 'checkboxes' ? base.hint : '',
    clearable: canBeEmptied(look),
    pick(picked) {
      const chosen = new Set(picked.map((index) => fingerprint(options[index]?.value)));
      // The data follows the enum's order, however the options are shown.
      const inOrder = [...list, ...options.slice(known.length)].map(({ value }) => value);
      const value = settings.host.takeIn(inOrder.filter((one) => chosen.has(fingerprint(one))));
      act(look, { type: 'set', reading: { value }, undone: !picked.length && place.meta.edited });
    },
  });
}
