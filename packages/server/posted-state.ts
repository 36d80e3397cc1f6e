// Next.js hands a Server Action's result on as a copy, and `carried.ts` knows a result only by its identity.
import { readErrors, type FormError, type OwnErrors } from '../core/internal.js';
import {
  NO_META,
  readSnapshot,
  writeSnapshot,
  type PostedState,
  type TrackedValue,
} from '../core/post/index.js';
import { carriedBy, carry, type Carried } from './carried.js';

type Meta = TrackedValue['meta'];
/** What a snapshot leaves out because it stands in a control, by the keys that lead to it. */
type Typed = readonly [keys: readonly string[], Pick<Meta, 'draft' | 'refusedKey'>];

function typedIn({ draft, refusedKey, children }: Meta, keys: readonly string[] = []): Typed[] {
  const below = [...(children ?? [])].flatMap(([key, child]) => typedIn(child, [...keys, key]));
  return draft || refusedKey !== undefined ? [[keys, { draft, refusedKey }], ...below] : below;
}

function withTyped(meta: Meta, [[key, ...keys], typed]: Typed): Meta {
  if (key === undefined) return { ...meta, ...typed };
  const child = withTyped(meta.children?.get(key) ?? NO_META, [keys, typed]);
  return { ...meta, children: new Map(meta.children).set(key, child) };
}

/**
 * The result of `readSubmission` as plain JSON, for a Server Action to return and the React wrapper to take as
 * `posted`. Errors of your own can stand in place of the result's.
 */
export function postedState({
  data,
  errors,
}: {
  readonly data: unknown;
  readonly errors: OwnErrors;
}): PostedState {
  const carried = carriedBy(data, errors);
  const due = Array.isArray(errors)
    ? errors.filter((error) => !carried?.premature.has(error as FormError))
    : errors;
  const state = { data, errors: readErrors(due, 'extra') };
  if (!carried) return state;
  const { tracked, focus } = carried;
  return {
    ...state,
    carried: JSON.stringify([writeSnapshot({ tracked }), typedIn(tracked.meta), focus ?? null]),
  };
}

/** The `data` and `errors` to render, which bring back all that was posted. */
export function revived({ data, errors: given, carried }: PostedState): { data: unknown; errors: OwnErrors } {
  const errors = [...given];
  const [text, typed, focus] = JSON.parse(carried ?? '[""]') as [string, Typed[], Carried['focus'] | null];
  const { value, meta } = readSnapshot(text)?.tracked ?? {};
  if (meta) {
    const tracked = { value, meta: typed.reduce(withTyped, meta) };
    carry({ tracked, focus: focus ?? undefined, premature: new Set() }, [errors]);
  }
  return { data, errors };
}
