import { dirname, isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { own, textOrNothing } from '../../core/json/value.js';
import type { SourceDocument } from '../../files/read/index.js';
import { UsageError } from '../report.js';

const MODELINE = /^[ \t]*#[ \t]*yaml-language-server:[ \t]*\$schema=(\S+)/m;
const ADVICE = 'Give the schema too: edit SCHEMA DATA.';

function localPath(address: string): string | undefined {
  try {
    return fileURLToPath(address);
  } catch {
    return undefined;
  }
}

/** The path of the schema that a data file names. As in editors, the comment goes over the key. */
export function namedSchema(file: string, { text, value }: SourceDocument): string {
  const named = MODELINE.exec(text)?.[1] ?? textOrNothing(own(value, '$schema'));
  if (!named) throw new UsageError(`${file} names no schema. ${ADVICE}`);
  // One letter before the colon is a Windows drive, and two slashes start a host's name.
  const path = /^([a-z][a-z\d+.-]+:|[/\\]{2})/i.test(named) ? localPath(named) : named;
  if (path === undefined || /^[/\\]{2}/.test(path))
    throw new UsageError(
      `The schema of ${file} is ${JSON.stringify(named)}, and nothing is downloaded. ${ADVICE}`,
    );
  return isAbsolute(path) ? path : join(dirname(file), path);
}
