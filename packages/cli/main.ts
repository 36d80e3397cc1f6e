import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { check } from './check.js';
import { edit } from './edit/edit.js';
import { EXIT, printReport, UsageError } from './report.js';

const HELP = `Usage:
  lit-schema-form check SCHEMA [--ui FILE] [--data FILE]...
  lit-schema-form edit [SCHEMA] DATA [--ui FILE] [--view V] [--port N] [--no-open]

Commands:
  check   Print the faults of a schema and the errors of data, with file, line and column
  edit    Open a form for a data file in the browser, and save back to that file.
          Without SCHEMA, the file's $schema or yaml-language-server line names a local one

Options:
  --ui FILE      A UI schema
  --data FILE    check: data to validate. May be repeated; - is standard input
  --view V       edit: form or settings (default: settings for a large schema)
  --port N       edit: the port on 127.0.0.1 (default: a free one)
  --no-open      edit: print the address, and start no browser
  --json         Print JSON
  -h, --help     Print this help
  -v, --version  Print the version

Files may be JSON, JSON with comments or YAML, in UTF-8 or UTF-16.
Exit codes: 0 no errors, 1 errors in the files, 2 wrong usage or a file that cannot be opened.`;

const OPTIONS = {
  ui: { type: 'string' },
  data: { type: 'string', multiple: true },
  view: { type: 'string' },
  port: { type: 'string' },
  'no-open': { type: 'boolean' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

function readArguments(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    // Node goes on with advice about `--` that rarely applies.
    throw new UsageError(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
}

function version(): string {
  const text = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(text) as { version: string }).version;
}

async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args);
  const [command, schema, data, ...others] = positionals;
  const { ui, view, json = false, port = '0' } = values;
  if (values.help || values.version || command === 'help') {
    console.log(values.version ? version() : HELP);
    return EXIT.ok;
  }
  if (command === 'check') {
    if (!schema) throw new UsageError('check needs a schema file.');
    if (data) throw new UsageError(`check takes one schema. To validate data, write --data "${data}".`);
    if (values.port ?? values['no-open']) throw new UsageError('--port and --no-open belong to edit.');
    if (view) throw new UsageError('--view belongs to edit.');
    return printReport(check({ schema, ui, data: values.data }), json);
  }
  if (command === 'edit') {
    if (!schema || others.length || values.data)
      throw new UsageError(
        'edit takes two files, SCHEMA and DATA, or a DATA file that names its schema. Put a path with spaces in quotes.',
      );
    if (view !== undefined && view !== 'form' && view !== 'settings')
      throw new UsageError(`--view must be form or settings, not "${view}".`);
    if (!/^\d+$/.test(port) || Number(port) > 65535)
      throw new UsageError(`--port must be a number from 0 to 65535, not "${port}".`);
    const files = data ? { schema, data } : { data: schema };
    return edit({ ...files, ui, view, json, port: Number(port), open: !values['no-open'] });
  }
  throw new UsageError(
    `${command ? `Unknown command "${command}"` : 'No command given'}. Use check or edit.`,
  );
}

/** Runs the command line, and gives its exit code. */
export async function main(args: string[]): Promise<number> {
  try {
    return await run(args);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const { message } = error;
    if (args.includes('--json')) return printReport([{ severity: 'error', code: 'usage', message }], true);
    console.error(`lit-schema-form: ${message}\n\n${HELP.split('\n\n')[0]}\n\nSee lit-schema-form --help.`);
    return EXIT.usage;
  }
}
