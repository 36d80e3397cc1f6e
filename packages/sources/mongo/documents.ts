import { appendPointer } from '../../core/json/pointer.js';
import { entriesOf, isArray, isObject, isString, own, type JsonObject } from '../../core/json/value.js';
import { compileSchema } from '../../core/schema/compile.js';
import type { SchemaNode } from '../../core/schema/node.js';
import { Evaluator } from '../../core/validation/evaluator.js';
import { assertWithinLimits, quote, SourceError, type Schema } from '../source.js';
import { Place } from './place.js';
import { convert, jsonSchemaOf } from './schema.js';
import { isWrapper, readValue, wrapDate, wrapNumber, wrapText } from './values.js';

function assertDocument(value: unknown): asserts value is JsonObject {
  assertWithinLimits('document', value);
  if (!isObject(value))
    throw new SourceError(`A document must be an object.${isString(value) ? ' Parse the text first.' : ''}`);
}

/** The form's data for a document in Extended JSON, canonical or relaxed. */
export function fromExtendedJson(validator: unknown, document: unknown): Record<string, unknown> {
  assertDocument(document);
  return readValue(document, new Place([jsonSchemaOf(validator)]), '') as Record<string, unknown>;
}

/** The document for the form's data, in canonical Extended JSON. */
export function toExtendedJson(validator: unknown, data: unknown): Record<string, unknown> {
  assertDocument(data);
  const source = jsonSchemaOf(validator);
  const root = new Place([source]);
  const converted = new Map<unknown, Schema>();
  convert(source, root, '/$jsonSchema', converted);
  const nodes = new Map<unknown, SchemaNode>();
  const evaluator = new Evaluator({ formats: true });
  function accepts(branch: JsonObject, value: unknown): boolean {
    const node = nodes.get(branch) ?? compileSchema(converted.get(branch));
    nodes.set(branch, node);
    return evaluator.accepts(node, value);
  }

  /** `schemas` are those of the alternatives that the data is in: one may want 5 as an int, one as a double. */
  function write(value: unknown, place: Place, schemas: readonly unknown[], pointer: string): unknown {
    const narrowed = new Place(schemas, (branch) => accepts(branch, value));
    const checked = (result: unknown, type: unknown): unknown => {
      if (result !== undefined) return result;
      throw new SourceError(
        `${quote(value).slice(0, 80)} at "${pointer}" cannot be stored as ${String(type)}.`,
      );
    };
    if (isString(value)) return checked(wrapText(value, place.textType), place.textType);
    if (typeof value === 'number') {
      const { numeric } = narrowed.numeric.length ? narrowed : place;
      return checked(wrapNumber(value, numeric), numeric.join(' or '));
    }
    if (isWrapper(value)) {
      const [date, regex] = [own(value, '$date'), own(value, '$regularExpression')];
      if (isObject(regex)) return { $regularExpression: { ...regex, options: regex.options ?? '' } };
      return isString(date) ? checked(wrapDate(date), 'date') : value;
    }
    const child = (item: unknown, key: string | number): unknown =>
      write(item, place.child(key), narrowed.below(key), appendPointer(pointer, key));
    if (isArray(value)) return value.map(child);
    return isObject(value)
      ? Object.fromEntries(entriesOf(value).map(([key, item]) => [key, child(item, key)]))
      : value;
  }

  return write(data, root, [source], '') as Record<string, unknown>;
}
