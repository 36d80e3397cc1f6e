import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Runs npm in `cwd` and returns what it printed. */
export function npm(args, { cwd, stdio = 'pipe' }) {
  // Windows has no `npm` executable, but npm tells its scripts where its own program is.
  const cli = process.env.npm_execpath;
  const [command, ...first] = cli?.endsWith('npm-cli.js') ? [process.execPath, cli] : ['npm'];
  return execFileSync(command, [...first, ...args], { cwd, stdio, encoding: 'utf8' });
}

/** Installs the locked dependencies of `folder`, unless they are there already. */
export function ensureInstalled(folder) {
  if (isInstalled(folder)) return;
  console.error(`Installing the dependencies of ${folder}`);
  npm(['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'], {
    cwd: folder,
    stdio: ['ignore', process.stderr, process.stderr],
  });
}

function isInstalled(folder) {
  const record = join(folder, 'node_modules/.package-lock.json');
  if (!existsSync(record)) return false;
  const installed = lockedPackages(record);
  return Object.entries(lockedPackages(join(folder, 'package-lock.json'))).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

function lockedPackages(file) {
  return JSON.parse(readFileSync(file, 'utf8')).packages;
}
