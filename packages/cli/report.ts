export const EXIT = { ok: 0, errors: 1, usage: 2 } as const;

export class UsageError extends Error {}

/** One line of the report. */
export interface Problem {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly severity: 'error' | 'warning';
  /** A diagnostic's code, the keyword that the data breaks, or why a file cannot be read. */
  readonly code: string;
  /** A JSON Pointer into `file`. */
  readonly pointer?: string;
  /** For an error of the data, the keyword that it breaks. */
  readonly schemaPointer?: string;
  readonly message: string;
}

export const isError = ({ severity }: Problem): boolean => severity === 'error';

/** A key in a file must not be able to steer the terminal, or to forge a line. */
const printable = (text: string): string =>
  text.replace(/\p{Cc}/gu, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);

export function describe({ file, line, column, severity, code, pointer, message }: Problem): string {
  const place = [file ?? 'lit-schema-form', line, column].filter((part) => part !== undefined).join(':');
  return printable(`${place}: ${severity}: ${pointer ? `${pointer}: ` : ''}${message} [${code}]`);
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Prints the problems, and gives the exit code that goes with them. */
export function printReport(problems: readonly Problem[], asJson: boolean): number {
  const errors = problems.filter(isError).length;
  const couldNotRun = problems.some(({ code }) => code === 'usage' || code === 'unreadable');
  if (asJson) console.log(JSON.stringify({ valid: !errors, problems }, null, 2));
  else {
    const summary = `${counted(errors, 'error')}, ${counted(problems.length - errors, 'warning')}`;
    const lines = [...problems.map(describe), problems.length ? summary : 'No problems found.'];
    console[couldNotRun ? 'error' : 'log'](lines.join('\n'));
  }
  return couldNotRun ? EXIT.usage : errors ? EXIT.errors : EXIT.ok;
}
