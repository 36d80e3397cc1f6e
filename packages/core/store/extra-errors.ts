import { errorId } from '../fields/error-tree.js';
import { fromPointer } from '../json/pointer.js';
import { deepEqual, valueAt } from '../json/value.js';
import type { FormError } from '../validation/types.js';
import { readErrors } from './own-errors.js';

/**
 * Errors from a server. Each stands until the value that it is about changes. One that the person has no
 * field for must not block the form for ever, so it goes at the next submit.
 */
export class ExtraErrors {
  #given: unknown;
  #text = '';
  #entries: readonly { readonly error: FormError; readonly about: unknown }[] = [];
  /** Tells whether an error is one of these, by place, so that it holds after `transformErrors`. */
  includes: (error: FormError) => boolean = () => false;

  update(given: unknown, data: unknown): void {
    if (given === this.#given) return;
    this.#given = given;
    const errors = readErrors(given, 'extra');
    const text = errors.map(errorId).join('\n');
    if (text === this.#text) return;
    this.#text = text;
    this.#entries = errors.map((error) => ({ error, about: valueAt(data, fromPointer(error.pointer)) }));
    const places = new Set(errors.map(({ pointer, keyword }) => `${pointer}\n${keyword}`));
    this.includes = ({ pointer, keyword }) => places.has(`${pointer}\n${keyword}`);
  }

  get entries(): readonly unknown[] {
    return this.#entries;
  }

  standing(data: unknown): FormError[] {
    return this.#entries.flatMap(({ error, about }) =>
      deepEqual(about, valueAt(data, fromPointer(error.pointer))) ? error : [],
    );
  }

  drop(isOver: (error: FormError) => boolean): void {
    if (this.#entries.some(({ error }) => isOver(error)))
      this.#entries = this.#entries.filter(({ error }) => !isOver(error));
  }

  /** After a submit, the same errors again are news, not a copy. */
  expectAnswer(): void {
    this.#text = '\n';
  }
}
