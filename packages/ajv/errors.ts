import type { ErrorObject } from 'ajv';
import { KEYWORDS } from '../core/diagnostics/keywords.js';
import { appendPointer, fromPointer } from '../core/json/pointer.js';
import { cached, isArray, isString, valueAt } from '../core/json/value.js';
import { refersToData } from '../core/schema/rules.js';
import { splitUri } from '../core/schema/uri.js';
import { Language } from '../core/text/language.js';
import { matchesFormat } from '../core/validation/formats.js';
import type { FormError, ValidationRequest } from '../core/validation/types.js';

/** A custom keyword may leave out any part of its error. */
type AjvError = Partial<ErrorObject>;

const isUnion = (keyword = ''): boolean => /^(anyOf|oneOf|discriminator)$/.test(keyword);
const parentOf = (pointer: string): string => pointer.slice(0, Math.max(0, pointer.lastIndexOf('/')));

function* upFrom(pointer: string): Generator<string> {
  for (; pointer; pointer = parentOf(pointer)) yield pointer;
  yield '';
}

/** Two errors are twins when this is the same: AJV and the evaluator name a few faults differently. */
function twinKey({ pointer, keyword }: FormError): string {
  const fault = keyword
    .replace(/^(false.*|items|(additional|unevaluated)(Items|Properties))$/, 'false')
    .replace(/^m(in|ax)Contains$/, 'contains')
    .replace(/^exclusiveM/, 'm');
  return `${fault}\n${pointer}`;
}

/** The error as the form states one: for each value that can fix it. */
function locate(error: AjvError, { data, schema }: ValidationRequest): FormError[] {
  const { instancePath = '', keyword = 'custom', params = {}, schemaPath = '' } = error;
  const { missingProperty, additionalProperty, unevaluatedProperty, propertyName, limit, format } = params;
  const value = valueAt(data, fromPointer(instancePath));
  const name: unknown = missingProperty ?? additionalProperty ?? unevaluatedProperty ?? propertyName;
  const surplus =
    /^(items|(additional|unevaluated)Items)$/.test(keyword) &&
    isArray(value) &&
    [...value.keys()].slice(limit);
  const keys = isString(name) ? [name] : surplus || [];
  const schemaPointer = schemaPath.startsWith('#') ? splitUri(schemaPath)[1] : schemaPath;
  const isRepeat = keyword === 'const' && refersToData(valueAt(schema, fromPointer(schemaPointer)));
  const message =
    keyword === 'format'
      ? new Language().variant('format', format, { format })
      : isRepeat
        ? 'The two values must be the same'
        : error.message || 'This value is not valid';
  const pointers = keys.length ? keys.map((key) => appendPointer(instancePath, key)) : [instancePath];
  return pointers.map((pointer) => ({ pointer, keyword, message, schemaPointer }));
}

/** The errors that come from a subschema that was only tried, with the keyword that tried it. */
function triedErrors(errors: readonly AjvError[]): Map<AjvError, string | undefined> {
  const tried = new Map<AjvError, string | undefined>();
  for (const { keyword, params } of errors) {
    for (const cause of (params?.causes ?? []) as AjvError[]) {
      // The causes of one bad name take in the errors for the names before it.
      const isSibling = keyword === 'propertyNames' && cause.keyword === keyword;
      if (!isSibling && (!tried.has(cause) || !isUnion(keyword))) tried.set(cause, keyword);
    }
  }
  return tried;
}

/** The errors of an invalid verdict, at the form's fields and in its words. Never empty. */
export function toFormErrors(reported: readonly AjvError[], request: ValidationRequest): FormError[] {
  const { errors: ours } = request;
  // The plugin ajv-errors wraps the errors that it rewords.
  const rewordings = new Map<AjvError, string | undefined>();
  const errors = reported.flatMap((error) => {
    const wrapped = error.keyword === 'errorMessage' && (error.params?.errors as AjvError[] | undefined);
    for (const inner of wrapped || []) rewordings.set(inner, error.message);
    return wrapped || [error];
  });
  const tried = triedErrors(errors);

  const stated: FormError[] = [];
  /** Errors that stand only if nothing at or below `scope` explains the failure better. */
  const lastResorts: { scope: string; error: FormError }[] = [];
  const unions = new Set<string>();
  const faults = new Set<string>();
  const failedFormats = new Map<string, unknown[]>();
  for (const source of errors) {
    if (source.keyword === 'if') continue;
    for (const located of locate(source, request)) {
      const error = { ...located, message: rewordings.get(source) ?? located.message };
      const { pointer, keyword } = error;
      if (tried.has(source)) {
        if (keyword === 'format') cached(failedFormats, pointer, () => []).push(source.params?.format);
        if (isUnion(tried.get(source)) && onlyAjvKnows(source, request)) stated.push(error);
        continue;
      }
      faults.add(twinKey(error));
      if (isUnion(keyword)) unions.add(pointer);
      // AJV calls a property unevaluated when the part that declares it fails for another reason.
      if (isUnion(keyword) || keyword.startsWith('unevaluated'))
        lastResorts.push({ scope: source.instancePath ?? '', error });
      else stated.push(error);
    }
  }

  /** The user's version of a format may be laxer than ours. In another document, its name is not at hand. */
  const failsFormatToo = ({ pointer, schemaPointer }: FormError): boolean => {
    const format = schemaPointer.startsWith('/') && valueAt(request.schema, fromPointer(schemaPointer));
    return !!failedFormats.get(pointer)?.some((failed) => !format || failed === format);
  };

  const covered = new Set<string>();
  const confirmed = ours.filter((error) => {
    // The evaluator puts the error of a `not` at the property that it forbids.
    const keys = [
      error,
      ...(error.keyword === 'not' ? [{ ...error, pointer: parentOf(error.pointer) }] : []),
    ].map(twinKey);
    const isConfirmed =
      keys.some((key) => faults.has(key)) ||
      ([...upFrom(error.pointer)].some((pointer) => unions.has(pointer)) &&
        (error.keyword !== 'format' || failsFormatToo(error)));
    if (isConfirmed) for (const key of keys) covered.add(key);
    return isConfirmed;
  });
  const result = confirmed.concat(stated.filter((error) => !covered.has(twinKey(error))));
  const explained = new Set(result.flatMap(({ pointer }) => [...upFrom(pointer)]));
  for (const { scope, error } of lastResorts) if (!explained.has(scope)) result.push(error);

  const distinct = new Map(result.map((error) => [`${twinKey(error)}\n${error.message}`, error]));
  return distinct.size ? [...distinct.values()] : locate({}, request);
}

/** Whether an error from an alternative is one that the evaluator cannot find, in a branch that is shown. */
function onlyAjvKnows(
  { instancePath = '', keyword = '', params }: AjvError,
  request: ValidationRequest,
): boolean {
  const isUnknown =
    keyword === 'format'
      ? matchesFormat(params?.format, String(valueAt(request.data, fromPointer(instancePath))))
      : !KEYWORDS.has(keyword) && keyword !== 'false schema';
  return isUnknown && request.usesKeyword(instancePath, keyword);
}
