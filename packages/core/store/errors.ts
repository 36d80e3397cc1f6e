import { keyPrefix } from '../fields/setup.js';
import { fromPointer } from '../json/pointer.js';
import type { JsonSchema } from '../schema/types.js';
import { annotation } from '../shape/options.js';
import type { BoundValue } from '../state/bound-value.js';
import type { Language } from '../text/language.js';
import { collectErrors } from '../validation/collect.js';
import type { FormError } from '../validation/types.js';
import { Check, reasonOf, whenReady } from './check.js';
import { codeErrors, mergeCodeErrors } from './code-errors.js';
import type { FormConfig } from './config.js';
import { Damper } from './damper.js';
import { ExtraErrors } from './extra-errors.js';
import { isStandardSchema, readErrors, standardErrors } from './own-errors.js';
import { lacksReadOnly } from './read-only-errors.js';
import { lastResult } from './stable.js';
import { typingErrors } from './typing-errors.js';

type Errors = readonly FormError[];

/** The page's translation of an error, under the keys of JSON Forms. */
function translated(error: FormError, root: BoundValue, language: Language): FormError {
  const segments = fromPointer(error.pointer);
  const prefix =
    annotation(root.descend(segments).shape.parts, 'i18n') ??
    keyPrefix(segments.filter((key) => !/^\d+$/.test(key)));
  for (const key of [
    `${prefix}.error.custom`,
    `${prefix}.error.${error.keyword}`,
    `error.${error.keyword}`,
  ]) {
    const message = language.translate(key, undefined, { error });
    if (message !== undefined && message !== key) return { ...error, message };
  }
  return error;
}

/** Brings together the errors of the schema, the validator, own rules, a server and half-typed text. */
export class ErrorSources {
  readonly extra = new ExtraErrors();
  readonly code: Check;
  readonly validator: Check;
  readonly custom: Check;
  readonly #inline = {
    source: new Damper<unknown>(),
    validator: new Damper<unknown>(),
    custom: new Damper<unknown>(),
    transform: new Damper<FormConfig['transformErrors']>(),
  };

  constructor(onLateAnswer: () => void) {
    const check = (damper: Damper<unknown>): Check => new Check(() => (damper.heard(), onLateAnswer()));
    this.code = check(this.#inline.source);
    this.validator = check(this.#inline.validator);
    this.custom = check(this.#inline.custom);
  }

  /** Gives what failed another try, and makes sure that the newest functions decide. */
  retry(): void {
    for (const damper of Object.values(this.#inline)) damper.catchUp();
    for (const check of [this.code, this.custom, this.validator]) check.retryIfFailed();
  }

  get pending(): Promise<unknown> | undefined {
    return this.code.pending ?? this.validator.pending ?? this.custom.pending;
  }

  readonly #own = lastResult(collectErrors);
  readonly #merged = lastResult(mergeCodeErrors);

  /**
   * `root` changes with each edit, and not when a field is merely left. `data` is the page's copy, and
   * `source` its newest schema, before any conversion.
   */
  current(
    root: BoundValue,
    data: unknown,
    language: Language,
    config: FormConfig,
    source: JsonSchema,
    ofExtension?: Errors,
  ): Errors {
    const { validator, customValidate, schema, schemas, address } = config;
    const inline = this.#inline;
    const own = this.#own(root, language);
    this.code.update(root, [inline.source.of(source, root.value), root.value], () =>
      codeErrors(source, root, data, own),
    );
    const isStandard = isStandardSchema(validator);
    this.validator.update(
      root,
      [inline.validator.of(validator, root.value), isStandard ? root.value : own],
      () => {
        if (!validator || data === undefined) return [];
        if (isStandard)
          return whenReady(validator['~standard'].validate(data), (result) =>
            readErrors(standardErrors(result), 'validator'),
          );
        const usesKeyword = (pointer: string, keyword: string): boolean =>
          root.descend(fromPointer(pointer)).shape.keyword(keyword) !== undefined;
        return whenReady(
          validator.validate({ schema, schemas, address, data, errors: own, usesKeyword }),
          (errors) => errors,
        );
      },
    );
    this.custom.update(root, [inline.custom.of(customValidate, root.value), root.value], (signal) =>
      whenReady(customValidate?.(data, { signal }), (answer) => readErrors(answer, 'custom')),
    );
    this.extra.update(config.extraErrors, root);

    const decides =
      !!validator &&
      !isStandard &&
      data !== undefined &&
      !this.validator.pending &&
      this.validator.failure === undefined;
    const codeDecides =
      !decides &&
      isStandardSchema(source) &&
      data !== undefined &&
      !this.code.pending &&
      this.code.failure === undefined;
    const failure =
      this.code.failure ?? this.custom.failure ?? (isStandard ? this.validator.failure : undefined);
    const added = isStandard ? this.validator.errors : undefined;
    return this.#combine(
      root,
      language,
      this.#merged(decides ? this.validator.errors : own, this.code.errors, codeDecides),
      added,
      this.custom.errors,
      failure,
      this.extra.entries,
      inline.transform.of(config.transformErrors, root.value),
      ofExtension,
    );
  }

  readonly #combine = lastResult(
    (
      root: BoundValue,
      language: Language,
      ofSchema: Errors,
      added: Errors | undefined,
      custom: Errors,
      failure: string | undefined,
      _extra: unknown,
      transform: FormConfig['transformErrors'],
      ofExtension: Errors = [],
    ): Errors => {
      const typing = typingErrors(root, language);
      // "Enter a number" says it all; that the value is missing meanwhile is no second problem.
      const unreadable = new Set(
        typing.flatMap(({ keyword, pointer }) => (keyword === 'input' ? pointer : [])),
      );
      // Where both object, the validator's wording is the one that its author chose.
      const reworded = new Set(added?.map(({ pointer }) => pointer));
      const missing = new Set(
        added && ofSchema.flatMap(({ keyword, pointer }) => (keyword === 'required' ? pointer : [])),
      );
      let errors: Errors = [
        ...ofSchema.filter(({ pointer }) => !reworded.has(pointer) || missing.has(pointer)),
        ...(added ?? []).filter(({ pointer }) => !missing.has(pointer)),
      ].filter((error) => !unreadable.has(error.pointer) && !lacksReadOnly(error, root));
      if (language.translates) errors = errors.map((error) => translated(error, root, language));
      errors = [...errors, ...typing, ...ofExtension, ...custom, ...this.extra.standing(root)];
      try {
        if (transform)
          errors = readErrors(transform(errors.map((error) => ({ ...error }))) ?? errors, 'custom');
      } catch (cause) {
        failure = reasonOf(cause);
      }
      if (failure === undefined) return errors;
      return [...errors, ...readErrors(language.text('checkFailed', { reason: failure }), 'exception')];
    },
  );
}
