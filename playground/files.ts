// Reads what is pasted, dropped or chosen, and says which editor it is for.
import { MOST_BYTES, tooLarge } from '../packages/files/read/encoding.js';
import { decode, readText } from '../packages/files/read/index.js';
import { entriesOf, isArray, isObject, isString, JSON_TYPES, own } from '../packages/core/json/value.js';
import { messageOf } from './reading.js';
import { sourceOf } from './sources.js';
import type { Pane } from './work.js';

export interface Arrival {
  readonly name: string;
  readonly text: string;
}

/** Throws an error that names the file, if it is no text. Faults of syntax are the editor's to show. */
export async function readFile(file: File): Promise<Arrival> {
  try {
    if (file.size > MOST_BYTES) throw tooLarge();
    const { text } = decode(new Uint8Array(await file.arrayBuffer()));
    return { name: file.name, text: text.replace(/\r\n?/g, '\n') };
  } catch (cause) {
    throw new Error(`${file.name}: ${messageOf(cause)}`, { cause });
  }
}

function isSchema(value: unknown): boolean {
  // Data files name their schema in `$schema` too.
  const dialect = own(value, '$schema');
  return (
    !!sourceOf(value) ||
    (isString(dialect) && dialect.includes('json-schema.org/')) ||
    JSON_TYPES.some((type) => type === own(value, 'type')) ||
    ['properties', '$defs', 'definitions'].some((key) => isObject(own(value, key))) ||
    ['oneOf', 'anyOf', 'allOf', 'enum'].some((key) => isArray(own(value, key)))
  );
}

const hasUiKey = (value: unknown): boolean =>
  entriesOf(value).some(([key, inner]) => key.startsWith('ui:') || hasUiKey(inner));

const isLayout = (value: unknown): boolean =>
  isString(own(value, 'type')) && (isArray(own(value, 'elements')) || isString(own(value, 'scope')));

export function paneFor({ text }: Arrival): Pane {
  try {
    const { value } = readText(text, { isSchema: true });
    if (isSchema(value)) return 'schema';
    if (isLayout(value) || hasUiKey(value)) return 'ui';
    if (typeof value === 'object') return 'data';
  } catch {
    // A schema opens as a new form, so a wrong guess replaces nothing.
  }
  return 'schema';
}
