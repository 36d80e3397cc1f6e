import { join } from 'node:path';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner-chrome';
import { puppeteerLauncher } from '@web/test-runner-puppeteer';
import { browserOptions, firefoxOptions } from './scripts/browser.js';
import { bundledPackage } from './test/support/bundled-package.js';
import { echo } from './test/support/echo.js';
import { runnerCommands } from './test/support/runner-commands.js';

/** Chromium, and Firefox where it is installed. `TEST_BROWSER` picks one of them. */
async function browsers(only = process.env.TEST_BROWSER) {
  if (only && !/^(chromium|firefox)$/.test(only))
    throw new Error('TEST_BROWSER must be chromium or firefox.');
  const chromium = only !== 'firefox' && (await browserOptions());
  const firefox = only !== 'chromium' && firefoxOptions();
  if (!chromium && !firefox) throw new Error('No Firefox found. Install it, or set FIREFOX_PATH to it.');
  return [
    ...(chromium ? [chromeLauncher({ launchOptions: chromium })] : []),
    ...(firefox ? [puppeteerLauncher({ launchOptions: firefox })] : []),
  ];
}

export default {
  files: ['packages/{element,themes,react}/**/*.test.ts'],
  hostname: '127.0.0.1',
  nodeResolve: true,
  middleware: [echo],
  plugins: [
    bundledPackage('@jsonforms/examples'),
    esbuildPlugin({ ts: true, tsconfig: join(import.meta.dirname, 'tsconfig.json') }),
    runnerCommands,
  ],
  browsers: await browsers(),
  concurrentBrowsers: 1,
  // Only the tab in front has the focus and draws frames.
  concurrency: 1,
  browserStartTimeout: 60_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 20_000 } },
  filterBrowserLogs: ({ args }) => !/^(Lit is in dev mode|Element sl-\S+ scheduled an update)/.test(args[0]),
};
