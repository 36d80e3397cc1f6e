import {
  entriesOf,
  fingerprint,
  isArray,
  isString,
  JSON_TYPES,
  keysOf,
  typeOf,
  type JsonType,
} from '../json/value.js';
import { LIMITS } from '../limits.js';
import { isClassic, knowsKeyword } from '../schema/dialect.js';
import type { SchemaNode } from '../schema/node.js';
import { compilePattern } from '../schema/pattern.js';
import { quote, type Report } from './fault.js';

const COUNT = /^m(in|ax)(Length|Items|Properties|Contains)$/;

/** The keywords that assert something, and the types that their values may have. */
const VALUE_TYPES: readonly [RegExp, ...string[]][] = [
  [COUNT, 'number'],
  [/^(m(in|ax)imum|multipleOf)$/, 'number'],
  [/^exclusiveM(in|ax)imum$/, 'number', 'boolean'],
  [/^(pattern|format|\$(r|dynamicR|recursiveR)ef)$/, 'string'],
  [/^uniqueItems$/, 'boolean'],
  [/^(enum|required|prefixItems|(all|any|one)Of)$/, 'array'],
  [/^((p|patternP)roperties|dependen(cies|tRequired|tSchemas))$/, 'object'],
  [
    /^(not|if|then|else|contains|propertyNames|(additional|unevaluated)(Items|Properties))$/,
    'object',
    'boolean',
  ],
  [/^items$/, 'object', 'array', 'boolean'],
  [/^(type|const)$/],
];

/** Tells the asserting keywords apart by the type of data that they are about. */
const SUBJECTS: readonly [RegExp, JsonType][] = [
  [/imum|multiple/, 'number'],
  [/propert|required|depend/i, 'object'],
  [/items|contains/i, 'array'],
  [/Length|pattern/, 'string'],
];

export const subjectOf = (keyword: string): JsonType | undefined =>
  SUBJECTS.find(([names]) => names.test(keyword))?.[1];

export const allows = (types: readonly JsonType[] | undefined, subject: JsonType | undefined): boolean =>
  !types || !subject || types.some((type) => (type === 'integer' ? 'number' : type) === subject);

/** Finds what is wrong with each keyword of a node, taken alone. */
export function checkKeywords(node: SchemaNode, report: Report): void {
  const { dialect } = node.resource;
  const { types } = node.rules;
  const isReplaced = isClassic(dialect) && isString(node.keyword('$ref'));
  for (const [keyword, value] of entriesOf(node.raw)) {
    const row = VALUE_TYPES.find(([names]) => names.test(keyword));
    if (!row) continue;
    const [, ...expected] = row;
    const subject = subjectOf(keyword);
    if (isReplaced && keyword !== '$ref') {
      report(
        'ignored-keyword',
        `Draft ${dialect.draft} ignores "${keyword}" beside "$ref". Put the "$ref" in an "allOf".`,
      );
    } else if (!knowsKeyword(dialect, keyword)) {
      report('ignored-keyword', `The declared draft ignores "${keyword}". Name a later one in "$schema".`);
    } else if (keyword === 'required' && value === true) {
      report(
        'invalid-keyword',
        `"required": true is ignored. List the name in the parent's "required" array.`,
      );
    } else if (expected.length && !expected.includes(typeOf(value) ?? '')) {
      const message = `"${keyword}": ${quote(value)} is ignored. Give it a value of type ${expected.join(' or ')}.`;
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
  const stated = (): string => `"${keyword}": ${quote(value)}`;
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
        `The pattern ${quote(source)} is invalid. Write it as a JavaScript regular expression.`,
        true,
      );
    }
  } else if (COUNT.test(keyword) && (value as number) < 0) {
    report('negative-count', `${stated()} is negative. Use 0 or more.`);
  } else if (keyword === 'minItems' && (value as number) > LIMITS.filledItems) {
    report(
      'too-many-items',
      `${stated()} is more than the ${LIMITS.filledItems} items that a form fills in. Lower it.`,
    );
  } else if (keyword === 'multipleOf' && (value as number) <= 0) {
    report('invalid-keyword', `${stated()} is ignored. Use a number above 0.`);
  } else if (keyword === 'required' && !list.every(isString)) {
    report('invalid-keyword', `${stated()} is partly ignored. List only strings.`);
  } else if (keyword.endsWith('Of') && !list.length) {
    report('invalid-keyword', `${stated()} is ignored. Add a schema, or remove it.`);
  }
}
