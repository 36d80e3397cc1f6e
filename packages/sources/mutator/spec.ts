import {
  entriesOf,
  isArray,
  isObject,
  isString,
  keysOf,
  own,
  type JsonObject,
} from '../../core/json/value.js';
import { assertWithinLimits, listOf, nearest, quote, SourceError, wrongKind } from '../source.js';

const OPERATIONS = ['create', 'update', 'delete'];

export interface Mutator {
  readonly spec: JsonObject;
  readonly operation: string;
  /** What the person gives. */
  readonly attributes: ReadonlyMap<string, JsonObject>;
  /** What the server makes. */
  readonly generated: ReadonlyMap<string, JsonObject>;
}

const operationName = (name: unknown): unknown => (name === 'insert' ? 'create' : name);

/** The entries of an attribute's list, under either of its names, that count for this operation. */
export function entriesFor(operation: string, ...lists: unknown[]): unknown[] {
  return lists.flatMap(listOf).filter((entry) => {
    const operations = listOf(own(entry, 'operations')).map(operationName);
    return entry != null && (!operations.length || operations.includes(operation));
  });
}

function isGenerated(name: string, attribute: JsonObject, operation: string): boolean {
  const isSerial = attribute.type === 'id' && (attribute.primaryKey ?? name === 'id') === true;
  if (attribute.deleteKey === true || (isSerial && operation === 'create')) return true;
  // Changing the case of a value still needs the value.
  const onlyAdjusts = (generation: unknown): boolean =>
    /^(lower|upper)case$/.test(String(own(generation, 'type'))) &&
    (own(generation, 'source') ?? name) === name;
  return !entriesFor(operation, attribute.generations, attribute.generators).every(onlyAdjusts);
}

function attributesOf(spec: JsonObject, model: unknown): [string, JsonObject][] {
  const { attributes, overrideAttributes, schema } = spec;
  const ofModel = own(model, 'attributes');
  const written = isArray(attributes)
    ? attributes.map((one) => (isString(one) ? [one] : [String(own(one, 'name')), one]) as [string, unknown?])
    : entriesOf(attributes);
  const names = new Set(written.map(([name]) => name));
  return [...written, ...entriesOf(overrideAttributes).filter(([name]) => !names.has(name))].map(
    ([name, attribute]) => {
      const layers = [own(ofModel, name), attribute, own(overrideAttributes, name)].filter(isObject);
      if (layers.length || own(own(schema, 'properties'), name))
        return [name, Object.assign({}, ...layers) as JsonObject];
      const advice = model ? '' : ' Give the spec of its model as the option "model".';
      throw new SourceError(
        `The attribute ${quote(name)} is not defined.${advice}`,
        nearest(name, keysOf(ofModel)),
      );
    },
  );
}

export function readMutator(spec: unknown, model: unknown): Mutator {
  assertWithinLimits('spec', spec);
  if (isObject(spec) && spec.attributes && isString(spec.type) && spec.type !== 'mutator')
    throw new SourceError(`This is a spec of the type ${quote(spec.type)}, not "mutator".`);
  if (!isObject(spec) || !isString(spec.dbOp)) throw wrongKind(spec, 'a mutator spec', 'dbOp');
  const operation = String(operationName(spec.dbOp));
  if (!OPERATIONS.includes(operation)) {
    const message = `The dbOp ${quote(spec.dbOp)} is unknown: it is create, update or delete.`;
    throw new SourceError(message, nearest(operation, [...OPERATIONS, 'insert']));
  }
  if (typeof (spec.attributes ?? spec.schema) !== 'object')
    throw wrongKind(spec, 'a mutator spec', 'attributes');
  const all = attributesOf(spec, model);
  const generated = new Map(all.filter(([name, attribute]) => isGenerated(name, attribute, operation)));
  return { spec, operation, generated, attributes: new Map(all.filter(([name]) => !generated.has(name))) };
}
