import { deepEqual, isArray, isLocked, isObject, jsonText, toPointer } from '../../core/internal.js';
import { ownElements, type ContainerField, type Field } from '../../element/kit/index.js';
import { partsOf, setText } from './controls.js';
import { operate } from './operate.js';
import { settled, type Form } from './settle.js';

async function press(form: Form, pointer: string, action: string): Promise<boolean> {
  const [button] = ownElements(await form.host.focus.reveal(pointer), `[data-action=${action}]`);
  button?.click();
  await settled(form);
  return !!button;
}

const lengthAt = ({ host }: Form, pointer: string): number => {
  const value = host.fieldAt(pointer)?.value;
  return isArray(value) ? value.length : 0;
};

async function enterItems(form: Form, pointer: string, items: readonly unknown[]): Promise<void> {
  for (let length = lengthAt(form, pointer); length > items.length; length--)
    if (!(await press(form, `${pointer}/${length - 1}`, 'remove')))
      throw new Error(`The item at “${pointer}/${length - 1}” cannot be removed.`);
  for (const [index, item] of items.entries()) {
    if (!form.host.fieldAt(`${pointer}/${index}`)) await press(form, pointer, 'add');
    await enter(form, `${pointer}/${index}`, item);
  }
}

/** Opens an absent object, or makes a map's entry. */
async function addProperty(form: Form, { pointer, children }: ContainerField, key: string): Promise<void> {
  if (!(await press(form, pointer, 'add')) || form.host.fieldAt(pointer + toPointer([key]))) return;
  const known = new Set(children.map(({ id }) => id));
  const added = (form.host.fieldAt(pointer) as ContainerField).children.find(({ id }) => !known.has(id));
  const wrapper = added && (await form.host.focus.reveal(added.pointer));
  const input = partsOf(ownElements(wrapper, '[part~=key]')).find((part) => part.matches('input'));
  if (input) setText(input, key);
  await settled(form);
}

async function enterProperties(form: Form, pointer: string, value: object): Promise<void> {
  for (const [key, child] of Object.entries(value)) {
    const at = pointer + toPointer([key]);
    if (!form.host.fieldAt(at)) await addProperty(form, form.host.fieldAt(pointer) as ContainerField, key);
    await enter(form, at, child);
  }
}

async function enterLeaf(form: Form, field: Field, value: unknown): Promise<void> {
  const { host, element } = form;
  const wrapper = await host.focus.reveal(field.pointer);
  await host.focus.field(field.pointer);
  const controls = ownElements(wrapper, '[part~=control]');
  const isCleared = value === undefined && !('text' in field) && (await press(form, field.pointer, 'clear'));
  // Stars, a map or an editor: only its author knows how it is worked.
  if (!isCleared && !(await operate(form, field, controls, value))) field.set(value);
  await settled(form);
  const active = element.shadowRoot?.activeElement ?? element.ownerDocument.activeElement;
  (active as HTMLElement | null)?.blur();
  await element.updateComplete;
}

export async function enter(form: Form, pointer: string, value: unknown): Promise<void> {
  const field = form.host.fieldAt(pointer);
  if (field?.pointer !== pointer) throw new Error(`The form shows no field at “${pointer}”.`);
  if (field.kind === 'array' && isArray(value)) return enterItems(form, pointer, value);
  if (field.kind === 'object' && isObject(value)) return enterProperties(form, pointer, value);
  if (isLocked(field) && deepEqual(field.value, value)) return;
  if (isLocked(field)) throw new Error(`The field at “${pointer}” is disabled or read-only.`);
  if (!('children' in field)) return enterLeaf(form, field, value);
  if (value !== undefined || !(await press(form, pointer, 'clear')))
    throw new Error(`The ${field.kind} at “${pointer}” cannot take ${jsonText(value)}.`);
}
