import { appendPointer, toPointer } from '../json/pointer.js';
import { entriesOf, isArray, isObject, isString, own, textOrNothing } from '../json/value.js';
import type { ErrorInput, FormError } from '../validation/types.js';

/** A list of errors, or RJSF's tree of `{ __errors: [message] }` by property. */
export type OwnErrors = readonly ErrorInput[] | Readonly<Record<string, unknown>>;

/** The validating half of https://standardschema.dev */
export interface StandardSchema {
  readonly '~standard': {
    validate(value: unknown): StandardResult | Promise<StandardResult>;
  };
}

interface StandardResult {
  readonly issues?: readonly {
    readonly message: string;
    readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
  }[];
}

export const isStandardSchema = (value: unknown): value is StandardSchema =>
  typeof (value as Partial<StandardSchema> | null | undefined)?.['~standard']?.validate === 'function';

export const standardErrors = ({ issues = [] }: StandardResult): ErrorInput[] =>
  issues.map(({ message, path = [] }) => ({
    message,
    pointer: toPointer(
      Array.from(path, (segment) => String(typeof segment === 'object' ? segment.key : segment)),
    ),
  }));

/** Completes errors from the page's code. A pointer may be written `/a`, `#/a` or `a`. */
export function readErrors(given: unknown, keyword: string, pointer = ''): FormError[] {
  if (isObject(given) && !isString(given.message)) {
    return entriesOf(given).flatMap(([key, part]) =>
      readErrors(part, keyword, key === '__errors' ? pointer : appendPointer(pointer, key)),
    );
  }
  return (isArray(given) ? given : [given]).flatMap((error) => {
    const message = textOrNothing(own(error, 'message') ?? error);
    if (message === undefined) return [];
    const text = (name: string): string | undefined => textOrNothing(own(error, name));
    return {
      pointer:
        text('pointer')
          ?.replace(/^#/, '')
          .replace(/^(?=[^/])/, '/') ?? pointer,
      keyword: text('keyword') ?? keyword,
      message,
      schemaPointer: text('schemaPointer') ?? '',
    };
  });
}
