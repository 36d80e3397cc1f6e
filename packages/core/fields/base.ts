import { cached, deepEqual, displayText, isContainer, isObject, isString } from '../json/value.js';
import { annotation } from '../shape/options.js';
import type { Shape } from '../shape/shape.js';
import { defaultOf } from '../state/fill.js';
import type { Draft } from '../state/meta.js';
import type { BoundValue } from '../state/bound-value.js';
import { humanize } from '../text/humanize.js';
import type { FormError } from '../validation/types.js';
import { isForbidding } from '../validation/wording.js';
import { act } from './actions.js';
import type { FieldSetup } from './context.js';
import type { FieldBase } from './types.js';

/** The typed text, as long as nothing else has changed the value since. */
export const liveDraft = ({
  meta: { draft },
  value,
}: Pick<BoundValue, 'meta' | 'value'>): Draft | undefined =>
  draft && deepEqual(draft.value, value) ? draft : undefined;

/** A default that is not in the data is shown as a hint, unless the person has cleared it away. */
export const hintedDefault = ({ bound }: FieldSetup): unknown =>
  bound.value === undefined && !bound.meta.cleared ? defaultOf(bound) : undefined;

/** Loaded data that the field cannot hold is pointed out at once; the rest waits for the person. */
function isDue(error: FormError, { bound, settings }: FieldSetup): boolean {
  const { keyword } = error;
  const { touched, edited, placeholder, demanded } = bound.meta;
  // A time without its zone looks right, so nobody would think of leaving the field to find out.
  if (demanded || (keyword === 'format' && error.message === settings.language.text('input.zone')))
    return true;
  if (settings.showAllErrors || settings.urgent(error) || keyword === 'key' || keyword === 'propertyNames')
    return true;
  const isMisfit =
    /^(type|enum|const)$/.test(keyword) ||
    isForbidding(keyword) ||
    (/Of$/.test(keyword) && bound.kind === 'enum');
  if (isMisfit && !edited && !placeholder && !(bound.kind === 'boolean' && typeof bound.value === 'boolean'))
    return true;
  return settings.validateOn !== 'submit' && !!(touched || (edited && settings.validateOn === 'input'));
}

function messagesOf(errors: readonly FormError[], setup: FieldSetup): string[] {
  const due = errors.filter((error) => isDue(error, setup));
  // "Enter text" beside "Choose one of the options" would only confuse.
  const told =
    setup.bound.kind === 'enum' && due.length > 1 ? due.filter(({ keyword }) => keyword !== 'type') : due;
  // The store has translated the errors, but does not know a prefix that the UI schema gives.
  const reworded = (name: string): string | undefined => {
    const text = setup.options.i18n && setup.translate(`error.${name}`, undefined);
    return text && text !== `${setup.options.i18n}.error.${name}` ? text : undefined;
  };
  return [...new Set(told.map(({ keyword, message }) => reworded('custom') ?? reworded(keyword) ?? message))];
}

const writtenSchemas = new WeakMap<Shape, FieldBase['schema']>();
const writtenSchema = (shape: Shape): FieldBase['schema'] =>
  cached(writtenSchemas, shape, () =>
    shape.parts.reduceRight((under, { raw }) => (isObject(raw) ? { ...under, ...raw } : under), {}),
  );

function labelOf(setup: FieldSetup, isEntry: boolean): string {
  const { options, bound, path, itemLabel, settings } = setup;
  const key = path.at(-1);
  if (isEntry) return String(key);
  const title = options.title ?? (setup.sharesTitle ? undefined : annotation(bound.shape.outer, 'title'));
  const label =
    itemLabel ?? setup.translate('label', title ?? (isString(key) ? (options.keyText ?? humanize)(key) : ''));
  const isDeprecated =
    bound.shape.keyword('deprecated') === true && (options.deprecatedHandling ?? 'label') === 'label';
  return isDeprecated ? settings.language.text('deprecated', { label }) : label;
}

function descriptionOf({ options, bound: { shape }, translate }: FieldSetup, isLeaf: boolean): string {
  const written =
    annotation(shape.outer, 'description') ?? (isLeaf ? annotation(shape.parts, 'description') : undefined);
  return translate('description', options.description ?? written) ?? '';
}

