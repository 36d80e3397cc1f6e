import {
  entriesOf,
  isArray,
  isObject,
  isString,
  JSON_TYPES,
  keysOf,
  own,
  type JsonObject,
  type JsonType,
} from '../json/value.js';
import { isClassic, knowsKeyword } from './dialect.js';
import {
  BOUNDS,
  COUNTS,
  LISTS,
  SINGLES,
  type MutableRules,
  type NumericKeyword,
  type Rules,
  type SchemaNode,
} from './node.js';
import { compilePattern, matchesPattern } from './pattern.js';
import { DEPENDENCIES, isSchema, REFERENCES } from './subschemas.js';

const NONE: readonly SchemaNode[] = [];

const BRINGS_FIELDS = /^(properties|(pattern|additional)Properties|items|\w+Of|if|then|else|dependencies)$/;

const strings = (list: readonly unknown[]): string[] => [...new Set(list.filter(isString))];

/** AJV's `{ $data: '1/password' }`, which stands for a value elsewhere in the data. */
export const refersToData = (value: unknown): boolean =>
  isString(own(value, '$data')) && keysOf(value).length === 1;

export function readRules(node: SchemaNode): Rules {
  const { raw } = node;
  const { dialect } = node.resource;
  const rules: MutableRules = {};
  if (!isObject(raw)) return rules;
  const onlyReference = isClassic(dialect) && isString(raw.$ref);
  const names = keysOf(raw).filter((name) => (onlyReference ? name === '$ref' : knowsKeyword(dialect, name)));
  for (const name of names) readValueRule(raw, name, rules);
  // Draft 4 marks a bound as exclusive with a flag beside it.
  const isFlag = (name: string): boolean => raw[name] === true && names.includes(name);
  if (isFlag('exclusiveMinimum')) [rules.exclusiveMinimum, rules.minimum] = [rules.minimum, undefined];
  if (isFlag('exclusiveMaximum')) [rules.exclusiveMaximum, rules.maximum] = [rules.maximum, undefined];
  if (node.isLeaf) return rules;
  const keywords = new Map(names.map((name) => [name, raw[name]]));
  readSubschemas(node, keywords, rules);
  readObjectRules(node, keywords, rules);
  for (const keyword of REFERENCES) {
    const text = keywords.get(keyword);
    if (isString(text)) rules.references = [...(rules.references ?? []), node.follow(keyword, text)];
  }
  const beside = onlyReference ? entriesOf(raw).filter(([name]) => BRINGS_FIELDS.test(name)) : [];
  const shown = beside.filter(([, value]) => typeof value === 'object');
  if (shown.length) rules.beside = node.derive(Object.fromEntries(shown));
  return rules;
}

type Keywords = ReadonlyMap<string, unknown>;

function readValueRule(raw: JsonObject, name: string, rules: MutableRules): void {
  const value = raw[name];
  if (refersToData(value)) rules.isPartial = true;
  else if (name === 'type') {
    const written = isArray(value) ? value : [value];
    const types = strings(own(raw, 'nullable') === true ? [...written, 'null'] : written) as JsonType[];
    if (types.length && types.every((type) => JSON_TYPES.includes(type))) rules.types = types;
  } else if (name === 'const') rules.const = [value];
  else if (name === 'enum' && isArray(value)) rules.enum = value;
  else if (name === 'pattern' && isString(value)) {
    rules.pattern = compilePattern(value);
    if (!rules.pattern) rules.isPartial = true;
  } else if (name === 'format' && isString(value)) rules.format = value;
  else if (name === 'uniqueItems') rules.uniqueItems = value === true;
  else if (typeof value === 'number' && Number.isFinite(value)) {
    const among = (names: readonly string[]): boolean => names.includes(name);
    if (among(BOUNDS) || (among(COUNTS) && value >= 0) || (name === 'multipleOf' && value > 0))
      rules[name as NumericKeyword] = value;
  }
}

function readSubschemas(node: SchemaNode, keywords: Keywords, rules: MutableRules): void {
  const single = (name: string): SchemaNode | undefined =>
    isSchema(keywords.get(name)) ? node.child(name) : undefined;
  const list = (name: string): SchemaNode[] | undefined => {
    const value = keywords.get(name);
    return isArray(value) ? value.map((_, index) => node.child(name, index)) : undefined;
  };
  for (const name of SINGLES) if (keywords.has(name)) rules[name] = single(name);
  for (const name of LISTS) {
    const nodes = list(name);
    if (nodes?.length) rules[name] = nodes;
  }
  if (keywords.has('items') || keywords.has('prefixItems')) {
    rules.prefixItems = list('prefixItems') ?? list('items');
    rules.items = single(isArray(keywords.get('items')) ? 'additionalItems' : 'items');
  }
}

function readObjectRules(node: SchemaNode, keywords: Keywords, rules: MutableRules): void {
  const required = keywords.get('required');
  if (isArray(required)) rules.required = strings(required);
  const properties = keywords.get('properties');
  if (isObject(properties)) {
    rules.properties = new Map(keysOf(properties).map((name) => [name, node.child('properties', name)]));
  }
  if (keywords.has('patternProperties')) {
    rules.patternProperties = keysOf(keywords.get('patternProperties')).flatMap((source) => {
      const pattern = compilePattern(source);
      // It cannot be told which keys are left for this keyword.
      if (!pattern) rules.additionalProperties = undefined;
      return pattern ? [[pattern, node.child('patternProperties', source)] as const] : [];
    });
  }
  const dependencies = DEPENDENCIES.filter((keyword) => keywords.has(keyword)).flatMap((keyword) =>
    entriesOf(keywords.get(keyword)).map(([trigger, value]) =>
      isArray(value)
        ? { keyword, trigger, required: strings(value) }
        : { keyword, trigger, schema: node.child(keyword, trigger) },
    ),
  );
  if (dependencies.length) rules.dependencies = dependencies;
}

/** The subschemas that always apply to the same value as `node`: its references and its `allOf`. */
export function inPlace({ rules }: SchemaNode): readonly SchemaNode[] {
  if (!rules.references) return rules.allOf ?? NONE;
  const targets = rules.references.map(({ target }) => target).filter((target) => !!target);
  return rules.allOf ? [...targets, ...rules.allOf] : targets;
}

/** The same for a form, which also shows what an old draft ignores. */
export const shownInPlace = (node: SchemaNode): readonly SchemaNode[] =>
  node.rules.beside ? [node.rules.beside, ...inPlace(node)] : inPlace(node);

/** The nodes with all that always applies beside them, each once, the outermost first. */
export function flatten(nodes: readonly SchemaNode[]): readonly SchemaNode[] {
  const only = nodes.length === 1 && nodes[0];
  if (only && !shownInPlace(only).length) return nodes;
  const parts = new Set<SchemaNode>();
  const pending = nodes.toReversed();
  for (let node; (node = pending.pop());) {
    if (parts.has(node)) continue;
    parts.add(node);
    for (const part of shownInPlace(node).toReversed()) pending.push(part);
  }
  return [...parts];
}

/** The subschemas that `node` itself gives to a property. */
export function propertySchemas({ rules }: SchemaNode, name: string): SchemaNode[] {
  const named = rules.properties?.get(name);
  const nodes = named ? [named] : [];
  rules.patternProperties?.forEach(([pattern, node]) => matchesPattern(pattern, name) && nodes.push(node));
  return nodes.length || !rules.additionalProperties ? nodes : [rules.additionalProperties];
}

export const itemSchema = ({ rules }: SchemaNode, index: number): SchemaNode | undefined =>
  rules.prefixItems?.[index] ?? rules.items;
