// YAML reads nearly any text as one long string, so a file of another format would seem to be fine.
import { faultAt, ReadError } from './fault.js';

const BY_ENDING: readonly (readonly [endings: string, format: string])[] = [
  ['toml', 'TOML'],
  ['ini', 'INI'],
  ['properties', 'Java properties'],
  ['env', 'dotenv'],
  ['xml xsd svg plist', 'XML'],
  ['html htm', 'HTML'],
  ['csv', 'CSV'],
  ['tsv', 'TSV'],
  ['hcl tf tfvars', 'HCL'],
  ['jsonl ndjson', 'JSON Lines'],
  ['md markdown', 'Markdown'],
  ['js mjs cjs jsx', 'JavaScript'],
  ['ts mts cts tsx', 'TypeScript'],
  ['py', 'Python'],
  ['sh', 'shell script'],
  ['jsonnet libsonnet', 'Jsonnet'],
  ['cue', 'CUE'],
  ['hjson', 'Hjson'],
  ['kdl', 'KDL'],
];

/** How the first line that is no comment begins. */
const BY_START: readonly (readonly [start: RegExp, format: string])[] = [
  [/^<[?!a-z]/i, 'XML or HTML'],
  [/^\[\[?[\w ."'-]+\]\]?[ \t]*(#.*)?[\r\n]\s*[#;\w"[]/, 'TOML or INI'],
  [/^(export +)?[\w.-]+[ \t]*=/, 'TOML, INI or dotenv'],
];

const ADVICE = 'Only JSON and YAML are read. Convert it to one of these.';

export function refuseByName(name: string): void {
  const ending = /\.(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? '';
  const [, format] = BY_ENDING.find(([endings]) => endings.split(' ').includes(ending)) ?? [];
  if (format) throw new ReadError('format', `By its name, this is a file of ${format}. ${ADVICE}`);
}

export function refuseByStart(text: string): void {
  const start = /^[ \t]*[^\s#;]/m.exec(text)?.index ?? text.length;
  const head = text.slice(start, start + 1000).trimStart();
  const [, format] = BY_START.find(([pattern]) => pattern.test(head)) ?? [];
  if (format) throw faultAt(text, start, 'format', `This looks like ${format}. ${ADVICE}`);
}

export const notStructured = (text: string, offset: number): ReadError =>
  faultAt(text, offset, 'format', `This is plain text, with no keys or items. ${ADVICE}`);
