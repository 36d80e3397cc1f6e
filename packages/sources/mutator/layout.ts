import { fromPointer } from '../../core/json/pointer.js';
import { isArray, isObject, isString, type JsonObject } from '../../core/json/value.js';
import { listOf, type Schema } from '../source.js';

/** The attribute that a control of JSON Forms is about. */
const attributeOf = ({ scope }: JsonObject): string | undefined =>
  isString(scope) ? fromPointer(scope)[1] : undefined;

/** The element type of each attribute that a layout shows. */
export function controlsIn(element: unknown, found = new Map<string, unknown>()): Map<string, unknown> {
  if (!isObject(element)) return found;
  const name = attributeOf(element);
  if (name !== undefined) found.set(name, element.type);
  for (const child of listOf(element.elements)) controlsIn(child, found);
  return found;
}

/** A layout without the controls of these attributes, and without the groups that this empties. */
export function pruned(element: unknown, isGone: (name: string) => boolean): Schema | undefined {
  if (!isObject(element)) return undefined;
  const name = attributeOf(element);
  if (name !== undefined && isGone(name)) return undefined;
  if (element.type === 'ENUM') return { ...element, type: 'lens-enum' };
  if (!isArray(element.elements)) return element;
  const elements = element.elements.flatMap((child) => pruned(child, isGone) ?? []);
  return elements.length ? { ...element, elements } : undefined;
}
