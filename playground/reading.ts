// From the editors' texts to the properties of a form.
import { ReadError, readText, type Position, type SourceDocument } from '../packages/files/read/index.js';
import { rewrite } from '../packages/files/write/rewrite.js';
import type { Diagnostic, FormError, JsonSchema } from '../packages/core/index.js';
import { isObject } from '../packages/core/json/value.js';
import { pretty } from './pretty.js';
import { sourceOf, type Source } from './sources.js';
import type { Pane, Work } from './work.js';

export interface Mark {
  readonly pane: Pane;
  readonly position: Position;
  readonly severity: 'error' | 'warning';
  readonly message: string;
}

export interface FormInput {
  readonly schema?: JsonSchema;
  readonly uiSchema?: object;
  readonly data?: unknown;
  readonly defaults?: 'hint';
  readonly empty?: 'null';
}

export interface Reading {
  readonly input: FormInput;
  /** What the form is made from: for a text with a fault, the last good one. */
  readonly documents: Partial<Record<Pane, SourceDocument>>;
  readonly faults: readonly Mark[];
  readonly source?: Source;
  readonly operations: readonly string[];
  readonly operation: string;
}

const START = { line: 1, column: 1 };

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

function readSchema(value: unknown, wanted: string | undefined) {
  if (!isObject(value) && typeof value !== 'boolean')
    throw new Error('Write a schema here, as a JSON or YAML object.');
  const source = sourceOf(value);
  const operations = source?.choice?.list(value) ?? [];
  const operation = operations.find((one) => one === wanted) ?? operations[0] ?? '';
  const form: FormInput = source?.toForm(value, operation) ?? { schema: value };
  return { source, operations, operation, form };
}

function readUi(value: unknown): object | undefined {
  if (value == null || isObject(value)) return value ?? undefined;
  throw new Error('A UI schema is an object. It can also be left empty.');
}

export function readWork({ texts, lastGood, operation }: Work): Reading {
  const documents: Reading['documents'] = {};
  const faults: Mark[] = [];

  function read<T>(pane: Pane, use: (value: unknown) => T): T | undefined {
    for (const [turn, text] of [texts[pane], lastGood?.[pane]].entries()) {
      if (text === undefined) break;
      try {
        const document = readText(text, { isSchema: pane !== 'data' });
        const result = use(document.value);
        documents[pane] = document;
        return result;
      } catch (error) {
        const position = error instanceof ReadError ? error.position : START;
        if (turn === 0) faults.push({ pane, position, severity: 'error', message: messageOf(error) });
      }
    }
    return undefined;
  }

  const { form, ...origin } = read('schema', (value) => readSchema(value, operation)) ?? {};
  const uiSchema = read('ui', readUi) ?? form?.uiSchema;
  const data = read('data', (value) => value);
  const input = { ...form, uiSchema, data };
  return { input, documents, faults, operations: [], operation: '', ...origin };
}

const isCurrent = ({ faults }: Reading, pane: Pane): boolean => !faults.some((fault) => fault.pane === pane);

/** Where a diagnostic points, unless that is in a schema which a source made, or in an older text. */
export function markOf(reading: Reading, { schemaPointer, severity, message }: Diagnostic): Mark | undefined {
  const [, ui, pointer] = /^(ui#)?(\/.*|)$/s.exec(schemaPointer) ?? [];
  const pane = ui ? 'ui' : 'schema';
  const document = reading.documents[pane];
  if (pointer === undefined || document?.value == null || !isCurrent(reading, pane)) return undefined;
  if (!ui && reading.source) return undefined;
  return { pane, severity, message, position: document.locate(pointer) };
}

/** All that the editors underline. */
export function marksOf(
  reading: Reading,
  form: { readonly errors: readonly FormError[]; readonly diagnostics: readonly Diagnostic[] },
): Mark[] {
  const marks = [...reading.faults, ...form.diagnostics.flatMap((one) => markOf(reading, one) ?? [])];
  for (const [pane, document] of Object.entries(reading.documents) as [Pane, SourceDocument][]) {
    if (!isCurrent(reading, pane) || document.value === undefined) continue;
    for (const warning of document.warnings) marks.push({ pane, severity: 'warning', ...warning });
    if (pane !== 'data') continue;
    for (const { pointer, keyword, message } of form.errors) {
      // A missing value has no place of its own, so the message names it.
      const text = keyword === 'required' ? `${pointer}: ${message}` : message;
      marks.push({ pane, severity: 'warning', message: text, position: document.locate(pointer) });
    }
  }
  return marks;
}

/** The data editor's text after an edit in the form. One that the person wrote keeps its comments and style. */
export function dataText(document: SourceDocument | undefined, data: unknown): string {
  if (!document?.text.trim() || document.text === pretty(document.value)) return pretty(data);
  try {
    return rewrite(document, data) ?? pretty(data);
  } catch {
    return pretty(data);
  }
}
