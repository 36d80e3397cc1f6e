// A display and a session bus of our own, so that the keys and the speech never reach the person's desktop.
import { execFile, spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

const PROGRAMS = { Xvfb: 'xvfb', 'dbus-daemon': 'dbus', xdotool: 'xdotool', orca: 'orca' };

export async function openDesktop() {
  const missing = Object.entries(PROGRAMS).filter(([program]) => spawnSync('which', [program]).status !== 0);
  if (missing.length)
    throw new Error(`Install first: apt install ${missing.map(([, name]) => name).join(' ')}`);

  const home = mkdtempSync(join(tmpdir(), 'screen-reader-'));
  const env: Record<string, string> = {
    PATH: process.env.PATH,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    // Chromium and Firefox each want their own word before they talk to a screen reader.
    ACCESSIBILITY_ENABLED: '1',
    GNOME_ACCESSIBILITY: '1',
  };
  const children: ChildProcess[] = [];
  const start = (program: string, args: string[]) => {
    const child = spawn(program, args, { env, stdio: ['ignore', 'pipe', 'ignore'] });
    children.push(child);
    return child;
  };
  const firstLine = async (child: ChildProcess) => String(await once(child.stdout, 'data')).trim();
  // The bus launcher ends with the session bus, and takes the registry along.
  const kill = () =>
    children.forEach((child) => child.kill(child.spawnfile === 'orca' ? 'SIGKILL' : 'SIGTERM'));
  process.once('exit', kill);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

  env.DISPLAY = `:${await firstLine(start('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x900x24', '-nolisten', 'tcp']))}`;
  env.DBUS_SESSION_BUS_ADDRESS = await firstLine(
    start('dbus-daemon', ['--session', '--nofork', '--print-address']),
  );

  return {
    home,
    env,
    start,
    xdotool: (...args: string[]) => promisify(execFile)('xdotool', args, { env }),
    close() {
      kill();
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

export type Desktop = Awaited<ReturnType<typeof openDesktop>>;
