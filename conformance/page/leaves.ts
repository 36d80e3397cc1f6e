import type { FormDriver } from '../../test/support/form-driver.js';
import { allFields, isVisible, ownHooks } from '../../test/support/hooks.js';
import { childPointer, isContainer } from './json.js';

export interface Leaves {
  proper: number;
  /** Pointers of values that lie in the JSON text fallback. */
  asJson: string[];
  /** Pointers of values that no visible field holds, even after `focusField`. */
  unseen: string[];
}

/** Finds in the DOM the widget that holds each scalar, empty array and empty object of the data. */
export async function placeLeaves(form: FormDriver, data: unknown) {
  const leaves: Leaves = { proper: 0, asJson: [], unseen: [] };
  // Printing mounts every field at once, which is far quicker than visiting thousands in turn.
  dispatchEvent(new Event('beforeprint'));
  await form.element.updateComplete;
  let fields = fieldsByPointer(form);
  for (const pointer of leafPointers(data, '')) {
    if (!holderOf(pointer, fields)) {
      await form.element.focusField(pointer);
      await form.element.updateComplete;
      fields = fieldsByPointer(form);
    }
    const widget = holderOf(pointer, fields)?.dataset.widget;
    if (!widget) leaves.unseen.push(pointer);
    else if (widget === 'json') leaves.asJson.push(pointer);
    else leaves.proper++;
  }
  return leaves;
}

function leafPointers(value: unknown, pointer: string): string[] {
  const entries = isContainer(value) ? Object.entries(value) : [];
  if (entries.length === 0) return [pointer];
  return entries.flatMap(([key, child]) => leafPointers(child, childPointer(pointer, key)));
}

function fieldsByPointer(form: FormDriver) {
  return new Map(allFields(form.element).map((field) => [field.dataset.pointer, field]));
}

/** The value's own field, or the one above it whose control holds it: a multi-choice, or the chooser of a tag. */
function holderOf(pointer: string, fields: Map<string, HTMLElement>) {
  let nearest = pointer;
  while (nearest !== '' && !fields.has(nearest)) nearest = nearest.slice(0, nearest.lastIndexOf('/'));
  const field = fields.get(nearest);
  if (!isVisible(field)) return undefined;
  const isTag =
    nearest === pointer.slice(0, pointer.lastIndexOf('/')) && ownHooks(field, '[part~=branch]').length > 0;
  return nearest === pointer || isTag || ownHooks(field, '[part~=control]').length > 0 ? field : undefined;
}
