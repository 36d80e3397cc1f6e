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

function chosenBrowser() {
  const executablePath = process.env.CHROME_PATH;
  if (!executablePath) return undefined;
  if (!isExecutable(executablePath)) throw new Error(`CHROME_PATH is not a program: ${executablePath}`);
  return { executablePath };
}

function installedBrowser() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  const executablePath = [...onPath, ...APPLICATIONS].find(isExecutable);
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
