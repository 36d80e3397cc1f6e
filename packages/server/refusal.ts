import type { FormError } from '../core/internal.js';

/** A post that is not read any further. `limit`: it is too large or too slow; `post`: it is malformed. */
export class Refusal extends Error {
  constructor(
    readonly keyword: 'limit' | 'post',
    message: string,
  ) {
    super(message);
  }

  get error(): FormError {
    return { pointer: '', keyword: this.keyword, message: this.message, schemaPointer: '' };
  }
}
