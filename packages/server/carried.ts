import { isArray, type FormError } from '../core/internal.js';
import type { TrackedValue } from '../core/post/index.js';

/** What a post held besides its data: half-typed text, chosen branches, open tabs. */
export interface Carried {
  readonly tracked: TrackedValue;
  /** Where the person was at work. With `isNewRow`, in the last row of that field. */
  readonly focus?: { readonly pointer: string; readonly isNewRow?: boolean };
  /** Errors that wait for a submit: adding a row is no reason to be told off. */
  readonly premature: ReadonlySet<FormError>;
}

// By the identity of a result's parts, so that `renderForm({ data, errors })` is all that a caller writes.
const byPart = new WeakMap<object, Carried>();

export function carry(carried: Carried, parts: readonly unknown[]): void {
  for (const part of parts) if (part && typeof part === 'object') byPart.set(part, carried);
}

export const carriedBy = (data: unknown, errors: unknown): Carried | undefined =>
  [errors, data, ...(isArray(errors) ? errors : [])].map((part) => byPart.get(part as object)).find(Boolean);
