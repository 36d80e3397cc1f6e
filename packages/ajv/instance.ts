import Ajv, {
  _,
  str,
  type Ajv as Ajv7,
  type CodeKeywordDefinition,
  type KeywordCxt,
  type Options,
} from 'ajv';
import Ajv4 from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import Ajv2019 from 'ajv/dist/2019.js';
import Ajv2020 from 'ajv/dist/2020.js';
import { compilePattern } from '../core/schema/pattern.js';
import type { Draft } from '../core/schema/types.js';
import { isMultiple } from '../core/validation/scalars.js';

/** An instance of any of AJV's classes. */
export type AjvInstance = Pick<Ajv7, 'opts' | 'RULES' | 'formats' | 'schemas' | 'refs'>;

// These are CommonJS modules; only `.default` means the same to Node, bundlers and TypeScript.
const CLASSES = {
  '4': Ajv4.default,
  '6': Ajv.default,
  '7': Ajv.default,
  '2019-09': Ajv2019.default,
  '2020-12': Ajv2020.default,
};

/** Keywords of AJV's own that only some of its classes have. */
const DRAFT_KEYWORDS =
  /^(\$?id|(additional|prefix)Items|unevaluated(Items|Properties)|dependent(Required|Schemas)|m(in|ax)Contains|\$(dynamic|recursive)(Ref|Anchor))$/;

/** The user's settings. Real schemas have unknown keywords, so those fail only if `strict` is asked for. */
export function settingsOf(given: Options | AjvInstance): AjvInstance {
  if (!('RULES' in given)) {
    return new Ajv2020.default({
      logger: false,
      strictSchema: given.strict ?? false,
      ...given,
      meta: false,
      validateSchema: false,
    });
  }
  return { ...given, opts: { ...given.opts, strictSchema: given.opts.strict ?? false } };
}

/** Reads a pattern as the form does. One that cannot be read has a diagnostic, and is not enforced. */
const lenientRegExp = Object.assign(
  (source: string, flags: string) => (flags ? (compilePattern(source) ?? /(?:)/u) : new RegExp(source)),
  { code: 'new RegExp' },
);

/** Each schema gets a new instance, so that no `$id` can clash with that of another form or version. */
export function createInstance(draft: Draft, settings: AjvInstance): Ajv7 {
  // The first three are borrowed one by one; the class decides the others.
  const { keywords, formats, schemas, defaultMeta, next, unevaluated, dynamicRef, ...options } =
    settings.opts;
  const { regExp } = options.code;
  const ajv = new CLASSES[draft]({
    logger: false,
    ownProperties: true,
    ...options,
    allErrors: true,
    jsPropertySyntax: undefined,
    meta: true,
    schemaId: draft === '4' ? 'id' : '$id',
    validateSchema: false,
    code: { ...options.code, regExp: regExp.code === lenientRegExp.code ? lenientRegExp : regExp },
  });
  addFormats.default(ajv);
  // Schemas carried over from draft 4 often keep an `id`, which AJV refuses outright.
  if (draft !== '4') ajv.removeKeyword('id');
  if (!options.multipleOfPrecision) useDecimalMultiples(ajv);
  for (const keyword of ['anyOf', 'oneOf', 'contains', 'propertyNames']) recordCauses(ajv, keyword);
  borrow(ajv, settings);
  return ajv;
}

function borrow(ajv: Ajv7, { formats, RULES }: AjvInstance): void {
  for (const [name, format] of Object.entries(formats)) if (format) ajv.addFormat(name, format);
  for (const keyword of Object.keys(RULES.keywords)) {
    const rule = RULES.all[keyword];
    const definition = typeof rule === 'object' ? rule.definition : undefined;
    const isBuiltIn = ajv.RULES.keywords[keyword] || DRAFT_KEYWORDS.test(keyword);
    // AJV writes its own keywords as `code`, so any other kind replaces one on purpose.
    const replaces = definition && ['validate', 'compile', 'macro'].some((kind) => kind in definition);
    if (!isBuiltIn || replaces)
      ajv.removeKeyword(keyword).addKeyword({ ...definition, keyword, implements: undefined });
  }
}

/** AJV divides binary fractions, by which 0.07 is no multiple of 0.01. */
function useDecimalMultiples(ajv: Ajv7): void {
  ajv.removeKeyword('multipleOf').addKeyword({
    keyword: 'multipleOf',
    type: 'number',
    schemaType: 'number',
    $data: true,
    errors: false,
    error: { message: ({ schemaCode }) => str`must be multiple of ${schemaCode}` },
    validate: (divisor: number, value: number) =>
      divisor > 0 && Number.isFinite(value + divisor) && isMultiple(value, divisor),
  });
}

/**
 * AJV's list of errors is flat, and behind a `$ref` nothing shows which of them come from a subschema that
 * was merely tried. This makes the keyword's error list those as `params.causes`.
 */
function recordCauses(ajv: Ajv7, keyword: string): void {
  const definition = ajv.getKeyword(keyword) as CodeKeywordDefinition;
  const { message = '', params = _`{}` } = definition.error ?? {};
  definition.trackErrors = true;
  definition.error = {
    message,
    params: (context) => {
      const own = typeof params === 'function' ? params(context) : params;
      return _`Object.assign({causes: (vErrors || []).slice(${(context as KeywordCxt).errsCount})}, ${own})`;
    },
  };
}
