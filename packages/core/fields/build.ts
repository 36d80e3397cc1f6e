import { isArray, isContainer } from '../json/value.js';
import { itemOptions, multiChoiceOptions } from '../shape/entries.js';
import { annotation } from '../shape/options.js';
import { fitsType } from '../shape/types.js';
import { arrayField } from './array-field.js';
import { baseOf, canBeEmptied, liveDraft } from './base.js';
import { identities, sameSetting, sources } from './children.js';
import { booleanField, enumField, multiChoiceField } from './choice-fields.js';
import { choosersOf } from './choosers.js';
import type { BuildField, Look, Source } from './context.js';
import { allErrors } from './error-tree.js';
import { isHidden, lookOf } from './look.js';
import { objectField } from './object-field.js';
import { rowOf } from './row.js';
import { jsonField, numberField, stringField } from './text-fields.js';
import type { Field } from './types.js';
import { canonicalWidget } from './widget-names.js';

const sameSource = (a: Source, b: Source): boolean =>
  a.place.value === b.place.value &&
  a.place.meta === b.place.meta &&
  a.errors === b.errors &&
  sameSetting(a, b);

function listField(look: Look, wanted: string): Field {
  const { shape, value } = look.place;
  const asksForChoices = /^(checkboxes|multiselect|select)$/.test(wanted);
  const options = asksForChoices ? itemOptions(shape) : multiChoiceOptions(shape);
  if (options && wanted !== 'array') return multiChoiceField(look, options);
  const holdsFiles =
    annotation(shape.child(0).fixed, 'format') === 'data-url' ? wanted !== 'array' : /^files?$/.test(wanted);
  if (!holdsFiles || (isArray(value) && value.some(isContainer))) return arrayField(look, buildField);
  return {
    ...baseOf(look, allErrors(look.errors), true),
    kind: 'files',
    widget: 'files',
    clearable: canBeEmptied(look),
  };
}

function fieldOfKind(look: Look): Field {
  const { place, options, ui, previous } = look;
  const { kind, value } = place;
  const wanted = canonicalWidget(options.widget ?? '');
  // What the proper widget cannot show is shown as JSON, and stays so until the person leaves it.
  const isForeign = /^(object|array)$/.test(kind)
    ? value != null && !fitsType(value, kind)
    : kind !== 'enum' && isContainer(value);
  const isBeingMended =
    previous?.kind === 'json' &&
    !!liveDraft(place) &&
    (!!place.meta.draft?.problem || !place.meta.draft?.left);
  if (kind === 'json' || wanted === 'json' || isForeign || isBeingMended) return jsonField(look);
  if (kind === 'object' || ui?.layout) return objectField(look, buildField);
  if (kind === 'array') return listField(look, wanted);
  if (kind === 'string') return stringField(look);
  if (kind === 'boolean') return booleanField(look);
  return kind === 'enum' || kind === 'null' ? enumField(look) : numberField(look);
}

/** The field for a source: the previous one if nothing about it changed; nothing if it is hidden. */
export const buildField: BuildField = (source, previous) => {
  const earlier = previous && sources.get(previous);
  if (earlier && sameSource(earlier, source)) return previous as Field;
  const look = lookOf(source, previous);
  if (isHidden(look)) return undefined;
  const plain = fieldOfKind(look);
  const field: Field = Object.assign(plain, {
    choosers: choosersOf(look, plain),
    row: rowOf(look, plain),
  });
  // Handlers keep the look, which would otherwise keep every earlier version of the field.
  look.previous = undefined;
  sources.set(field, source);
  identities.set(field, source.identity);
  return field;
};
