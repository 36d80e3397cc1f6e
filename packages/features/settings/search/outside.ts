// Fields for values inside an object that is absent and closed, which the field tree does not hold.
import { buildField } from '../../../core/fields/build.js';
import { childSource, inheritFrom, sources } from '../../../core/fields/children.js';
import type { FieldSetup, FieldSource } from '../../../core/fields/context.js';
import { isHidden, setupOf } from '../../../core/fields/setup.js';
import { fromPointer, trailTo } from '../../../core/internal.js';
import type { Field } from '../../../element/kit/index.js';

export const isClosed = (field: Field): boolean =>
  field.kind === 'object' && !field.children.length && field.value == null;

export function propertySource(parent: FieldSetup, key: string): FieldSource {
  const { options, inherited, bound, ui } = parent;
  const disabled = options.disabled ?? inherited.disabled;
  const readonly = options.readonly ?? (bound.shape.keyword('readOnly') === true || inherited.readonly);
  return {
    ...childSource(parent, key, inheritFrom(parent, { disabled, readonly }), key),
    ui: ui?.property?.(key, false),
  };
}

/** The field at `pointer`, in the tree or not. Its first edit makes the objects around it, as any field's does. */
export function fieldAnywhere(root: Field, pointer: string, previous?: Field): Field | undefined {
  const nearest = trailTo(root, pointer).at(-1) as Field;
  if (nearest.pointer === pointer) return nearest;
  let source = isClosed(nearest) ? sources.get(nearest) : undefined;
  for (const key of fromPointer(pointer).slice(nearest.path.length)) {
    const setup = source && setupOf(source, undefined);
    source =
      setup?.bound.shape.members.named.has(key) && !isHidden(setup) ? propertySource(setup, key) : undefined;
  }
  return source && buildField(source, previous);
}
