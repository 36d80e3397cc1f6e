import type { ErrorObject, Options } from 'ajv';
import { Mirror } from '../core/json/mirror.js';
import { cached, isObject, own } from '../core/json/value.js';
import type { FormError, ValidationRequest, Validator } from '../core/validation/types.js';
import { compile, type Check } from './compile.js';
import { toFormErrors } from './errors.js';
import type { AjvInstance } from './instance.js';

export type { AjvInstance };

interface Compiled extends Pick<ValidationRequest, 'schemas' | 'address'> {
  readonly outcome: Check | Error;
}

/**
 * Lets AJV decide what is valid: for custom keywords and formats, or for parity with a back end.
 *
 * ```js
 * form.validator = ajvValidator({ formats: { sku: /^[A-Z]{3}-\d+$/ } });
 * ```
 *
 * The draft follows `$schema`, and is 2020-12 without one; ajv-formats is included. An instance lends its
 * options, keywords, formats and schemas, and is never changed. Options that change data, such as
 * `coerceTypes`, act on a copy. Errors keep the form's own fields and wording.
 *
 * AJV compiles schemas to code, so a Content Security Policy must allow `'unsafe-eval'`. The form's own
 * validation does not need that. `validate` throws if AJV cannot compile the schema.
 */
export function ajvValidator(optionsOrInstance: Options | AjvInstance = {}): Validator {
  const compiled = new WeakMap<object, Compiled>();
  const booleanKeys = new Map<unknown, object>();

  function checkFor(request: ValidationRequest): Check {
    const { schema, schemas, address } = request;
    const key = isObject(schema) ? schema : cached(booleanKeys, schema, () => ({}));
    let entry = compiled.get(key);
    if (!entry || entry.schemas !== schemas || entry.address !== address) {
      // A failure is kept too: it would cost as much again on each edit.
      compiled.set(key, (entry = { schemas, address, outcome: tryCompile(request) }));
    }
    if (entry.outcome instanceof Error) throw entry.outcome;
    return entry.outcome;
  }

  function tryCompile(request: ValidationRequest): Check | Error {
    try {
      return compile(request, optionsOrInstance);
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      return new Error(`AJV cannot compile the schema: ${reason}`, { cause });
    }
  }

  return {
    validate(request) {
      const check = checkFor(request);
      // No value at all is outside JSON Schema, so AJV has no opinion on it.
      if (request.data === undefined) return request.errors;
      const verdict = check(new Mirror().takeIn(request.data));
      if (!(verdict instanceof Promise)) return verdict ? [] : toFormErrors(check.errors ?? [], request);
      return verdict.then(
        (): FormError[] => [],
        (error: unknown) => {
          if (own(error, 'validation') !== true) throw error;
          return toFormErrors(own(error, 'errors') as ErrorObject[], request);
        },
      );
    },
  };
}
