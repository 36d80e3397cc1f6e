// Drives WebKitGTK over WebDriver, on a display of its own. Puppeteer cannot, and Playwright's WebKit is a download.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { webKitPrograms } from '../../scripts/browser.js';

const PATIENCE_MS = 60_000;

/** WebDriver names these keys by characters of Unicode's private area. */
// prettier-ignore
const KEYS = {
  Backspace: '\uE003', Tab: '\uE004', Enter: '\uE006', Shift: '\uE008', Control: '\uE009', Alt: '\uE00A',
  Escape: '\uE00C', Space: ' ', PageUp: '\uE00E', PageDown: '\uE00F', End: '\uE010', Home: '\uE011',
  ArrowLeft: '\uE012', ArrowUp: '\uE013', ArrowRight: '\uE014', ArrowDown: '\uE015', Delete: '\uE017',
  Meta: '\uE03D', '\n': '\uE006',
};

const stroke = (type, key) => ({ type, value: KEYS[key] ?? key });

function miniBrowser() {
  return readdirSync('/usr/lib')
    .flatMap((folder) => ['4.1', '4.0'].map((api) => `/usr/lib/${folder}/webkit2gtk-${api}/MiniBrowser`))
    .find(existsSync);
}

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Starts the display and the driver. Resolves with the driver's address, and what ends them. */
async function startDriver() {
  const programs = webKitPrograms();
  const home = mkdtempSync(join(tmpdir(), 'webkit-'));
  const display = spawn(
    programs.display,
    ['-displayfd', '3', '-screen', '0', '1280x1024x24', '-nolisten', 'tcp'],
    {
      stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
    },
  );
  let driver;
  const end = () => {
    process.off('exit', end);
    // The driver leads a process group, which the browser is in too.
    if (driver?.exitCode === null && !driver.signalCode) process.kill(-driver.pid, 'SIGKILL');
    display.kill();
    rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  };
  process.on('exit', end);
  const [number] = await once(display.stdio[3], 'data', { signal: AbortSignal.timeout(PATIENCE_MS) });
  const port = await freePort();
  const env = {
    ...process.env,
    ...{ DISPLAY: `:${String(number).trim()}`, GDK_BACKEND: 'x11', NO_AT_BRIDGE: '1' },
    ...{ XDG_CACHE_HOME: home, XDG_CONFIG_HOME: home, XDG_DATA_HOME: home },
    // The parts of a date input depend on the locale, and every system has this one.
    ...{ LC_ALL: 'C.UTF-8', LANGUAGE: '' },
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  };
  driver = spawn(programs.driver, [`--port=${port}`, '--host=127.0.0.1'], {
    env,
    stdio: 'ignore',
    detached: true,
  });
  const origin = `http://127.0.0.1:${port}`;
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(100))
    if (await fetch(`${origin}/status`).catch(() => false)) return { origin, end };
  end();
  throw new Error('WebKitWebDriver did not start.');
}

/** Opens a window. `send` posts one of WebDriver's commands to it. */
export async function launchWebKit() {
  const { origin, end } = await startDriver();
  async function post(path, body) {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    const response = await fetch(origin + path, { method: 'POST', body: JSON.stringify(body), signal });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit refused ${path}: ${value.error} ${value.message}`);
    return value;
  }
  const options = { 'webkitgtk:browserOptions': { binary: miniBrowser(), args: ['--automation'] } };
  const { sessionId } = await post('/session', { capabilities: { alwaysMatch: options } }).catch((cause) => {
    end();
    throw cause;
  });
  const send = (command, body = {}) => post(`/session/${sessionId}/${command}`, body);
  const act = (type, actions) => send('actions', { actions: [{ type, id: type, actions }] });
  const devices = {
    down: (key) => act('key', [stroke('keyDown', key)]),
    up: (key) => act('key', [stroke('keyUp', key)]),
    type: (text) =>
      act(
        'key',
        [...text].flatMap((key) => [stroke('keyDown', key), stroke('keyUp', key)]),
      ),
    click: (x, y) =>
      act('pointer', [
        { type: 'pointerMove', x, y, duration: 0 },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ]),
  };
  return { send, devices, close: end };
}
