import { deepEqual, own } from '../json/value.js';
import type { SchemaNode } from '../schema/node.js';
import { flatten, propertySchemas } from '../schema/rules.js';
import type { Evaluator } from '../validation/evaluator.js';
import type { Result } from '../validation/result.js';
import { mayDeclare, testedBy } from './conditions.js';
import { unionsOf, type Alternative } from './union.js';

const asksAbout = (test: SchemaNode | undefined, name: string): test is SchemaNode =>
  !!test && testedBy(test).some(([key]) => key === name);

/** Whether it fails for more than values that are not filled in yet. */
const isWrong = (result: Result): boolean =>
  result.some((failure) => ('result' in failure ? isWrong(failure.result) : failure.keyword !== 'required'));

/**
 * The alternatives of a dependency that its trigger's value leaves, whatever else they ask for.
 * Nothing, if they say nothing about the trigger.
 */
export function selectedBy(
  trigger: string,
  alternatives: readonly Alternative[],
  object: unknown,
  evaluator: Evaluator,
): readonly Alternative[] | undefined {
  const speaks = ({ node, parts }: Alternative): boolean =>
    mayDeclare(node, trigger) || parts.some(({ rules }) => asksAbout(rules.not, trigger));
  if (!alternatives.some(speaks)) return undefined;

  const passing = (fails: (result: Result) => unknown): Alternative[] => {
    const passes = (parts: readonly SchemaNode[], depth: number): boolean =>
      parts.every((part) => {
        const { not, properties } = part.rules;
        const tests = properties?.has(trigger) ? propertySchemas(part, trigger) : [];
        const passesInside = ({ node }: Alternative): boolean => passes(flatten([node]), depth + 1);
        return (
          !tests.some((test) => fails(evaluator.evaluate(test, own(object, trigger)))) &&
          !(asksAbout(not, trigger) && evaluator.accepts(not, object)) &&
          (depth > 3 || unionsOf(part).every((union) => union.alternatives.some(passesInside)))
        );
      });
    return alternatives.filter(({ parts }) => passes(parts, 0));
  };
  const exact = passing(({ length }) => length);
  return exact.length ? exact : passing(isWrong);
}

/** Whether the alternatives all ask the same of the trigger. */
export function isSameTest(alternatives: readonly Alternative[], trigger = ''): boolean {
  const tests = alternatives.map(({ parts }) =>
    parts.flatMap(({ rules }) => rules.properties?.get(trigger)?.raw ?? []),
  );
  return tests.every((test) => deepEqual(test, tests[0]));
}