/** What every kind of field has. `errors` are those that stand here and not at a child. */
export function baseOf(
  setup: FieldSetup,
  errors: readonly FormError[],
  isLeaf: boolean,
): Omit<FieldBase, 'widget'> {
  const { id, pointer, path, bound, options, inherited, settings } = setup;
  const { host, language } = settings;
  const { shape, role, value } = bound;
  const isEntry = !!setup.rights && isString(path.at(-1));
  const isUnobtainable = value === undefined && shape.keyword('readOnly') === true;
  const isRequired =
    !!(bound.option('required') ?? role === 'required') && (path.length > 0 || isLeaf) && !isUnobtainable;
  const isRetired = options.deprecatedHandling === 'disable' && shape.keyword('deprecated') === true;
  const label = labelOf(setup, isEntry);
  const messages =
    !errors.length || (options.hideError ?? inherited.hideError) ? [] : messagesOf(errors, setup);
  const preset = isLeaf ? hintedDefault(setup) : undefined;
  return {
    id,
    pointer,
    path,
    part: 'control',
    ui: options,
    schema: writtenSchema(shape),
    value: isLeaf && isContainer(value) ? host.handOut(value) : value,
    label: label || (isLeaf ? language.text('value') : ''),
    showLabel: options.label !== false && !!label && !isEntry && !(isLeaf && setup.rights),
    description: descriptionOf(setup, isLeaf),
    help: options.help ?? '',
    placeholder: options.placeholder ?? (preset === undefined ? '' : displayText(preset)),
    hint: preset === undefined ? '' : language.text('defaultHint', { value: displayText(preset) }),
    required: isRequired && !inherited.dormant,
    mark:
      isRequired && !options.hideRequiredMark && !settings.isReading
        ? inherited.dormant
          ? 'later'
          : 'required'
        : undefined,
    disabled:
      settings.disabled ||
      (inherited.forced?.disabled ?? options.disabled ?? (isRetired || inherited.disabled)),
    readonly:
      settings.readonly ||
      (inherited.forced?.readonly ??
        options.readonly ??
        (shape.keyword('readOnly') === true || inherited.readonly)),
    errors,
    messages,
    size: 1,
    errorCount: errors.length,
    shownErrorCount: messages.length,
    diagnostics: settings.faults.size
      ? shape.parts.flatMap((part) => settings.faults.get(part.pointer) ?? [])
      : [],
    choosers: [],
    clearable: false,
    set: (next) => act(setup, { type: 'set', reading: { value: host.takeIn(next) } }),
    demandErrors: () => act(setup, { type: 'touch', demand: true }),
    touch: () => act(setup, { type: 'touch' }),
  };
}

/** Adds to a field that nobody has seen yet. A spread would copy its thirty properties, at several times the cost. */
export const completed = <Whole extends object, Begun extends object>(
  begun: Begun,
  rest: NoInfer<Omit<Whole, keyof Begun> & Partial<Whole>>,
): Whole => Object.assign(begun, rest) as unknown as Whole;

/** Whether clearing would lead somewhere that the schema allows. */
export function canBeEmptied({ bound: { role, value, shape }, settings }: FieldSetup): boolean {
  if (role !== 'optional') return value !== null && shape.isNullable;
  return value !== undefined && !(value === null && settings.empty === 'null' && shape.isNullable);
}

/** A control that belongs to a field without being its value: a chooser, a name input, a part of a date. */
export function accessory(
  owner: Omit<FieldBase, 'widget'>,
  part: FieldBase['part'],
  name: string,
  label: string,
): Omit<FieldBase, 'widget'> {
  const { pointer, path, schema, value, disabled, readonly, set, touch, demandErrors } = owner;
  return {
    ...{ pointer, path, schema, value, disabled, readonly, set, touch, demandErrors },
    ...{ size: 1, errorCount: 0, shownErrorCount: 0, diagnostics: [], choosers: [] },
    id: `${owner.id}-${name}`,
    part,
    label,
    ui: {},
    showLabel: false,
    description: '',
    help: '',
    placeholder: '',
    hint: '',
    required: false,
    mark: undefined,
    errors: [],
    messages: [],
    clearable: false,
  };
}

/** Whether the person may not change it. */
export const isLocked = ({ disabled, readonly }: Pick<FieldBase, 'disabled' | 'readonly'>): boolean =>
  disabled || readonly;
