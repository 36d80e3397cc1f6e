import { cached, JSON_TYPES } from '../json/value.js';
import type { NumericKeyword, SchemaNode } from '../schema/node.js';
import { inPlace, propertySchemas } from '../schema/rules.js';
import type { Evaluator } from '../validation/evaluator.js';
import { quote, type Report } from './fault.js';
import { allows, subjectOf } from './keywords.js';
import { sameValue, type Edges } from './walk.js';

/** So many parts are compared, the nearest first. Long chains stay linear; at worst a fault is missed. */
const COMPARED_PARTS = 32;

const RANGES: readonly (readonly [NumericKeyword, NumericKeyword])[] = [
  ['minimum', 'maximum'],
  ['minimum', 'exclusiveMaximum'],
  ['exclusiveMinimum', 'maximum'],
  ['exclusiveMinimum', 'exclusiveMaximum'],
  ...(['Length', 'Items', 'Properties', 'Contains'] as const).map(
    (unit) => [`min${unit}`, `max${unit}`] as const,
  ),
];

function partsOf(nodes: readonly SchemaNode[], edges: Edges = inPlace): SchemaNode[] {
  const parts = nodes.slice(0, COMPARED_PARTS);
  for (const part of parts) {
    for (const next of edges(part)) {
      if (parts.length === COMPARED_PARTS) return parts;
      if (next && !parts.includes(next)) parts.push(next);
    }
  }
  return parts;
}

/** The pairs of bounds that leave no value between them. */
function emptyRanges(parts: readonly SchemaNode[]): string[] {
  const bounded = RANGES.filter(([, upper]) => parts.some(({ rules }) => rules[upper] !== undefined));
  if (!bounded.length) return [];
  const isWhole = parts.some(
    ({ rules: { types } }) => types?.includes('integer') && !types.includes('number'),
  );
  return bounded.flatMap(([lower, upper]) => {
    // The counts of two different `contains` have nothing to do with each other.
    if (lower === 'minContains' && (parts.length > 1 || !parts[0]?.rules.contains)) return [];
    const min = Math.max(...parts.map(({ rules }) => rules[lower] ?? -Infinity));
    const max = Math.min(...parts.map(({ rules }) => rules[upper] ?? Infinity));
    const isOpenBelow = lower === 'exclusiveMinimum';
    const isOpenAbove = upper === 'exclusiveMaximum';
    const isEmpty = isWhole
      ? (isOpenBelow ? Math.floor(min) + 1 : Math.ceil(min)) >
        (isOpenAbove ? Math.ceil(max) - 1 : Math.floor(max))
      : min > max || (min === max && (isOpenBelow || isOpenAbove));
    return isEmpty && parts.every(({ rules }) => allows(rules.types, subjectOf(lower)))
      ? `nothing lies between "${lower}": ${min} and "${upper}": ${max}`
      : [];
  });
}

/** Why no value satisfies all the parts, where that is plain to see. */
function contradiction(parts: readonly SchemaNode[], evaluator: Evaluator): string | undefined {
  if (parts.some(({ raw }) => raw === false)) return 'a subschema is false';
  const typeLists = parts.map(({ rules }) => rules.types).filter((types) => !!types);
  if (typeLists[1] && !JSON_TYPES.some((type) => typeLists.every((types) => allows(types, type)))) {
    return `the types ${typeLists.map((types) => types.join('|')).join(' and ')} exclude each other`;
  }
  const values = parts.map(({ rules }) => rules.const ?? rules.enum).find((list) => list?.length);
  return values && !values.some((value) => parts.every((part) => evaluator.accepts(part, value)))
    ? `each value of "enum" or "const" (${quote(values)}) breaks another keyword`
    : emptyRanges(parts)[0];
}

