// Node 20's test runner neither expands globs nor finds TypeScript files.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const FOLDERS = ['core', 'ajv', 'sources', 'locales', 'files', 'server', 'cli'].map(
  (name) => `packages/${name}`,
);

const args = process.argv.slice(2);
const flags = args.filter((arg) => arg.startsWith('-'));
const named = args.filter((arg) => !arg.startsWith('-'));
const files = (named.length > 0 ? named : FOLDERS).flatMap(testsIn);
if (files.length === 0) throw new Error('No test files found');

const command = ['--import=tsx', '--test', '--test-reporter=spec', ...flags, ...files];
process.exitCode = spawnSync(process.execPath, command, { stdio: 'inherit' }).status ?? 1;

function testsIn(path) {
  if (path.endsWith('.ts')) return [path];
  return readdirSync(path, { recursive: true })
    .filter((file) => file.endsWith('.test.ts') && !file.includes('node_modules'))
    .map((file) => join(path, file));
}
