import { isArray, isContainer } from '../json/value.js';
import { itemOptions, multiChoiceOptions } from '../shape/entries.js';
import { annotation } from '../shape/options.js';
import { fitsType } from '../shape/types.js';
import { arrayField } from './array-field.js';
import { baseOf, canBeEmptied, liveDraft } from './base.js';
import { identities, sameSetting, sources } from './children.js';
import { booleanField, enumField, multiChoiceField } from './choice-fields.js';
import { choosersOf } from './choosers.js';
import type { BuildField, FieldSetup, FieldSource } from './context.js';
import { allErrors } from './error-tree.js';
import { isHidden, setupOf } from './setup.js';
import { objectField } from './object-field.js';
import { rowOf } from './row.js';
import { jsonField, numberField, stringField, suggestionsOf } from './text-fields.js';
import type { Field } from './types.js';
import { canonicalWidget } from './widget-names.js';

const sameSource = (a: FieldSource, b: FieldSource): boolean =>
  a.bound.value === b.bound.value &&
  a.bound.meta === b.bound.meta &&
  a.errors === b.errors &&
  sameSetting(a, b);

function listField(setup: FieldSetup, wanted: string): Field {
  const { shape, value } = setup.bound;
  if (wanted === 'tags' && !shape.positions) {
    const item = setup.bound.child(0);
    const closed = itemOptions(shape);
    const list = closed ?? suggestionsOf({ ...setup, bound: item }).map((value) => ({ value }));
    if (!/object|array|boolean/.test(item.kind))
      return Object.assign(multiChoiceField(setup, list), { isClosed: !!closed });
  }
  const asksForChoices = /^(checkboxes|multiselect|select)$/.test(wanted);
  const options = asksForChoices ? itemOptions(shape) : multiChoiceOptions(shape);
  if (options && wanted !== 'array') return multiChoiceField(setup, options);
  const holdsFiles =
    annotation(shape.child(0).fixed, 'format') === 'data-url' ? wanted !== 'array' : /^files?$/.test(wanted);
  if (!holdsFiles || (isArray(value) && value.some(isContainer))) return arrayField(setup, buildField);
  return {
    ...baseOf(setup, allErrors(setup.errors), true),
    kind: 'files',
    widget: 'files',
    clearable: canBeEmptied(setup),
  };
}

function fieldOfKind(setup: FieldSetup): Field {
  const { bound, options, ui, previous } = setup;
  const { kind, value } = bound;
  const wanted = canonicalWidget(options.widget ?? '');
  // What the proper widget cannot show is shown as JSON, and stays so until the person leaves it.
  const isForeign = /^(object|array)$/.test(kind)
    ? value != null && !fitsType(value, kind)
    : kind !== 'enum' && isContainer(value);
  const isBeingMended =
    previous?.kind === 'json' &&
    !!liveDraft(bound) &&
    (!!bound.meta.draft?.problem || !bound.meta.draft?.left);
  if (kind === 'json' || wanted === 'json' || isForeign || isBeingMended) return jsonField(setup);
  if (kind === 'object' || ui?.layout) return objectField(setup, buildField);
  if (kind === 'array') return listField(setup, wanted);
  if (kind === 'string') return stringField(setup);
  if (kind === 'boolean') return booleanField(setup);
  return kind === 'enum' || kind === 'null' ? enumField(setup) : numberField(setup);
}

/** The field for a source: the previous one if nothing about it changed; nothing if it is hidden. */
export const buildField: BuildField = (source, previous) => {
  const earlier = previous && sources.get(previous);
  if (earlier && sameSource(earlier, source)) return previous as Field;
  const setup = setupOf(source, previous);
  if (isHidden(setup)) return undefined;
  const plain = source.errors.maker?.(setup, fieldOfKind) ?? fieldOfKind(setup);
  const field: Field = Object.assign(plain, {
    choosers: choosersOf(setup, plain),
    row: rowOf(setup, plain),
  });
  // Handlers keep the setup, which would otherwise keep every earlier version of the field.
  setup.previous = undefined;
  sources.set(field, source);
  identities.set(field, source.identity);
  return field;
};
