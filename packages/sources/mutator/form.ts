import { appendPointer } from '../../core/json/pointer.js';
import {
  entriesOf,
  isObject,
  isString,
  JSON_TYPES,
  keysOf,
  own,
  type JsonObject,
} from '../../core/json/value.js';
import {
  compact,
  listOf,
  nearest,
  quote,
  SourceError,
  without,
  type FormSource,
  type Schema,
} from '../source.js';
import { controlsIn, pruned } from './layout.js';
import { keywordsOf, rulesOf, type Rule } from './rules.js';
import { entriesFor, readMutator } from './spec.js';

export interface MutatorOptions {
  /** The model's spec, for a mutator that only names its attributes. */
  readonly model?: unknown;
}

const TYPES: Readonly<Record<string, Schema>> = {
  id: { type: 'integer' },
  uuid: { type: 'string', format: 'uuid' },
  ulid: { type: 'string', pattern: '^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$' },
  string: { type: 'string' },
  text: { type: 'string', 'ui:widget': 'textarea' },
  integer: { type: 'integer' },
  decimal: { type: 'number' },
  number: { type: 'number' },
  boolean: { type: 'boolean' },
  date: { type: 'string', format: 'date' },
  timestamp: { type: 'string', format: 'date-time' },
  datetime: { type: 'string', format: 'date-time' },
  json: {},
  jsonb: {},
  object: { type: 'object' },
};

/** A calendar writes its own format, whatever the column holds. */
const CALENDARS: Readonly<Record<string, string>> = {
  'lens-calendar': 'date',
  'lens-calendar-date-time': 'date-time',
};

function typeKeywords(name: string, type: unknown): Schema {
  const keywords = type === undefined ? { type: 'string' } : own(TYPES, String(type));
  if (keywords) return keywords as Schema;
  const message = `The attribute ${quote(name)} has the unknown type ${quote(type)}.`;
  throw new SourceError(message, nearest(String(type), Object.keys(TYPES)));
}

/** An attribute's keywords, under what the spec's own schema shows for it. */
function baseSchema(name: string, attribute: JsonObject, shown: JsonObject, control: unknown): Schema {
  const hasJsonType = [shown.type].flat().every((type) => JSON_TYPES.some((known) => known === type));
  // The spec's own schema may say how to show a type that is unknown here.
  const ofType = hasJsonType
    ? ((own(TYPES, String(attribute.type)) ?? {}) as Schema)
    : typeKeywords(name, attribute.type ?? shown.type);
  const type = hasJsonType ? shown.type : ofType.type;
  const options = [shown.options, attribute.options].map(listOf).find((list) => list.length);
  const oneOf = options?.map((option) =>
    isObject(option) ? compact({ const: option.const, title: option.title }) : { const: option },
  );
  const isChoice = !!(oneOf ?? shown.enum ?? shown.oneOf);
  const schema = compact({
    title: attribute.label,
    ...(type === ofType.type && !isChoice && ofType),
    ...without(shown, ['options']),
    // The options say what the values are, and are not always of the column's type.
    type: oneOf && type !== 'array' ? undefined : type,
  });
  const format = own(CALENDARS, String(control));
  if (format && type === 'string') schema.format = format;
  if (!oneOf || shown.enum || shown.oneOf) return schema;
  return type === 'array' ? { ...schema, items: { oneOf }, uniqueItems: true } : { ...schema, oneOf };
}

function withRule(schema: Schema, rule: Rule, type: unknown): Schema {
  const keywords =
    rule.name === 'required' && schema.type === 'string' ? { minLength: 1 } : keywordsOf(rule, type);
  const names = Object.keys(keywords);
  if (!names.length) return schema;
  const messages = rule.message && Object.fromEntries(names.map((keyword) => [keyword, rule.message]));
  // A second pattern, say, needs a subschema of its own to keep its message.
  if (
    isString(schema.errorMessage) ||
    names.some((keyword) => (schema[keyword] ?? keywords[keyword]) !== keywords[keyword])
  )
    return { ...schema, allOf: [...listOf(schema.allOf), compact({ ...keywords, errorMessage: messages })] };
  return {
    ...schema,
    ...keywords,
    ...(messages && { errorMessage: { ...(schema.errorMessage as object), ...messages } }),
  };
}

