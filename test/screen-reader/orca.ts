// Runs Orca, and reads what it speaks from its debug log.
import { copyFileSync, createReadStream, mkdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as pause } from 'node:timers/promises';
import type { Desktop } from './desktop.js';

const QUIET = 600;
const PATIENCE = 30_000;
/** Stands where Orca broke off: what it had not finished by then is never heard. */
export const CUT = '✂';

export async function startOrca(desktop: Desktop) {
  const settings = join(desktop.home, 'orca');
  const log = process.env.ORCA_LOG ?? join(desktop.home, 'orca.log');
  mkdirSync(settings);
  copyFileSync(join(import.meta.dirname, 'orca-customizations.py'), join(settings, 'orca-customizations.py'));
  const orca = desktop.start('orca', ['--user-prefs', settings, '--debug-file', log, '--disable', 'braille']);

  const size = () => statSync(log, { throwIfNoEntry: false })?.size ?? 0;
  let position = 0;

  /** What was spoken since the last call, once Orca has had nothing to do for a moment. */
  async function speech(): Promise<string[]> {
    const deadline = Date.now() + PATIENCE;
    for (let known = -1; known !== size() && Date.now() < deadline; await pause(QUIET)) known = size();
    if (orca.exitCode !== null)
      throw new Error('Orca has ended. It does not start beside another Orca of yours.');
    const start = position;
    position = size();
    if (start === position) return [];
    const lines = await text(createReadStream(log, { start, end: position - 1 }));
    return [...lines.matchAll(/SPEECH OUTPUT: '([^]*?)' ?(?:voice=\w+)?(?:\{.*|None)?$|SPEECH STOPPED$/gm)]
      .map(([, words]) => words?.replace(/\s+/g, ' ').trim() ?? CUT)
      .filter(Boolean);
  }

  /** Listens until `pattern` was spoken or patience ends, and gives all that was spoken. */
  async function speechUntil(pattern?: RegExp, patience = 6000): Promise<string[]> {
    const deadline = Date.now() + patience;
    const heard = await speech();
    while (pattern && !pattern.test(heard.join(' ')) && Date.now() < deadline)
      heard.push(...(await speech()));
    return heard;
  }

  await speechUntil(/Screen reader on/, PATIENCE);
  return { speechUntil };
}
