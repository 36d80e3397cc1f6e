import type { FieldMakers } from '../fields/error-tree.js';
import type { BoundValue } from '../state/bound-value.js';
import type { TrackedValue } from '../state/meta.js';
import type { FormError } from '../validation/types.js';

/** Code that takes part in a form's state, and that the core does without until a form has it. */
export interface Extension {
  /** Sees each state before anyone else does, and may change it within the same step. */
  follow(root: BoundValue, isEdit: boolean): TrackedValue;
  /** Each of these is the same object until it changes. */
  readonly errors: readonly FormError[];
  readonly makers: FieldMakers;
  /** While Next and Submit have to wait. */
  readonly pending?: Promise<unknown>;
  /** The kinds of field that another state would have, with nothing run for it. */
  makersFor(root: BoundValue): FieldMakers;
  /** Gives what failed another try. */
  retry(): void;
}
