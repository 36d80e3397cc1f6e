import { fingerprint, isArray, isString, JSON_TYPES, keysOf, typeOf, type JsonType } from '../json/value.js';
import { LIMITS } from '../limits.js';
import { isClassic, knowsKeyword } from '../schema/dialect.js';
import type { SchemaNode } from '../schema/node.js';
import { compilePattern } from '../schema/pattern.js';
import { refersToData } from '../schema/rules.js';
import { quote, type Report } from './fault.js';

const COUNT = /^m(in|ax)(Length|Items|Properties|Contains)$/;
const SCHEMA = 'object or boolean';

/** The keywords that assert something, the types of their values, and the data that they are about. */
const GROUPS: readonly [keywords: string, expected?: string, subject?: JsonType][] = [
  ['type const'],
  ['format $ref $dynamicRef $recursiveRef', 'string'],
  ['enum allOf anyOf oneOf', 'array'],
  ['not if then else', SCHEMA],
  ['minimum maximum multipleOf', 'number', 'number'],
  ['exclusiveMinimum exclusiveMaximum', 'number or boolean', 'number'],
  ['minLength maxLength', 'number', 'string'],
  ['pattern', 'string', 'string'],
  ['minItems maxItems minContains maxContains', 'number', 'array'],
  ['uniqueItems', 'boolean', 'array'],
  ['prefixItems', 'array', 'array'],
  ['items', `array or ${SCHEMA}`, 'array'],
  ['contains additionalItems unevaluatedItems', SCHEMA, 'array'],
  ['minProperties maxProperties', 'number', 'object'],
  ['required', 'array', 'object'],
  ['properties patternProperties dependencies dependentRequired dependentSchemas', 'object', 'object'],
  ['propertyNames additionalProperties unevaluatedProperties', SCHEMA, 'object'],
];
export const KEYWORDS = new Map(
  GROUPS.flatMap(([names, expected, subject]) =>
    names.split(' ').map((keyword) => [keyword, { expected, subject }]),
  ),
);

export const subjectOf = (keyword: string): JsonType | undefined => KEYWORDS.get(keyword)?.subject;

export const allows = (types: readonly JsonType[] | undefined, subject: JsonType | undefined): boolean =>
  !types || !subject || types.some((type) => (type === 'integer' ? 'number' : type) === subject);

/** Finds what is wrong with each keyword of a node, taken alone. */
export function checkKeywords(node: SchemaNode, report: Report): void {
  const { dialect } = node.resource;
  const { types } = node.rules;
  const isReplaced = isClassic(dialect) && isString(node.keyword('$ref'));
  for (const keyword of keysOf(node.raw)) {
    const group = KEYWORDS.get(keyword);
    if (!group) continue;
    const { expected, subject } = group;
    const value = node.keyword(keyword);
    if (isReplaced && keyword !== '$ref') {
      report(
        'ignored-keyword',
        `Draft ${dialect.draft} ignores "${keyword}" beside "$ref". Put the "$ref" in an "allOf".`,
      );
    } else if (!knowsKeyword(dialect, keyword)) {
      report('ignored-keyword', `The declared draft ignores "${keyword}". Name a later one in "$schema".`);
    } else if (refersToData(value)) {
      report(
        'ignored-keyword',
        `"${keyword}" with "$data" is checked only by ajvValidator({ $data: true }).`,
      );
    } else if (keyword === 'required' && value === true) {
      report(
        'invalid-keyword',
        `"required": true is ignored. List the name in the parent's "required" array.`,
      );
    } else if (expected && !expected.includes(String(typeOf(value)))) {
      const message = `"${keyword}": ${quote(value)} is ignored. Give it a value of type ${expected}.`;
      report('invalid-keyword', message, keyword === 'items' || keyword === '$ref');
    } else {
      if (!allows(types, subject)) {
        report(
          'inapplicable-keyword',
          `"${keyword}" applies only to type ${subject}. Remove it, or change "type".`,
        );
      }
      checkValue(keyword, value, report);
    }
  }
}

function checkValue(keyword: string, value: unknown, report: Report): void {
  const list = isArray(value) ? value : [value];
  if (keyword === 'type') {
    for (const type of list.length ? list : [value]) {
      if (JSON_TYPES.includes(type as JsonType)) continue;
      report('unknown-type', `The type ${quote(type)} is unknown. Use one of ${quote(JSON_TYPES)}.`, true);
    }
  } else if (keyword === 'enum') {
    if (!list.length) report('empty-enum', '"enum" is empty. Add a value, or remove it.', true);
    const seen = new Set<string>();
    for (const option of list) {
      if (seen.size < seen.add(fingerprint(option)).size) continue;
      report('duplicate-enum', `"enum" repeats ${quote(option)}. List it once.`);
    }
  } else if (keyword.startsWith('pattern')) {
    for (const source of isString(value) ? [value] : keysOf(value)) {
      if (compilePattern(source)) continue;
      report(
        'invalid-pattern',
        `The pattern ${quote(source)} is not checked. Write it as a JavaScript regular expression.`,
        true,
      );
    }
  } else if (COUNT.test(keyword) && (value as number) < 0) {
    report('negative-count', `"${keyword}": ${quote(value)} is negative. Use 0 or more.`);
  } else if (keyword === 'minItems' && (value as number) > LIMITS.filledItems) {
    report(
      'too-many-items',
      `"${keyword}": ${quote(value)} is more than the ${LIMITS.filledItems} items that a form fills in. Lower it.`,
    );
  } else if (keyword === 'multipleOf' && (value as number) <= 0) {
    report('invalid-keyword', `"${keyword}": ${quote(value)} is ignored. Use a number above 0.`);
  } else if (keyword === 'required' && !list.every(isString)) {
    report('invalid-keyword', `"${keyword}": ${quote(value)} is partly ignored. List only strings.`);
  } else if (keyword.endsWith('Of') && !list.length) {
    report('invalid-keyword', `"${keyword}": ${quote(value)} is ignored. Add a schema, or remove it.`);
  }
}
