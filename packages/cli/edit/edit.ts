import { spawn } from 'node:child_process';
import { loadForm, type FormFiles } from '../check.js';
import { problemOf, warningsOf } from '../files.js';
import { describe, EXIT, isError, printReport, UsageError, type Problem } from '../report.js';
import { DataFile } from './data-file.js';
import { namedSchema } from './named-schema.js';
import { startEditor } from './server.js';

export interface EditOptions extends Omit<FormFiles, 'schema'> {
  /** Without it, the data file has to name one. */
  readonly schema?: string;
  readonly view?: 'form' | 'settings';
  readonly data: string;
  readonly port: number;
  readonly open: boolean;
  readonly json: boolean;
}

function openData(name: string, problems: Problem[]): DataFile | undefined {
  try {
    const file = new DataFile(name);
    for (const warning of warningsOf({ file: name, document: file.read().document })) problems.push(warning);
    return file;
  } catch (error) {
    const problem = problemOf(error, name);
    const advice =
      (error as NodeJS.ErrnoException).code === 'ENOENT' ? ' To start one, create it empty.' : '';
    problems.push({ ...problem, message: problem.message + advice });
    return undefined;
  }
}

function openBrowser(url: string): void {
  const command =
    process.platform === 'darwin' ? 'open' : process.platform === 'win32' ? 'explorer' : 'xdg-open';
  spawn(command, [url], { stdio: 'ignore', detached: true })
    .on('error', () => console.error('No browser could be started. Open the address yourself.'))
    .unref();
}

/** Serves the form until the process is told to stop. */
export async function edit(options: EditOptions): Promise<number> {
  const { data, port, json, view } = options;
  const problems: Problem[] = [];
  const ofData: Problem[] = [];
  const file = openData(data, ofData);
  const schema = options.schema ?? (file && namedSchema(data, file.read().document));
  const form = schema === undefined ? undefined : loadForm({ ...options, schema }, problems);
  for (const problem of ofData) problems.push(problem);
  // A fault inside the schema is shown in the form; a file that cannot be read stops the command.
  const isUnread = problems.some((problem) => isError(problem) && problem.pointer === undefined);
  if (!form || !file || isUnread) return printReport(problems.filter(isError), json);

  const say = (event: object, text: string): void => console.log(json ? JSON.stringify(event) : text);
  const onSaved = (): void => say({ event: 'saved', file: data }, `Saved ${data}`);
  const { url, server } = await startEditor({ form, file, port, view, onSaved }).catch(
    (error: NodeJS.ErrnoException) => {
      const cause = error.code === 'EADDRINUSE' ? 'it is in use' : error.message;
      throw new UsageError(`Cannot listen on port ${port}: ${cause}. Leave out --port to get a free one.`);
    },
  );
  const stopped = new Promise((stop) => process.once('SIGINT', stop).once('SIGTERM', stop));

  const shown = problems.filter((problem) => isError(problem) || problem.file === data);
  if (!json) for (const problem of shown) console.error(describe(problem));
  say(
    { event: 'listening', url, file: data, problems: shown },
    `Editing ${data} at ${url}\nPress Ctrl+C to stop.`,
  );
  if (options.open && process.stdout.isTTY) openBrowser(url);

  await stopped;
  server.close();
  server.closeAllConnections();
  return EXIT.ok;
}
