import { closeSync, openSync, readSync } from 'node:fs';
import { MOST_BYTES } from '../files/read/encoding.js';
import { readBytes, ReadError, type SourceDocument } from '../files/read/index.js';
import type { Problem } from './report.js';

export interface LoadedFile {
  /** The path as the person wrote it. */
  readonly file: string;
  readonly document: SourceDocument;
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'The file does not exist.',
  ENOTDIR: 'The file does not exist.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'Permission is denied.',
  EPERM: 'Permission is denied.',
  EROFS: 'The disk is read-only.',
  ENOSPC: 'The disk is full.',
};

/** Reads no further than just past the limit, since a pipe has no size to ask for. */
export function readFile(file: string): Buffer {
  const descriptor = file === '-' ? 0 : openSync(file, 'r');
  const chunks: Buffer[] = [];
  try {
    for (let size = 0; size <= MOST_BYTES;) {
      const chunk = Buffer.allocUnsafe(1 << 16);
      const length = readSync(descriptor, chunk);
      if (!length) break;
      chunks.push(chunk.subarray(0, length));
      size += length;
    }
  } finally {
    if (descriptor) closeSync(descriptor);
  }
  return Buffer.concat(chunks);
}

/** A fault of the file or of the disk, for the report. Anything else is thrown on. */
export function problemOf(error: unknown, file: string): Problem {
  if (error instanceof ReadError)
    return { file, ...error.position, severity: 'error', code: error.code, message: error.message };
  const { code, message } = error as NodeJS.ErrnoException;
  if (typeof code !== 'string') throw error;
  return { file, severity: 'error', code: 'unreadable', message: CAUSES[code] ?? message };
}

export const warningsOf = ({ file, document }: LoadedFile): Problem[] =>
  document.warnings.map(({ position, message }) => ({
    file,
    ...position,
    severity: 'warning',
    code: 'inexact-number',
    message,
  }));

/** Reads a file that must hold a value. What is wrong with it goes to `problems`. */
export function load(file: string, problems: Problem[], isSchema = false): LoadedFile | undefined {
  try {
    const document = readBytes(readFile(file), { name: file, isSchema });
    if (document.value === undefined) throw new ReadError('syntax', 'The file is empty.');
    return { file, document };
  } catch (error) {
    problems.push(problemOf(error, file));
    return undefined;
  }
}
