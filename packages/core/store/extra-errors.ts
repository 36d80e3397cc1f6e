import { errorId } from '../fields/error-tree.js';
import { fromPointer } from '../json/pointer.js';
import { deepEqual, valueAt } from '../json/value.js';
import type { BoundValue } from '../state/bound-value.js';
import type { FormError } from '../validation/types.js';
import { followed } from './followed-errors.js';
import { readErrors } from './own-errors.js';

const placeOf = ({ pointer, keyword }: FormError): string => `${pointer}\n${keyword}`;

/**
 * Errors from a server. Each follows its row, and stands until the value that it is about changes. One that the
 * person has no field for must not block the form for ever, so it goes at the next submit.
 */
export class ExtraErrors {
  /** As they were given, less those that were dropped. */
  entries: readonly FormError[] = [];
  #given: unknown;
  #text = '';
  /** The state that they were given in. */
  #about?: BoundValue;
  #places = new Set<string>();
  /** Tells whether an error is one of these, by place, so that it holds after `transformErrors`. */
  includes: (error: FormError) => boolean = () => false;

  update(given: unknown, root: BoundValue): void {
    if (given === this.#given) return;
    this.#given = given;
    const errors = readErrors(given, 'extra');
    const text = errors.map(errorId).join('\n');
    if (text === this.#text) return;
    this.#text = text;
    this.entries = errors;
    this.#about = errors.length ? root : undefined;
    // A new function, so that fields which have such an error already ask again.
    this.includes = (error) => this.#places.has(placeOf(error));
  }

  standing(root: BoundValue): FormError[] {
    const errors = this.entries.flatMap((error) => this.#now(error, root) ?? []);
    this.#places = new Set(errors.map(placeOf));
    return errors;
  }

  drop(root: BoundValue, isOver: (error: FormError) => boolean): void {
    const kept = this.entries.filter((error) => !isOver(this.#now(error, root) ?? error));
    if (kept.length < this.entries.length) this.entries = kept;
  }

  /** After a submit, the same errors again are news, not a copy. */
  expectAnswer(): void {
    this.#text = '\n';
  }

  #now(error: FormError, root: BoundValue): FormError | undefined {
    const about = this.#about ?? root;
    const moved = followed(error, about, root);
    const valueOf = ({ value }: BoundValue, { pointer }: FormError): unknown =>
      valueAt(value, fromPointer(pointer));
    return moved && deepEqual(valueOf(about, error), valueOf(root, moved)) ? moved : undefined;
  }
}
