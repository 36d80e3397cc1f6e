import { sources } from '../../core/fields/children.js';
import { displayText, fieldsIn } from '../../core/internal.js';
import type { Meta } from '../../core/state/meta.js';
import type { Field, FormNode } from '../../element/kit/index.js';

/** What the form remembers about a field's value. */
export const metaOf = (node: FormNode): Meta => sources.get(node)?.bound.meta ?? {};

/** The fields directly in a container, whatever sections they stand in. */
export const ownFields = (parent: FormNode): Field[] =>
  'children' in parent
    ? parent.children.flatMap((child) => (child.kind === 'section' ? ownFields(child) : child))
    : [];

export const isSecret = ({ widget, schema }: Field): boolean =>
  widget === 'password' || schema.writeOnly === true;

/** A value as its control shows it. A group, a file and a secret have no such text. */
export function valueText(field: Field): string {
  if (field.value === undefined || 'children' in field || isSecret(field) || /^file/.test(field.widget))
    return '';
  if (!('options' in field)) return displayText(field.value);
  return [field.selected]
    .flat()
    .map((index) => field.options[index]?.label ?? '')
    .join(', ');
}

const texts = new WeakMap<FormNode, string>();

/** All that a node says, for find-in-page. */
export function allText(node: FormNode): string {
  const text =
    texts.get(node) ??
    fieldsIn(node)
      .map((field) => `${field.label} ${valueText(field)} ${field.description}`)
      .join('\n');
  texts.set(node, text);
  return text;
}
