import { toPointer } from '../json/pointer.js';
import { cached, type Path } from '../json/value.js';
import type { SchemaNode } from '../schema/node.js';
import { unionsOf } from '../shape/union.js';
import type { BoundValue } from '../state/bound-value.js';
import type { Language } from '../text/language.js';
import { schemaWording, type Step } from './error-message.js';
import { placeOf, type Place } from './place.js';
import type { Result, Violation } from './result.js';
import type { FormError } from './types.js';
import { eachUnanswered } from './ui-required.js';
import { wordViolation } from './wording.js';

/** A property that `not` forbids is at fault itself: removing it is the fix. */
function forbiddenKey({ node, keyword }: Violation): string | undefined {
  const negated = keyword === 'not' ? node.rules.not?.rules : undefined;
  return negated?.required?.length === 1 && !negated.properties ? negated.required[0] : undefined;
}

/** Turns the evaluator's verdict into errors at the fields that can fix them, following chosen branches. */
export function collectErrors(root: BoundValue, language: Language): FormError[] {
  const { evaluator, rootNode } = root.slot.model;
  const errors = new Map<string, FormError>();
  const visited = new Map<Result, Set<Place>>();
  const top = placeOf(root);
  const steps: Step[] = [];

  function report(violation: Violation, place: Place, placePath: Path): void {
    const key = violation.key ?? forbiddenKey(violation);
    const path = key === undefined ? placePath : [...placePath, key];
    const { node, keyword } = violation;
    const pointer = toPointer(path);
    const message =
      schemaWording(steps, violation, path, root.value) ?? wordViolation(violation, place, language);
    const schemaPointer = keyword === 'false' ? node.pointer : `${node.pointer}/${keyword}`;
    cached(errors, `${pointer}\n${keyword}\n${message}`, () => ({
      pointer,
      keyword,
      message,
      schemaPointer,
    }));
  }

  function explainUnion(violation: Violation, place: Place, path: Path): void {
    const union = unionsOf(violation.node).find(({ keyword }) => keyword === violation.keyword);
    const picked = union && place.bound.resolved.picks.get(union)?.node;
    const inBranch = picked && evaluator.evaluate(picked, place.value);
    if (picked && inBranch?.length) return visit(picked, inBranch, place, path);
    if (!union || violation.limit) return report(violation, place, path);
    const strayTag = place.bound.resolved.strays?.get(union);
    report(
      strayTag === undefined ? violation : { ...violation, keyword: 'enum', key: strayTag },
      place,
      path,
    );
  }

  function visit(node: SchemaNode, result: Result, place: Place, path: Path): void {
    // References that multiply lead to the same result many times over.
    const places = cached(visited, result, () => new Set<Place>());
    if (places.has(place)) return;
    places.add(place);
    steps.push({ node, depth: path.length });
    for (const failure of result) {
      if ('result' in failure) {
        const { key } = failure;
        if (key === undefined) visit(failure.node, failure.result, place, path);
        else visit(failure.node, failure.result, place.child(key), [...path, key]);
      } else if (failure.keyword === 'oneOf' || failure.keyword === 'anyOf')
        explainUnion(failure, place, path);
      else report(failure, place, path);
    }
    steps.pop();
  }

  if (root.value === undefined) report({ node: rootNode, keyword: 'required' }, top, []);
  else {
    const result = evaluator.evaluate(rootNode, root.value);
    visit(rootNode, result, top, []);
    // Alternatives that lead back to themselves explain nothing, but the verdict still stands.
    if (result.length && !errors.size) report({ node: rootNode, keyword: 'anyOf' }, top, []);
  }
  if (root.slot.model.ui)
    eachUnanswered(root, [], (bound, path) =>
      report({ node: bound.slot.nodes[0] ?? rootNode, keyword: 'required' }, placeOf(bound), path),
    );
  return [...errors.values()];
}