/** Which keyword of `part` rules out a property by its name alone. */
function forbiddenBy(part: SchemaNode, name: string, evaluator: Evaluator): string | false {
  const { additionalProperties, unevaluatedProperties, propertyNames } = part.rules;
  if (propertyNames && !evaluator.accepts(propertyNames, name)) return 'propertyNames';
  if (additionalProperties?.raw === false && propertySchemas(part, name)[0] === additionalProperties) {
    return 'additionalProperties';
  }
  if (unevaluatedProperties?.raw !== false) return false;
  const beside = partsOf([part], sameValue);
  const mayDeclare = (other: SchemaNode): unknown =>
    propertySchemas(other, name).length ||
    other.rules.references?.some(({ target }) => !target) ||
    (other !== part && other.rules.unevaluatedProperties);
  return beside.length < COMPARED_PARTS && !beside.some(mayDeclare) && 'unevaluatedProperties';
}

type Fault = readonly [code: string, message: string];

function impossibleRequired(parts: readonly SchemaNode[], evaluator: Evaluator): Fault[] {
  if (
    !parts.some(({ rules }) => rules.required) ||
    !parts.every(({ rules }) => allows(rules.types, 'object'))
  )
    return [];
  const names = [...new Set(parts.flatMap(({ rules }) => rules.required ?? []))];
  const isCrowded = parts.some(({ rules }) => names.length > (rules.maxProperties ?? Infinity));
  return names.flatMap((name, index) => {
    const keyword =
      (isCrowded && index === names.length - 1 && 'maxProperties') ||
      parts.map((part) => forbiddenBy(part, name, evaluator)).find(Boolean);
    const schemas = parts.flatMap((part) => propertySchemas(part, name));
    // A lone subschema that contradicts itself has a diagnostic of its own.
    const isSuspect = schemas.length > 1 || partsOf(schemas).some(({ raw }) => raw === false);
    const cause = keyword
      ? `"${keyword}" forbids it`
      : isSuspect && contradiction(partsOf(schemas), evaluator);
    if (!cause) return [];
    return [
      [
        'impossible-required',
        `The required property ${quote(name)} can never be given: ${cause}. Allow it, or do not require it.`,
      ] as const,
    ];
  });
}

function findConflicts(node: SchemaNode, evaluator: Evaluator): Fault[] {
  const { rules } = node;
  const ranges = emptyRanges([node]);
  if (ranges.length)
    return ranges.map((cause) => ['min-over-max', `No value fits: ${cause}. Swap or widen the bounds.`]);
  // `false`, or a reference to it, forbids a value on purpose.
  const parts = partsOf([node]).filter(({ raw }) => raw !== false || rules.allOf);
  const cause = contradiction(parts, evaluator);
  if (!cause) return impossibleRequired(parts, evaluator);
  return parts.length > 1
    ? [
        [
          'impossible-all-of',
          `No value fits all parts of "${rules.allOf ? 'allOf' : '$ref'}": ${cause}. Loosen one, or use "anyOf".`,
        ],
      ]
    : [['impossible-enum', `No value fits: ${cause}. Change the values or that keyword.`]];
}

/** The short way to the verdict on a leaf, which is most of a large schema. */
function isPlainlyPossible(node: SchemaNode, evaluator: Evaluator): boolean {
  const { rules } = node;
  const values = rules.const ?? rules.enum;
  return (
    (!values || evaluator.accepts(node, values[0])) &&
    // Wider than 1, so that an integer fits too.
    RANGES.every((pair) => (rules[pair[1]] ?? Infinity) - (rules[pair[0]] ?? -Infinity) > 1)
  );
}

/** Makes the check for keywords that contradict each other. It blames the innermost node with them all. */
export function conflictCheck(evaluator: Evaluator): (node: SchemaNode, report: Report) => void {
  const found = new Map<SchemaNode, Fault[]>();
  const conflictsOf = (node: SchemaNode): Fault[] =>
    cached(found, node, () => findConflicts(node, evaluator));
  return (node, report) => {
    if (node.isLeaf && isPlainlyPossible(node, evaluator)) return;
    // Many others hold nothing that could conflict: a container, a bare reference.
    const keywords = Object.keys(node.rules).join();
    if (!/max|enum|const|required|allOf|,references/i.test(keywords) || !conflictsOf(node).length) return;
    const isInherited = partsOf([node]).some((part) => part !== node && conflictsOf(part).length);
    for (const [code, message] of conflictsOf(node)) {
      if (!isInherited || code === 'min-over-max') report(code, message, true);
    }
  };
}
