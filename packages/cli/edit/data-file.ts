import { createHash, randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { readFile } from '../files.js';
import { encode } from '../../files/read/encoding.js';
import { readBytes, type SourceDocument } from '../../files/read/index.js';
import { rewrite } from '../../files/write/rewrite.js';
import { changedLines, type ChangedLine } from './changed-lines.js';
import { originsOf } from './origins.js';

/** A request that is turned down, with the HTTP status that says why. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

const versionOf = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

export interface Edit {
  readonly data: unknown;
  /** The version that the file must still have. */
  readonly version: string;
  /** The version that the form was loaded from, and what became of its rows and keys since. */
  readonly base?: string;
  readonly trace?: unknown;
}

/** The one file that `edit` writes. */
export class DataFile {
  /** Behind any symbolic link, which a rename would otherwise replace. */
  readonly #path: string;
  /** The bytes of each version that a page has opened. */
  readonly #opened = new Map<string | undefined, Buffer>();

  constructor(readonly name: string) {
    this.#path = fs.realpathSync(name);
    if (!fs.statSync(this.#path).isFile())
      throw Object.assign(new Error('This is not a regular file, so it cannot be saved.'), {
        code: 'EINVAL',
      });
  }

  /** `version` stands for the bytes that were read. */
  read(): { document: SourceDocument; version: string } {
    const bytes = readFile(this.#path);
    const version = versionOf(bytes);
    this.#opened.set(version, bytes);
    return { document: readBytes(bytes, { name: this.name }), version };
  }

  /** Writes `data` if the file is still at `version`. Synchronous, so that two saves cannot interleave. */
  save(edit: Edit): { version: string; isChanged: boolean } {
    const bytes = this.#rewritten(edit)?.bytes;
    if (!bytes) return { version: edit.version, isChanged: false };
    this.#replace(bytes, edit.version);
    return { version: versionOf(bytes), isChanged: true };
  }

  /** The lines that saving would change. */
  preview(edit: Edit): ChangedLine[] {
    const { current, text } = this.#rewritten(edit) ?? {};
    return current && text !== undefined
      ? changedLines(readBytes(current, { name: this.name }).text, text)
      : [];
  }

  /** Nothing, if the file would stay as it is. */
  #rewritten({
    data,
    version,
    base,
    trace,
  }: Edit): { current: Buffer; text: string; bytes: Uint8Array } | undefined {
    const current = this.#bytesAt(version);
    // The trace speaks of the rows as they were loaded, so each save starts from that text again.
    const loaded = this.#opened.get(base);
    const document = readBytes(loaded ?? current, { name: this.name });
    const text = rewrite(document, data, loaded && originsOf(trace, document.value));
    if (text === undefined)
      throw new Refusal(422, `This edit cannot be made in ${this.name} without changing other values.`);
    const bytes = encode(text, document.encoding);
    if (current.equals(bytes) || (text === document.text && (base ?? version) === version)) return undefined;
    return { current, text, bytes };
  }

  #bytesAt(version: string): Buffer {
    const bytes = fs.existsSync(this.#path) ? readFile(this.#path) : undefined;
    if (bytes && versionOf(bytes) === version) return bytes;
    throw new Refusal(409, `${this.name} was ${bytes ? 'changed' : 'removed'} after this form was opened.`);
  }

  /** A reader sees the old file or the new one, whenever the process ends. */
  #replace(bytes: Uint8Array, version: string): void {
    // A rename needs only the folder's permission, and would overwrite a read-only file.
    fs.accessSync(this.#path, fs.constants.W_OK);
    const { mode, uid, gid } = fs.statSync(this.#path);
    const temporary = join(dirname(this.#path), `.lit-schema-form-${randomUUID()}.tmp`);
    const descriptor = fs.openSync(temporary, 'wx', 0o600);
    try {
      try {
        fs.writeFileSync(descriptor, bytes);
        keepOwner(descriptor, uid, gid);
        fs.fchmodSync(descriptor, mode);
        fs.fsyncSync(descriptor);
      } finally {
        fs.closeSync(descriptor);
      }
      this.#bytesAt(version);
      fs.renameSync(temporary, this.#path);
    } finally {
      fs.rmSync(temporary, { force: true });
    }
  }
}

/** Only root may give a file away; a member of its group can still keep the group. */
function keepOwner(descriptor: number, uid: number, gid: number): void {
  for (const owner of [uid, -1]) {
    try {
      return fs.fchownSync(descriptor, owner, gid);
    } catch (error) {
      if (!/^E(PERM|INVAL|NOTSUP|NOSYS)$/.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
    }
  }
}
