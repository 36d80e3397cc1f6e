import { appendPointer } from '../../core/json/pointer.js';
import { isArray, isObject, own, valueAt, type JsonObject } from '../../core/json/value.js';
import {
  assertWithinLimits,
  listOf,
  nearest,
  quote,
  SourceError,
  without,
  wrongKind,
  type FormSource,
  type Schema,
} from '../source.js';
import { IN_PLACE, mapSubschemas, withNumericBounds } from '../subschemas.js';
import { AS_TEXT, BOUNDS, digitsForm, numberForm, PLAIN_TYPES, WRAPPED } from './forms.js';
import { NUMERIC, Place, typesOf } from './place.js';
import { digitsOf, readValue } from './values.js';

const BSON_TYPES = [...Object.keys(PLAIN_TYPES), ...NUMERIC, 'number', ...Object.keys(WRAPPED)];
const NUMBER_KEYWORD = /^((exclusiveM|m)(in|ax)(imum|Length|Items|Properties)|multipleOf)$/;

/** The `$jsonSchema` of a validator, of a collection's options, or of an entry of `listCollections`. */
export function jsonSchemaOf(given: unknown): JsonObject {
  assertWithinLimits('validator', given);
  const validator = valueAt(given, ['options', 'validator']) ?? own(given, 'validator') ?? given;
  const found = [validator, ...listOf(own(validator, '$and'))]
    .map((part) => own(part, '$jsonSchema'))
    .filter(isObject);
  if (found.length > 1) return { bsonType: 'object', allOf: found };
  if (found[0]) return found[0];
  if (isObject(validator) && !validator.$schema && (validator.bsonType ?? validator.properties))
    return validator;
  throw wrongKind(validator, 'a MongoDB validator', '$jsonSchema');
}

function checkKeywords(schema: JsonObject, pointer: string): void {
  if (schema.$ref !== undefined) throw new SourceError(`MongoDB does not support "$ref", at "${pointer}".`);
  const unknown = typesOf(schema).find((type) => !BSON_TYPES.includes(type));
  if (unknown === undefined) return;
  const message = `${quote(unknown)} at "${pointer}/${schema.bsonType ? 'bsonType' : 'type'}" is not a BSON type.`;
  throw new SourceError(message, nearest(unknown, BSON_TYPES));
}

/** The alternatives that a schema's types give. */
function formsOf(source: JsonObject, plain: JsonObject, place: Place): Schema[] {
  const { textType } = place;
  const types = typesOf(source);
  const isDigits = textType === 'long' || textType === 'decimal';
  // A branch that only sets a bound concerns the text of a long too.
  if (!types.length && isDigits && Object.keys(BOUNDS).some((keyword) => keyword in plain))
    return [without(digitsForm(textType, source), ['not'])];
  const numeric = types.filter((type) => NUMERIC.includes(type));
  return [...new Set(types)].flatMap<Schema>((type) => {
    if (type === textType && type !== 'string')
      return isDigits ? digitsForm(type, source) : (AS_TEXT[type] ?? []);
    if (numeric.includes(type)) return type === numeric[0] ? numberForm(numeric, place, plain) : [];
    return WRAPPED[type] ?? { type: PLAIN_TYPES[type] };
  });
}

function withForms(schema: Schema, forms: readonly Schema[]): Schema {
  const [first] = forms;
  if (!first) return schema;
  const clashes = (form: Schema): boolean =>
    Object.keys(form).some((keyword) => keyword in schema && schema[keyword] !== form[keyword]);
  const isPlain = (form: Schema): boolean => Object.keys(form).join() === 'type';
  const titled = (form: Schema): Schema => {
    const [inner] = Object.values((form.properties ?? {}) as Record<string, Schema>);
    return inner?.title ? { title: inner.title, ...form } : form;
  };
  let form = first;
  if (forms.length > 1)
    form = forms.every(isPlain) ? { type: forms.map(({ type }) => type) } : { anyOf: forms.map(titled) };
  return clashes(form) ? { ...schema, allOf: [form, ...listOf(schema.allOf)] } : { ...form, ...schema };
}

/** Converts a `$jsonSchema`. `converted` gets each subschema's counterpart. */
export function convert(
  written: unknown,
  place: Place,
  pointer: string,
  converted: Map<unknown, Schema>,
): unknown {
  if (!isObject(written)) return written;
  checkKeywords(written, pointer);
  const source = withNumericBounds(written);
  // These are about strings, not about the text that stands for an id or a date.
  const idle = place.textType && place.textType !== 'string' ? ['pattern', 'minLength', 'maxLength'] : [];
  const plain = mapSubschemas(without(source, ['bsonType', 'type', ...idle]), (subschema, keyword, key) => {
    const isChild = keyword === 'properties' || keyword === 'items';
    const inner = IN_PLACE.test(keyword) ? place : isChild ? place.child(key ?? 0) : new Place([subschema]);
    const at = appendPointer(pointer, keyword);
    return convert(subschema, inner, key === undefined ? at : appendPointer(at, key), converted);
  });
  for (const [keyword, value] of Object.entries(plain))
    if (NUMBER_KEYWORD.test(keyword)) plain[keyword] = Number(digitsOf(value) ?? value);
  if (isArray(source.enum))
    plain.enum = source.enum.map((value) => readValue(value, place, `${pointer}/enum`));
  const schema = withForms(plain, formsOf(source, plain, place));
  converted.set(written, schema);
  return schema;
}

/** Whether the id that a driver gives to a new document would pass. */
const acceptsObjectId = ({ types, schemas }: Place): boolean =>
  (!types.size || types.has('objectId')) && !schemas.some((schema) => schema.enum);

function withOptionalId(schema: Schema): Schema {
  const copy = mapSubschemas(schema, (part, keyword) =>
    /^(all|any|one)Of$/.test(keyword) && isObject(part) ? withOptionalId(part) : part,
  );
  if (isArray(copy.required)) copy.required = copy.required.filter((name) => name !== '_id');
  return copy;
}

/** A form for the documents of a collection. Its data is plain JSON: see `fromExtendedJson`. */
export function fromMongo(validator: unknown): FormSource {
  const source = jsonSchemaOf(validator);
  const place = new Place([source]);
  const schema: Schema = { type: 'object', ...(convert(source, place, '/$jsonSchema', new Map()) as Schema) };
  return { schema: acceptsObjectId(place.child('_id')) ? withOptionalId(schema) : schema };
}
