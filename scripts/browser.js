import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ensureInstalled } from './npm.js';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];

const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

const FIREFOX_APPLICATIONS = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
];

/** Puppeteer's launch options for `CHROME_PATH`, else an installed browser, else one fetched from npm. */
export async function browserOptions() {
  const { env, ...browser } = chosenBrowser() ?? installedBrowser() ?? (await fetchedBrowser());
  return {
    ...browser,
    // The order in which a date is typed depends on the browser's language.
    env: { ...process.env, ...env, LANGUAGE: 'en_US' },
    args: [
      '--lang=en-US',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-gpu',
      '--disable-quic',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  };
}

/** Puppeteer's launch options for `FIREFOX_PATH`, else an installed Firefox. Nothing if there is none. */
export function firefoxOptions() {
  const browser =
    chosenBrowser('FIREFOX_PATH') ?? installedBrowser(['firefox-esr', 'firefox'], FIREFOX_APPLICATIONS);
  // Without the test mode, a window that the system has not focused gets no focus events.
  const extraPrefsFirefox = { 'focusmanager.testmode': true, 'intl.locale.requested': 'en-US' };
  return browser && { ...browser, browser: 'firefox', extraPrefsFirefox };
}

/** WebKitGTK's driver, and the display server that it needs. Nothing, unless both are installed. */
export function webKitPrograms() {
  const [driver, display] = ['WebKitWebDriver', 'Xvfb'].map(
    (command) => installedBrowser([command], [])?.executablePath,
  );
  return driver && display ? { driver, display } : undefined;
}

function chosenBrowser(variable = 'CHROME_PATH') {
  const executablePath = process.env[variable];
  if (!executablePath) return undefined;
  if (!isExecutable(executablePath)) throw new Error(`${variable} is not a program: ${executablePath}`);
  return { executablePath };
}

function installedBrowser(commands = COMMANDS, applications = APPLICATIONS) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  const executablePath = [...onPath, ...applications].find(isExecutable);
  return executablePath && { executablePath };
}

async function fetchedBrowser() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No browser found. Install Chrome or Chromium, or set CHROME_PATH to one.');
  }
  ensureInstalled(join(import.meta.dirname, 'chromium'));
  const { unpackChromium } = await import('./chromium/unpack.js');
  return unpackChromium();
}

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
