// Runs the UI tests. Now and then Firefox ends a tab with a segmentation fault, or the runner loses its connection
// to one. That says nothing about a test, so a file whose tab was lost runs again. Any other failure stands.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { webKitPrograms } from './browser.js';

const RUNNER = join(import.meta.dirname, '../node_modules/@web/test-runner/dist/bin.js');
const IN_WEBKIT = ['shoelace', 'system'].map((theme) => `packages/themes/${theme}/contract.test.ts`);
const MOST_RERUNS = 2;

/** The runner's exit code, and the engines and files to run again if lost tabs were the only failures. */
function run(args, env) {
  const folder = mkdtempSync(join(tmpdir(), 'lost-tabs-'));
  const LOST_TABS = join(folder, 'files.json');
  const { status } = spawnSync(process.execPath, [RUNNER, ...args], {
    stdio: 'inherit',
    env: { ...process.env, ...env, LOST_TABS },
  });
  const lost = existsSync(LOST_TABS) ? JSON.parse(readFileSync(LOST_TABS, 'utf8')) : [];
  rmSync(folder, { recursive: true });
  return { status: status ?? 1, lost };
}

const asArgs = (files) => files.flatMap((file) => ['--files', file]);

function runWithReruns(args, env, reruns = MOST_RERUNS) {
  const { status, lost } = run(args, env);
  if (!status || !lost.length || !reruns) return status;
  for (const [engine, file] of lost) {
    console.error(`${engine} lost the tab of ${file}. Running that again.`);
    const again = runWithReruns(asArgs([file]), { TEST_BROWSER: engine }, reruns - 1);
    if (again) return again;
  }
  return 0;
}

const args = process.argv.slice(2);
const only = process.env.TEST_BROWSER;
if (only !== 'webkit') process.exitCode = runWithReruns(args, {});
if (only === 'webkit' || (!only && !args.length && webKitPrograms()))
  process.exitCode ||= runWithReruns(args.length ? args : asArgs(IN_WEBKIT), { TEST_BROWSER: 'webkit' });
