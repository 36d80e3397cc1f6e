import { isObject } from '../core/json/value.js';
import { isSchema } from '../core/schema/subschemas.js';
import type { Diagnostic } from '../core/schema/types.js';
import { modelOf } from '../core/store/schema-model.js';
import { compileUi } from '../core/ui/compile.js';
import { validate } from '../core/validation/validate.js';
import { load, warningsOf, type LoadedFile } from './files.js';
import type { Problem } from './report.js';
import { SchemaFiles } from './schema-files.js';

export interface FormFiles {
  readonly schema: string;
  readonly ui?: string;
}

export interface LoadedForm {
  readonly files: SchemaFiles;
  readonly uiSchema: unknown;
}

/** Errors that are about a key, not about its value. */
const ABOUT_KEY = /^(additionalProperties|unevaluatedProperties|propertyNames)$/;

const byPlace = (a: Problem, b: Problem): number =>
  (a.file ?? '').localeCompare(b.file ?? '') ||
  (a.line ?? 0) - (b.line ?? 0) ||
  (a.column ?? 0) - (b.column ?? 0);

function located({ file, document }: LoadedFile, pointer: string, diagnostic: Diagnostic): Problem {
  const { severity, code } = diagnostic;
  // The form's advice names its properties, which a command line does not have.
  const message = diagnostic.message.replace(
    /Supply (.*) through "schemas" or "loadSchema"\./,
    'Put $1 in a readable file beside the schema; nothing is downloaded.',
  );
  const place = document.locate(code === 'unresolved-ref' ? `${pointer}/$ref` : pointer);
  return { file, ...place, severity, code, pointer, message };
}

function diagnoseFiles(files: SchemaFiles, ui: LoadedFile | undefined): Problem[] {
  const { model, diagnostics } = modelOf(files.schema, files.schemas);
  const ofLook = compileUi(ui?.document.value, { model, widgetNames: [] }).diagnostics;
  const problems = [...diagnostics, ...ofLook].map((diagnostic) => {
    const { schemaPointer } = diagnostic;
    if (ui && schemaPointer.startsWith('ui#')) return located(ui, schemaPointer.slice(3), diagnostic);
    const { source, pointer } = files.placeOf(schemaPointer);
    return located(source, pointer, diagnostic);
  });
  // A file that is reached under two addresses has its faults twice.
  return [...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()].sort(byPlace);
}

function loadKind(file: string, kind: string, fits: (value: unknown) => boolean, problems: Problem[]) {
  const loaded = load(file, problems, true);
  if (!loaded || fits(loaded.document.value)) return loaded;
  const message = `This is not a ${kind}: the file must hold an object.`;
  problems.push({ file, ...loaded.document.locate(''), severity: 'error', code: 'invalid-schema', message });
  return undefined;
}

/** Reads and diagnoses the schema and the UI schema. Nothing comes back if the schema cannot be read. */
export function loadForm({ schema, ui }: FormFiles, problems: Problem[]): LoadedForm | undefined {
  const root = loadKind(schema, 'schema', isSchema, problems);
  const uiFile = ui === undefined ? undefined : loadKind(ui, 'UI schema', isObject, problems);
  if (!root) return undefined;
  const files = new SchemaFiles(root, problems);
  for (const problem of diagnoseFiles(files, uiFile)) problems.push(problem);
  return { files, uiSchema: uiFile?.document.value };
}

function validateFile({ schema, schemas }: SchemaFiles, { file, document }: LoadedFile): Problem[] {
  const { errors } = validate(schema, document.value, { schemas, formats: true });
  return errors.map(({ pointer, keyword, message, schemaPointer }) => ({
    file,
    ...document.locate(pointer, ABOUT_KEY.test(keyword) ? 'key' : 'value'),
    severity: 'error',
    code: keyword,
    pointer,
    schemaPointer,
    message,
  }));
}

/** All that is wrong with a schema, its UI schema and some data files. */
export function check({ data = [], ...paths }: FormFiles & { readonly data?: readonly string[] }): Problem[] {
  const problems: Problem[] = [];
  const form = loadForm(paths, problems);
  const ofData = data.flatMap((file) => {
    const loaded = load(file, problems);
    return loaded
      ? [...warningsOf(loaded), ...(form ? validateFile(form.files, loaded) : [])].sort(byPlace)
      : [];
  });
  return [...problems, ...ofData];
}
