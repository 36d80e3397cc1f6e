// Works the control of one value. Each function says whether it found a control that it knows.
import {
  deepEqual,
  displayText,
  isArray,
  isString,
  jsonText,
  toLocalInput,
  type SingleChoice,
} from '../../core/internal.js';
import type { Field, FieldOption, MultiChoiceField, TextField } from '../../element/kit/index.js';
import { click, isOn, partsOf, setText, tellChanged } from './controls.js';
import { settled, type Form } from './settle.js';

type ChoiceField = (Field & SingleChoice) | MultiChoiceField;

const TYPED =
  'textarea:not([aria-hidden]), input:not([aria-hidden], [type=hidden], [type=radio], [type=checkbox], [type=file], [type=color])';
const BOX = 'input[type=checkbox], input[type=radio], [role=checkbox], [role=switch], [role=radio]';
const DATES = { date: 'date', time: 'time', 'datetime-local': 'date-time' } as const;

const matching = (controls: readonly Element[], selector: string): HTMLElement[] =>
  partsOf(controls).filter((part) => part.matches(selector));

function textFor({ host }: Form, field: TextField, { type }: HTMLInputElement, value: unknown): string {
  if (value === undefined) return '';
  if (field.kind === 'json') return jsonText(value);
  const format = DATES[type as keyof typeof DATES];
  if (isString(value)) return (format && toLocalInput(format, value, host.store()?.language.clock)) || value;
  const isInWords = typeof value === 'number' && !/number|range/.test(type);
  return (isInWords ? host.store()?.language.number(value) : undefined) ?? displayText(value);
}

function type(form: Form, field: TextField, controls: readonly Element[], value: unknown): boolean {
  const [input, another] = matching(controls, TYPED) as HTMLInputElement[];
  const isSlider = input?.type === 'range';
  if (!input || another || (value === null && field.kind !== 'json') || (isSlider && value === undefined))
    return false;
  setText(input, textFor(form, field, input, value));
  return true;
}

/** The wanted options, each given by its value or else by its label. */
function optionsFor({ options, pointer, kind }: ChoiceField, value: unknown): FieldOption[] {
  const wanted = value === undefined ? [] : kind === 'multi' && isArray(value) ? value : [value];
  return wanted.map((one) => {
    const option =
      options.find((it) => deepEqual(it.value, one)) ?? options.find(({ label }) => label === one);
    if (!option || option.disabled) throw new Error(`The field at “${pointer}” offers no ${jsonText(one)}.`);
    return option;
  });
}

const reads = (element: Element, { label }: FieldOption): boolean =>
  element.textContent.trim() === label.trim();

function select(control: HTMLSelectElement, field: ChoiceField, wanted: readonly FieldOption[]): boolean {
  const all = [...control.options];
  const listed = all.filter(({ value }) => value !== '');
  const find = (option: FieldOption): HTMLOptionElement | undefined => {
    const named = listed.filter((one) => reads(one, option));
    const byPlace =
      listed.length === field.options.length ? listed[field.options.indexOf(option)] : undefined;
    return named.length === 1 ? named[0] : (all.find(({ value }) => value === option.value) ?? byPlace);
  };
  const chosen = wanted.length || control.multiple ? wanted.map(find) : [all.find(({ value }) => !value)];
  if (chosen.includes(undefined)) return false;
  if (control.multiple) for (const option of all) option.selected = chosen.includes(option);
  else control.selectedIndex = all.indexOf(chosen[0] as HTMLOptionElement);
  tellChanged(control);
  return true;
}

/** Opens a list that is no `select`, and clicks an option. The list may lie anywhere in the page. */
async function pickFromList(form: Form, controls: readonly Element[], option: FieldOption): Promise<boolean> {
  const [box] = matching(controls, '[role=combobox]');
  if (!box) return false;
  if (box.matches('input:not([readonly])')) setText(box, option.label);
  else if (!box.matches('[aria-expanded=true]')) click(box);
  await settled(form);
  const list = box.ownerDocument.getElementById(box.getAttribute('aria-controls') ?? '');
  const row = matching(list ? [list] : controls, '[role=option]').find((one) => reads(one, option));
  if (row) click(row);
  return !!row;
}

async function choose(
  form: Form,
  field: ChoiceField,
  controls: readonly Element[],
  value: unknown,
): Promise<boolean> {
  const wanted = optionsFor(field, value);
  const [native] = matching(controls, 'select');
  if (native) return select(native as HTMLSelectElement, field, wanted);
  const boxes = matching(controls, BOX);
  if (field.kind === 'boolean' && boxes.length === 1) {
    const [box] = boxes as [HTMLElement];
    if (wanted[0] && isOn(box) !== wanted[0].value) box.click();
    // A box that was never touched looks like `false`, and no click makes it that.
    else return deepEqual(field.value, wanted[0]?.value);
    return true;
  }
  const chosen = [field.selected].flat().map((index) => field.options[index]);
  const changes = (option: FieldOption): boolean =>
    wanted.includes(option) ? !chosen.includes(option) : field.kind === 'multi' && chosen.includes(option);
  for (const option of field.options.filter(changes)) {
    if (boxes.length === field.options.length) boxes[field.options.indexOf(option)]?.click();
    else if (!(await pickFromList(form, controls, option))) return false;
    await settled(form);
  }
  return wanted.length > 0 || field.kind === 'multi';
}

export async function operate(
  form: Form,
  field: Field,
  controls: readonly Element[],
  value: unknown,
): Promise<boolean> {
  if ('text' in field) return type(form, field, controls, value);
  if (!('options' in field)) return false;
  if (await choose(form, field, controls, value)) return true;
  const values = optionsFor(field, value).map((option) => option.value);
  field.set(field.kind === 'multi' && value !== undefined ? values : values[0]);
  return true;
}
