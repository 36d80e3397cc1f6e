import { keysOf, own, type JsonObject, type Key } from '../json/value.js';
import type { SchemaNode } from '../schema/node.js';
import { inPlace, itemSchema, propertySchemas } from '../schema/rules.js';
import { speakersOn } from '../schema/speakers.js';
import type { Failure, Result } from './result.js';
import { checkCount } from './scalars.js';

/** What a container's keywords need of the evaluator. */
interface Subschemas {
  accepts(node: SchemaNode, value: unknown): boolean;
  evaluate(node: SchemaNode, value: unknown): Result;
  apply(node: SchemaNode, check: Check<unknown>): void;
  fingerprint(value: unknown): string;
}

export interface Check<T> {
  readonly evaluator: Subschemas;
  readonly node: SchemaNode;
  readonly value: T;
  readonly failures: Failure[];
}

function checkChild(
  { evaluator, node, value, failures }: Check<unknown>,
  schema: SchemaNode,
  key: Key,
): void {
  if (schema.raw === false) {
    const keyword = /\/((?:additional|unevaluated)\w+|items)$/.exec(schema.pointer)?.[1];
    if (keyword && node.keyword(keyword) === false) return void failures.push({ node, keyword, key });
  }
  const result = evaluator.evaluate(schema, own(value, key));
  if (result.length) failures.push({ node: schema, key, result });
}

export function checkObject(check: Check<JsonObject>): void {
  const { evaluator, node, value, failures } = check;
  const { required, dependencies, properties, patternProperties, additionalProperties } = node.rules;
  const { propertyNames, unevaluatedProperties, minProperties, maxProperties } = node.rules;
  const has = (name: string): boolean => own(value, name) !== undefined;

  for (const key of required ?? []) if (!has(key)) failures.push({ node, keyword: 'required', key });
  for (const { keyword, trigger, required = [], schema } of dependencies ?? []) {
    if (!has(trigger)) continue;
    for (const key of required) if (!has(key)) failures.push({ node, keyword, key, limit: trigger });
    if (schema) evaluator.apply(schema, check);
  }
  if (patternProperties || additionalProperties) {
    for (const key of keysOf(value))
      for (const schema of propertySchemas(node, key)) checkChild(check, schema, key);
  } else {
    // Walking the schema, not the data, keeps a condition on one property cheap in a wide object.
    properties?.forEach((schema, key) => has(key) && checkChild(check, schema, key));
  }
  if (minProperties || maxProperties !== undefined)
    checkCount(node, 'Properties', keysOf(value).length, failures);
  if (propertyNames) {
    for (const key of keysOf(value)) {
      if (!evaluator.accepts(propertyNames, key)) failures.push({ node, keyword: 'propertyNames', key });
    }
  }
  if (unevaluatedProperties) {
    const parts = evaluatedParts(check);
    const isAllCovered = parts.some((part) => part !== node && part.rules.unevaluatedProperties);
    for (const key of isAllCovered ? [] : keysOf(value)) {
      if (!speakersOn(key, parts).some((part) => propertySchemas(part, key).length))
        checkChild(check, unevaluatedProperties, key);
    }
  }
}

export function checkArray(check: Check<readonly unknown[]>): void {
  const { evaluator, node, value, failures } = check;
  const { contains, minContains, maxContains, uniqueItems, unevaluatedItems } = node.rules;

  checkCount(node, 'Items', value.length, failures);
  for (let index = 0; index < value.length; index++) {
    const schema = itemSchema(node, index);
    if (!schema) break;
    checkChild(check, schema, index);
  }
  if (uniqueItems && new Set(value.map((item) => evaluator.fingerprint(item))).size < value.length) {
    failures.push({ node, keyword: 'uniqueItems' });
  }
  if (contains) {
    const count = value.filter((item) => evaluator.accepts(contains, item)).length;
    const min = minContains ?? 1;
    if (count < min) failures.push({ node, keyword: minContains ? 'minContains' : 'contains', limit: min });
    if (count > (maxContains ?? Infinity))
      failures.push({ node, keyword: 'maxContains', limit: maxContains });
  }
  if (unevaluatedItems) {
    const parts = evaluatedParts(check);
    value.forEach((item, index) => {
      const covers = (part: SchemaNode): unknown =>
        itemSchema(part, index) ||
        (part !== node && part.rules.unevaluatedItems) ||
        (part.rules.contains &&
          part.resource.dialect.draft !== '2019-09' &&
          evaluator.accepts(part.rules.contains, item));
      if (!parts.some(covers)) checkChild(check, unevaluatedItems, index);
    });
  }
}

/**
 * The subschemas whose children count as evaluated. A part that must hold counts even when it fails: the
 * verdict is the same, and the person is not told to remove a field that is merely filled in wrongly.
 */
function evaluatedParts({ evaluator, node, value }: Check<unknown>): SchemaNode[] {
  const parts = new Set([node]);
  for (const part of parts) {
    const { rules } = part;
    const found: (SchemaNode | undefined)[] = [...inPlace(part)];
    for (const alternatives of [rules.anyOf ?? [], rules.oneOf ?? []]) {
      const matching = alternatives.filter((alternative) => evaluator.accepts(alternative, value));
      found.push(...(matching.length ? matching : alternatives));
    }
    if (rules.if) found.push(...(evaluator.accepts(rules.if, value) ? [rules.if, rules.then] : [rules.else]));
    for (const { trigger, schema } of rules.dependencies ?? []) {
      if (!Array.isArray(value) && own(value, trigger) !== undefined) found.push(schema);
    }
    for (const next of found) if (next) parts.add(next);
  }
  return [...parts];
}