/** The spec's layout, with a control for each required attribute that it forgets. */
function layoutOf(
  written: JsonObject,
  required: readonly string[],
  isGone: (name: string) => boolean,
): Schema {
  const layout = pruned(written, isGone);
  const shown = controlsIn(layout);
  const added = required.flatMap((name) =>
    shown.has(name) ? [] : { type: 'Control', scope: appendPointer('#/properties', name) },
  );
  return layout && !added.length
    ? layout
    : { type: 'VerticalLayout', elements: [...(layout ? [layout] : []), ...added] };
}

/** A form for a Locospec mutator. What the server generates for its `dbOp` is left out. */
export function fromMutator(mutator: unknown, { model }: MutatorOptions = {}): FormSource {
  const { spec, operation, attributes, generated } = readMutator(mutator, model);
  const given = isObject(spec.schema) ? spec.schema : {};
  const controls = controlsIn(spec.uiSchema);
  const names = [...new Set([...keysOf(given.properties), ...attributes.keys()])].filter(
    (name) => !generated.has(name),
  );
  const required = new Set(
    listOf(given.required)
      .filter(isString)
      .filter((name) => !generated.has(name)),
  );
  const missing = new Map(entriesOf(own(given.errorMessage, 'required')));

  const properties = names.map((name) => {
    const attribute = attributes.get(name) ?? {};
    const shown = own(given.properties, name);
    const base = baseSchema(name, attribute, isObject(shown) ? shown : {}, controls.get(name));
    const rules = entriesFor(operation, attribute.validations, attribute.validators).flatMap((validation) =>
      rulesOf(validation, String(base.title ?? name)),
    );
    const demand = rules.find((rule) => rule.name === 'required');
    if (demand || (attribute.primaryKey === true && operation !== 'create')) required.add(name);
    if (demand?.message) missing.set(name, demand.message);
    const type = [base.type ?? own(own(TYPES, String(attribute.type)), 'type')]
      .flat()
      .find((one) => one !== 'null');
    // `required` asks for one character, which says nothing beside a greater minimum.
    const hasMinimum = 'minLength' in base || rules.some((rule) => 'minLength' in keywordsOf(rule, type));
    const counted = rules.filter((rule) => !(hasMinimum && rule.name === 'required'));
    return [name, counted.reduce((schema, rule) => withRule(schema, rule, type), base)];
  });

  const others = isString(given.errorMessage) ? { _: given.errorMessage } : (given.errorMessage as object);
  const schema = compact({
    title: spec.label,
    ...given,
    type: 'object',
    properties: Object.fromEntries(properties),
    required: [...required],
    errorMessage: missing.size ? { ...others, required: Object.fromEntries(missing) } : given.errorMessage,
  });
  const { uiSchema } = spec;
  if (isObject(uiSchema) && isString(uiSchema.type))
    return { schema, uiSchema: layoutOf(uiSchema, [...required], (name) => generated.has(name)) };
  const submitText = operation.replace(/./, (first) => first.toUpperCase());
  return {
    schema,
    uiSchema: { 'ui:submitButtonOptions': { submitText }, ...(isObject(uiSchema) && uiSchema) },
  };
}

/** The form's data without what the server generates. A loaded record keeps the key that finds it. */
export function toMutatorPayload(
  mutator: unknown,
  data: unknown,
  { model }: MutatorOptions = {},
): Record<string, unknown> {
  const { generated, operation } = readMutator(mutator, model);
  if (!isObject(data)) throw new SourceError('The data of a mutator must be an object.');
  const left = [...generated].filter(([, { primaryKey }]) => !primaryKey || operation === 'create');
  return without(
    data,
    left.map(([name]) => name),
  );
}
