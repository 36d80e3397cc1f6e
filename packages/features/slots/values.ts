// Carries a value between a field and the page's plain controls.
import { deepEqual, displayText, isLocked, isString } from '../../core/internal.js';
import type { Field, FieldOption } from '../../element/kit/index.js';
import { lend } from './controls.js';

type Input = HTMLInputElement;

const isBox = (input: Input, { kind }: Field): boolean =>
  input.localName === 'input'
    ? /^(checkbox|radio)$/.test(input.type)
    : kind === 'boolean' && 'checked' in input;

const isToggle = (input: Input, field: Field): boolean =>
  field.kind === 'boolean' && isBox(input, field) && input.type !== 'radio';

/** These hold a number with a point, whatever the language. */
const isNumeric = ({ type }: Input): boolean => /^(number|range)$/.test(type);

const optionsOf = (input: Input): HTMLOptionElement[] | undefined =>
  input instanceof HTMLSelectElement ? [...input.options] : undefined;

/** What the `value` of a control, an option or a box is, where that stands for the field's value. */
function textsOf(field: Field): string[] {
  const values =
    field.kind === 'multi' ? field.selected.map((index) => field.options[index]?.value) : [field.value];
  return values.flatMap((value) => (value === undefined ? [] : displayText(value)));
}

function shownIn(input: Input, field: Field): unknown {
  const { value } = field;
  if (
    !input.matches('input, textarea') &&
    !('text' in field && isString(input.value)) &&
    field.kind !== 'enum'
  )
    return value;
  if ('text' in field && !(isNumeric(input) && typeof value === 'number')) return field.text;
  return value == null ? '' : displayText(value);
}

export function write(inputs: readonly Input[], field: Field): void {
  const texts = textsOf(field);
  for (const input of inputs) {
    const options = optionsOf(input);
    const canBeReadOnly = 'text' in field && !options && !isBox(input, field) && input.type !== 'range';
    lend(input, {
      disabled: (canBeReadOnly ? field.disabled : isLocked(field)) ? '' : undefined,
      readonly: canBeReadOnly && field.readonly ? '' : undefined,
    });
    if (isBox(input, field))
      input.checked = isToggle(input, field) ? field.value === true : texts.includes(input.value);
    else if (options && input.multiple) for (const one of options) one.selected = texts.includes(one.value);
    else if (options) input.value = texts[0] ?? '';
    else if (input.type !== 'file') writeValue(input, field);
  }
}

/** A value that is set again would move the caret, or wipe a half-typed number or date. */
function writeValue(input: Input, field: Field): void {
  const shown = shownIn(input, field);
  const isSame =
    isNumeric(input) && input.value ? Number(input.value) === field.value : deepEqual(input.value, shown);
  if (!isSame) input.value = shown as string;
}

const indexIn = (options: readonly FieldOption[], text: unknown): number => {
  const exact = options.findIndex(({ value }) => value === text);
  return exact < 0 ? options.findIndex(({ value }) => displayText(value) === text) : exact;
};

/** Enters what `input`, one of the field's `inputs`, holds now. */
export function read(input: Input, inputs: readonly Input[], field: Field, decimalMark: string): void {
  const value: unknown = isBox(input, field) && !input.checked ? '' : input.value;
  if (isToggle(input, field)) {
    if (input.checked !== (field.value === true)) field.set(input.checked);
  } else if (field.kind === 'multi' && isString(value)) {
    const boxes = optionsOf(input) ?? inputs;
    const isOn = (box: HTMLOptionElement | Input): boolean =>
      'selected' in box ? box.selected : box.checked;
    const offered = new Map(boxes.map((box) => [indexIn(field.options, box.value), isOn(box)]));
    // A chosen value that the page has no box for stays.
    const picked = [...field.options.keys()].filter(
      (index) => offered.get(index) ?? field.selected.includes(index),
    );
    if (!deepEqual(picked, field.selected)) field.pick(picked);
  } else if ('options' in field && field.kind !== 'multi' && isString(value)) {
    const option = field.options[indexIn(field.options, value)];
    const next = option ? option.value : value || undefined;
    if (!deepEqual(next, field.value)) field.set(next);
  } else if ('text' in field && isString(value)) {
    const text = isNumeric(input) && field.kind === 'number' ? value.replace('.', decimalMark) : value;
    if (text !== field.text || !text) field.input(text, { incomplete: !!input.validity?.badInput });
  } else if (!deepEqual(value, field.value)) field.set(value ?? undefined);
}
