import { fromPointer, toPointer } from '../json/pointer.js';
import { cached, isArray, isObject, keysOf, own, valueAt, type Path } from '../json/value.js';
import type { JsonSchema } from '../schema/types.js';
import type { BoundValue } from '../state/bound-value.js';
import type { FormError } from '../validation/types.js';
import { whenReady } from './check.js';
import { isStandardSchema, readErrors, standardErrors } from './own-errors.js';

type Errors = readonly FormError[];

interface Refinement {
  check(value: unknown): boolean;
  error(value: unknown): string;
}

/** How Zod, Valibot and ArkType word an issue for which the author gave no message. */
const STOCK_MESSAGE =
  /^Invalid (input$|(input|option|type|key|discriminator value)[:.])|\(was .*\)$| must be .* or \S+ must be /s;

/** `/a/b` → `['', '/a', '/a/b']` */
const lineage = (pointer: string): string[] =>
  pointer.split('/').map((_, index, segments) => segments.slice(0, index + 1).join('/'));

const refined = new WeakMap<object, boolean>();

function hasRefinements(part: unknown): boolean {
  if (!isObject(part) && !isArray(part)) return false;
  return cached(refined, part, () => {
    // Ends the search in a schema that contains itself.
    refined.set(part, false);
    return '~refine' in part || Object.values(part).some(hasRefinements);
  });
}

/** TypeBox keeps refinements in the schema. Each may count on a value that has passed the keywords. */
function refinementErrors(schema: JsonSchema, root: BoundValue, ofKeywords: Errors): Errors {
  const faulty = new Set(ofKeywords.flatMap(({ pointer }) => lineage(pointer)));
  const visit = (bound: BoundValue, path: Path): unknown[] => {
    const { value } = bound;
    const pointer = toPointer(path);
    const refinements = (faulty.has(pointer) ? [] : bound.shape.parts).flatMap(
      // By pointer, since the node may stem from an earlier, equal schema.
      (part) => (own(valueAt(schema, fromPointer(part.pointer)), '~refine') ?? []) as Refinement[],
    );
    return [
      ...refinements.flatMap((rule) => (rule.check(value) ? [] : { pointer, message: rule.error(value) })),
      ...(isArray(value) ? [...value.keys()] : keysOf(value)).flatMap((key) =>
        visit(bound.child(key), [...path, key]),
      ),
    ];
  };
  return readErrors(visit(root, []), 'validator');
}

/** What the code of a schema objects to. A plain JSON Schema has none. */
export function codeErrors(
  schema: JsonSchema,
  root: BoundValue,
  data: unknown,
  ofKeywords: Errors,
): Errors | Promise<Errors> {
  if (data === undefined) return [];
  if (isStandardSchema(schema)) {
    return whenReady(schema['~standard'].validate(data), (result) =>
      readErrors(standardErrors(result), 'validator'),
    );
  }
  return own(schema, '~kind') && hasRefinements(schema) ? refinementErrors(schema, root, ofKeywords) : [];
}

/**
 * Tells each fault once, in the library's words, except where it has only a stock phrase for a missing value
 * or a failed union. Where the library `decides`, what it accepts is valid: a conversion loses such things as
 * the flags of a pattern.
 */
export function mergeCodeErrors(ofKeywords: Errors, ofCode: Errors, decides: boolean): Errors {
  if (!ofCode.length) return decides ? ofCode : ofKeywords;
  const worded = new Set(ofCode.map(({ pointer }) => pointer));
  const stock = new Set(
    ofCode.flatMap(({ pointer, message }) => (STOCK_MESSAGE.test(message) ? pointer : [])),
  );
  const replaced = new Set<string>();
  const twins = new Map<string, FormError | undefined>();
  const kept = ofKeywords.filter((error) => {
    const { pointer, keyword } = error;
    twins.set(pointer, twins.has(pointer) ? undefined : error);
    const nearest = lineage(pointer).findLast((bound) => worded.has(bound));
    if (nearest === undefined || !stock.has(nearest)) return !decides && nearest !== pointer;
    return (nearest !== pointer || keyword === 'required') && replaced.add(nearest);
  });
  const told = new Set<string>();
  return [
    ...kept,
    ...ofCode.flatMap((error) => {
      const { pointer, message } = error;
      const isNew = told.size < told.add(`${pointer}\n${message}`).size;
      // The keyword that failed too sets the control's native validity.
      return isNew && !replaced.has(pointer) ? { ...(twins.get(pointer) ?? error), message } : [];
    }),
  ];
}
