/** Reads files as people save them. Nothing here needs Node, so a page can import it. */
import { LIMITS } from '../../core/limits.js';
import { decode, tooLarge, type Encoding } from './encoding.js';
import { positionsIn, type Position } from './fault.js';
import { notStructured, refuseByName, refuseByStart } from './foreign.js';
import { parseJson } from './json.js';
import { offsetOf, type SyntaxNode } from './tree.js';
import { parseYaml } from './yaml.js';

export { decode } from './encoding.js';
export { ReadError, type Position } from './fault.js';

export type Format = 'json' | 'yaml';

export interface ReadOptions {
  /** The file's name. Where its ending says nothing, the text decides between JSON and YAML. */
  readonly name?: string;
  readonly format?: Format;
  /** A schema may nest twice as deep as data: it spends two levels on each level of data. */
  readonly isSchema?: boolean;
}

export interface SourceDocument {
  readonly text: string;
  readonly format: Format;
  /** `undefined` if there are only comments and white space. */
  readonly value: unknown;
  readonly root?: SyntaxNode;
  readonly warnings: readonly { readonly message: string; readonly position: Position }[];
  /** Where the value at a JSON Pointer is written, or its key; for a missing one, the nearest around it. */
  locate(pointer: string, part?: 'value' | 'key'): Position;
}

const YAML_NAME = /\.ya?ml$/i;

function formatOf(text: string, name = ''): Format {
  if (YAML_NAME.test(name)) return 'yaml';
  if (/\.json[c5]?$/i.test(name)) return 'json';
  refuseByName(name);
  refuseByStart(text);
  return /^\s*([{[]|\/[/*])/.test(text) ? 'json' : 'yaml';
}

/** Text without quotes is a YAML string only where it is one line, or the name says YAML. */
function refuseProse(text: string, root: SyntaxNode | undefined, name = ''): void {
  if (typeof root?.value !== 'string' || /["'|>]/.test(text.charAt(root.start))) return;
  refuseByStart(text);
  const isOneLine = !/[\r\n]/.test(text.slice(root.start, root.end));
  if (!YAML_NAME.test(name) && !(isOneLine && !/\.\w+$/.test(name))) throw notStructured(text, root.start);
}

/** Reads JSON, JSON with comments, or YAML. Throws a `ReadError`. */
export function readText(given: string, options: ReadOptions = {}): SourceDocument {
  const text = given.replace(/^\ufeff+/, '');
  if (text.length > LIMITS.size) throw tooLarge();
  const format = options.format ?? formatOf(text, options.name);
  const mostLevels = options.isSchema ? 2 * LIMITS.nesting + 2 : LIMITS.nesting;
  const { root, inexact } = (format === 'json' ? parseJson : parseYaml)(text, mostLevels);
  if (!options.format) refuseProse(text, root, options.name);
  const positionAt = positionsIn(text);
  return {
    text,
    format,
    root,
    value: root?.value,
    warnings: inexact.map(({ start, end, value }) => ({
      message: `The number ${text.slice(start, Math.min(end, start + 60))} is read as ${String(value)}.`,
      position: positionAt(start),
    })),
    locate: (pointer, part) => positionAt(root ? offsetOf(root, pointer, part === 'key') : 0),
  };
}

/** As `readText`, from UTF-8 or UTF-16 with or without a byte-order mark. */
export function readBytes(bytes: Uint8Array, options?: ReadOptions): SourceDocument & { encoding: Encoding } {
  const { text, encoding } = decode(bytes);
  return { ...readText(text, options), encoding };
}
