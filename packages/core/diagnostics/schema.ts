import { cached } from '../json/value.js';
import type { SchemaNode } from '../schema/node.js';
import { inPlace, propertySchemas } from '../schema/rules.js';
import { isSchema } from '../schema/subschemas.js';
import type { Diagnostic } from '../schema/types.js';
import type { Evaluator } from '../validation/evaluator.js';
import type { Failure } from '../validation/result.js';
import { conflictCheck } from './conflicts.js';
import { findCycles } from './cycles.js';
import { quote, type Report } from './fault.js';
import { checkKeywords } from './keywords.js';
import { sameValue, walk, type Edges } from './walk.js';

/** What a value cannot do without. A cycle of these edges asks for data that never ends. */
const needed: Edges = (node) => {
  const { types, required } = node.rules;
  if (!required || types?.join() !== 'object') return inPlace(node);
  return [...inPlace(node), ...required.flatMap((name) => propertySchemas(node, name))];
};

/** Finds the faults of a schema. Only one that breaks a field of the form is an `error`. */
export function diagnoseSchema(root: SchemaNode, evaluator: Evaluator): Diagnostic[] {
  const roles = walk(root, { unused: true });
  const branching = new Set([...roles.keys()].filter(({ isLeaf }) => !isLeaf));
  const cycles = findCycles(branching, sameValue);
  const endless = findCycles(branching, (node) => (cycles.has(node) ? [] : needed(node)));
  const checkConflicts = conflictCheck(evaluator);
  const alternatives = new Set<SchemaNode>();
  for (const { rules } of branching)
    for (const list of [rules.anyOf, rules.oneOf])
      if (list?.[1]) for (const node of list) alternatives.add(node);
  // Keyed, because a subschema has a node in each dynamic scope.
  const diagnostics = new Map<string, Diagnostic>();

  roles.forEach((role, node) => {
    const report: Report = (code, message, breaks) => {
      // A broken reference leaves data unchecked even where it only stands in a condition.
      const matters = code.includes('ref') ? role !== 'unused' : role === 'field';
      const severity = breaks && matters ? 'error' : 'warning';
      cached(
        diagnostics,
        node.pointer + message,
        () => ({ code, severity, schemaPointer: node.pointer, message }) as const,
      );
    };
    if (!node.isLeaf) checkReferences(node, cycles.get(node), report);
    if (!isSchema(node.raw)) {
      report(
        'invalid-schema',
        `${quote(node.raw)} is not a schema. Write an object, such as {"type":"string"}.`,
        true,
      );
    }
    if (endless.has(node)) {
      report(
        'impossible-required',
        `Required properties nest without end: ${endless.get(node)}. Make one optional.`,
        true,
      );
    }
    checkKeywords(node, report);
    // An alternative that nothing satisfies leaves the field its other alternatives.
    checkConflicts(node, alternatives.has(node) ? (code, message) => report(code, message) : report);
    checkIdlePairs(node, report);
    checkDefault(node, evaluator, report);
  });
  return [...diagnostics.values()];
}

function checkReferences({ rules }: SchemaNode, cycle: string | undefined, report: Report): void {
  for (const { text, target, missingDocument } of rules.references ?? []) {
    if (target) continue;
    const fix = missingDocument
      ? `Supply ${quote(missingDocument)} through "schemas" or "loadSchema".`
      : 'Correct it, or add the definition.';
    report('unresolved-ref', `The reference ${quote(text)} cannot be resolved. ${fix}`, true);
  }
  if (cycle) {
    report(
      'ref-cycle',
      `References form a cycle: ${cycle}. Remove one, or move it into "properties" or "items".`,
      true,
    );
  }
}

function checkIdlePairs(node: SchemaNode, report: Report): void {
  const { minimum = NaN, maximum = NaN, exclusiveMinimum = NaN, exclusiveMaximum = NaN } = node.rules;
  const idle = (keyword: string, other: string): void =>
    report('idle-bound', `"${keyword}" has no effect beside "${other}". Keep one of them.`);
  if (minimum <= exclusiveMinimum) idle('minimum', 'exclusiveMinimum');
  if (minimum > exclusiveMinimum) idle('exclusiveMinimum', 'minimum');
  if (maximum >= exclusiveMaximum) idle('maximum', 'exclusiveMaximum');
  if (maximum < exclusiveMaximum) idle('exclusiveMaximum', 'maximum');
  if (node.keyword('readOnly') === true && node.keyword('writeOnly') === true) {
    report('read-write-only', '"readOnly" and "writeOnly" exclude each other. Keep one of them.');
  }
}

function checkDefault(node: SchemaNode, evaluator: Evaluator, report: Report): void {
  const value = node.keyword('default');
  let failure: Failure | undefined = value === undefined ? undefined : evaluator.evaluate(node, value)[0];
  while (failure && 'result' in failure) failure = failure.result[0];
  if (failure) {
    report(
      'invalid-default',
      `The default ${quote(value)} breaks "${failure.keyword}" and is not filled in. Correct or remove it.`,
    );
  }
}
