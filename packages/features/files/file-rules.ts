import { isArray, isString, type Field, type MessageKey, type Parameters } from '../../core/internal.js';

/** As a data URL it then stays under the limit for data. */
const DEFAULT_MAX_SIZE = 10_000_000;

export const isFileField = ({ kind, widget }: Field): boolean => kind === 'files' || widget === 'file';

export const filesOf = ({ value }: Field): readonly unknown[] =>
  isArray(value) ? value : value ? [value] : [];

/** The field's value with these files: a list keeps the ones in `kept`, and a single file is replaced. */
export const withFiles = (field: Field, urls: readonly unknown[], kept = filesOf(field)): unknown =>
  field.kind === 'files' ? [...kept, ...urls] : urls[0];

export const acceptOf = ({ ui, schema }: Field): string | undefined =>
  ui.accept ?? (isString(schema.contentMediaType) ? schema.contentMediaType : undefined);

const sizeText = (bytes: number): string =>
  bytes >= 1e6
    ? `${+(bytes / 1e6).toFixed(1)} MB`
    : bytes >= 1e3
      ? `${+(bytes / 1e3).toFixed(1)} kB`
      : `${bytes} B`;

/** The browser's picker only suggests `accept`; a person can still choose or drop any file. */
const isAccepted = ({ name, type }: File, accept: string): boolean =>
  accept.split(',').some((entry) => {
    const wanted = entry.trim().toLowerCase();
    if (wanted.startsWith('.')) return name.toLowerCase().endsWith(wanted);
    return wanted.endsWith('*') ? type.startsWith(wanted.replace(/\*.*/, '')) : type === wanted;
  });

/** `data:text/plain;name=a.txt;base64,…`, which is how RJSF writes files too. */
async function toDataUrl(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  let binary = '';
  for (let at = 0; at < bytes.length; at += 8192)
    binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  const type = /^[\w.+-]+\/[\w.+-]+/.exec(file.type)?.[0] ?? 'application/octet-stream';
  return `data:${type};name=${encodeURIComponent(file.name)};base64,${btoa(binary)}`;
}

/** What to store for the files that the field takes, and why it refuses each of the others. */
export async function readFiles(
  field: Field,
  files: Iterable<File>,
  text: (key: MessageKey, parameters: Parameters) => string,
): Promise<{ urls: unknown[]; refusals: string[] }> {
  const { maxSize = field.upload ? Infinity : DEFAULT_MAX_SIZE } = field.ui;
  const accept = acceptOf(field) ?? '';
  const urls: unknown[] = [];
  const refusals: string[] = [];
  for (const file of files) {
    const problem =
      accept && !isAccepted(file, accept) ? 'input.fileType' : file.size > maxSize && 'input.fileSize';
    const url = problem ? undefined : await (field.upload ?? toDataUrl)(file).catch(() => undefined);
    if (url != null) urls.push(url);
    else if (url === undefined)
      refusals.push(text(problem || 'input.fileRead', { name: file.name, size: sizeText(maxSize), accept }));
  }
  return { urls, refusals };
}
