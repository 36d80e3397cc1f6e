import { statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative } from 'node:path';
import { walk } from '../core/diagnostics/walk.js';
import { own, textOrNothing } from '../core/json/value.js';
import { compileSchema } from '../core/schema/compile.js';
import type { JsonSchema } from '../core/schema/types.js';
import { splitUri } from '../core/schema/uri.js';
import { load, type LoadedFile } from './files.js';
import type { Problem } from './report.js';

/** Folders that link to themselves would give new addresses without end. */
const MOST_FILES = 5000;
const ENDINGS = ['', '.json', '.schema.json', '.yaml', '.yml'];

const idOf = ({ document: { value } }: LoadedFile): string =>
  splitUri(textOrNothing(own(value, '$id') ?? own(value, 'id')) ?? '')[0];

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function unescaped(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** A schema and the files that it refers to. Nothing is fetched. */
export class SchemaFiles {
  readonly #byAddress = new Map<string, LoadedFile>();

  constructor(
    readonly root: LoadedFile,
    problems: Problem[],
  ) {
    const tried = new Set<string>();
    for (let known = -1; known < this.#byAddress.size && tried.size < MOST_FILES;) {
      known = this.#byAddress.size;
      const nodes = walk(compileSchema(this.schema, { schemas: this.schemas }), { unused: true });
      for (const { rules, pointer } of nodes.keys()) {
        for (const { text, missingDocument: address } of rules.references ?? []) {
          if (address === undefined || tried.has(address)) continue;
          tried.add(address);
          const found = findFile(splitUri(text)[0], address, this.placeOf(pointer).source, problems);
          if (found) this.#byAddress.set(address, found);
        }
      }
    }
  }

  get schema(): JsonSchema {
    return this.root.document.value as JsonSchema;
  }

  get schemas(): Record<string, JsonSchema> {
    const entries = [...this.#byAddress].map(([address, { document }]) => [address, document.value]);
    return Object.fromEntries(entries) as Record<string, JsonSchema>;
  }

  /** The file that a diagnostic's `schemaPointer` leads into, and the pointer inside it. */
  placeOf(schemaPointer: string): { source: LoadedFile; pointer: string } {
    const hash = schemaPointer.indexOf('#');
    const source = hash < 0 ? undefined : this.#byAddress.get(schemaPointer.slice(0, hash));
    return source
      ? { source, pointer: schemaPointer.slice(hash + 1) }
      : { source: this.root, pointer: schemaPointer };
  }
}

/** The path that leads from one URL to another on its site, if both are URLs. */
function pathBetween(from: string, to: string): string | undefined {
  if (!URL.canParse(from) || !URL.canParse(to)) return undefined;
  const [start, end] = [new URL(from), new URL(to)];
  const isNear = start.origin === end.origin && start.origin !== 'null';
  return isNear ? relative(dirname(`${start.pathname}x`), end.pathname) : undefined;
}

/**
 * A relative reference is a path from the file that has it. A URL is one if the file's own `$id` is on the
 * same site. Otherwise it is the file of that name in the same folder, if that has the URL as its `$id`.
 */
function findFile(
  written: string,
  address: string,
  from: LoadedFile,
  problems: Problem[],
): LoadedFile | undefined {
  const beside = (path: string): string => join(dirname(from.file), unescaped(path));
  const isPath = !URL.canParse(written) && !isAbsolute(written);
  const path = isPath ? written : pathBetween(idOf(from), address);
  const direct = path === undefined ? undefined : ENDINGS.map((ending) => beside(path + ending)).find(isFile);
  if (direct) return load(direct, problems, true);
  return ENDINGS.map((ending) => beside(`${address.split('/').at(-1)}${ending}`))
    .filter(isFile)
    .map((file) => load(file, [], true))
    .find((file) => file && idOf(file) === address);
}
