import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { buildSync } from 'esbuild';

export const CHECKOUT = join(import.meta.dirname, '../..');

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'lit schema form '));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The package as it is laid out once built, in a second: there is no type check, and `dist/` is not touched. */
export function quickBuild() {
  const folder = temporaryFolder();
  const entryPoints = ['core', 'sources', 'files', 'cli'].flatMap((name) =>
    readdirSync(join(CHECKOUT, 'packages', name), { recursive: true })
      .filter((file) => /(?<!\.test)\.ts$/.test(file))
      .map((file) => `packages/${name}/${file}`),
  );
  const shared = { absWorkingDir: CHECKOUT, format: 'esm', target: 'es2022' } as const;
  buildSync({ ...shared, entryPoints, outdir: join(folder, 'dist') });
  buildSync({
    ...shared,
    entryPoints: ['packages/themes/shoelace/json-schema-form.ts'],
    outdir: join(folder, 'dist/bundle'),
    bundle: true,
    splitting: true,
  });
  cpSync(join(CHECKOUT, 'package.json'), join(folder, 'package.json'));
  symlinkSync(join(CHECKOUT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  return folder;
}

/** Starts a Node program that prints its address. `stop` gives its exit code. */
export async function startServer(args: string[], cwd: string) {
  const child = spawn(process.execPath, args, { cwd, stdio: ['ignore', 'pipe', 'inherit'] });
  const exit = once(child, 'exit');
  const lines = createInterface({ input: child.stdout });
  const [line] = await Promise.race([once(lines, 'line'), exit]);
  const url = /http:[^\s"]+/.exec(line)?.[0];
  if (!url) throw new Error(`There is no address in "${line}"`);
  return {
    url,
    async stop() {
      child.kill('SIGINT');
      return (await exit)[0];
    },
  };
}
