import { displayText, isString, type JsonType } from '../json/value.js';
import { multiChoiceOptions } from '../shape/entries.js';
import { annotation } from '../shape/options.js';
import { unionsOf } from '../shape/union.js';
import type { BoundValue } from '../state/bound-value.js';
import { withLocalZone } from '../text/dates.js';
import { humanize } from '../text/humanize.js';
import type { Language } from '../text/language.js';
import type { MessageKey } from '../text/messages.js';
import type { Place } from './place.js';
import type { Result, Violation } from './result.js';

const FORMAT_ALIASES: Readonly<Record<string, string>> = { url: 'uri', iri: 'uri', 'idn-email': 'email' };

const labelOf = (bound: BoundValue, name: string): string =>
  annotation(bound.shape.child(name).fixed, 'title') ?? humanize(name);

function firstViolation([failure]: Result): Violation | undefined {
  return failure && 'result' in failure
    ? failure.key === undefined
      ? firstViolation(failure.result)
      : undefined
    : failure;
}

/** A union with no branch on screen: say what would satisfy it. */
function wordUnion({ node, keyword, limit }: Violation, place: Place, language: Language): string {
  const { bound } = place;
  const union = unionsOf(node).find((candidate) => candidate.keyword === keyword);
  if (!union) return language.text('anyOf');
  if (union.isEnum && !limit) return language.text('enum');
  const groups = union.alternatives.map(({ parts }) => parts.flatMap(({ rules }) => rules.required ?? []));
  if (!bound.resolved.picks.has(union) && groups.every((names) => names.length)) {
    const names = groups.map((group) => group.map((name) => labelOf(bound, name)).join(' + ')).join(', ');
    return language.variant(union.keyword, 'required', { names });
  }
  if (limit) return language.text('oneOf');
  const reasons = union.alternatives.map((alternative) => {
    const violation = firstViolation(bound.slot.model.evaluator.evaluate(alternative.node, bound.value));
    const isPlain = violation && violation.key === undefined && !violation.keyword.endsWith('Of');
    return isPlain ? wordViolation(violation, place, language) : '';
  });
  return reasons.every(Boolean)
    ? language.variant('anyOf', 'reasons', { reasons: [...new Set(reasons)].join(' / ') })
    : language.text('anyOf');
}

function wordType(allowed: readonly JsonType[], language: Language): string {
  const real = allowed.length > 1 ? allowed.filter((type) => type !== 'null') : allowed;
  const types = real.map((type) => language.text(`kind.${type}`)).join(', ');
  return language.variant('type', real.join(), { types });
}

/** What to tell the person. `place` has the value that the keyword was applied to. */
export function wordViolation(violation: Violation, place: Place, language: Language): string {
  const { node, keyword, limit } = violation;
  const counted = { limit: typeof limit === 'number' ? limit : NaN };
  switch (keyword) {
    case 'type':
      return wordType(limit as JsonType[], language);
    case 'const':
      return language.variant('const', limit === true, { value: displayText(limit) });
    case 'enum':
      return place.value === false && place.bound.kind === 'boolean'
        ? language.text('const.true')
        : language.text('enum');
    case 'depth':
      return language.text('input.limit');
    case 'pattern':
      return language.text('pattern', { pattern: String(limit) });
    case 'format':
      if (isString(place.value) && withLocalZone(String(limit), place.value))
        return language.text('input.zone');
      return language.variant('format', FORMAT_ALIASES[String(limit)] ?? limit, { format: String(limit) });
    case 'minItems':
    case 'maxItems':
      return language.variant(keyword, multiChoiceOptions(place.bound.shape) && 'choice', counted);
    case 'contains':
      return language.text('minContains', counted);
    case 'dependencies':
    case 'dependentRequired':
      return language.text('dependentRequired', { name: labelOf(place.bound, String(limit)) });
    case 'oneOf':
    case 'anyOf':
      return wordUnion(violation, place, language);
    case 'not': {
      const { required = [], properties } = node.rules.not?.rules ?? {};
      if (!required.length || properties) return language.text('not');
      const names = required.map((name) => labelOf(place.bound, name)).join(', ');
      return required.length > 1 ? language.text('not.required', { names }) : language.text('forbidden');
    }
    default:
      return language.text(isForbidding(keyword) ? 'forbidden' : (keyword as MessageKey), counted);
  }
}

/** Whether the keyword says that a value must not be there at all. */
export const isForbidding = (keyword: string): boolean =>
  /^(false|items|additional.*|unevaluated.*)$/.test(keyword);
