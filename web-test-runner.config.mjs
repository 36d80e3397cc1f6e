import { join } from 'node:path';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { chromeLauncher } from '@web/test-runner-chrome';
import { puppeteerLauncher } from '@web/test-runner-puppeteer';
import { browserOptions, firefoxOptions, webKitPrograms } from './scripts/browser.js';
import { ensureInstalled } from './scripts/npm.js';
import { bundledPackage } from './test/support/bundled-package.js';
import { echo } from './test/support/echo.js';
import { lostTabs, withNewTabs } from './test/support/lost-tabs.js';
import { runnerCommands } from './test/support/runner-commands.js';
import { webKitDevices, webKitLauncher } from './test/support/webkit-launcher.js';

/** Chromium, and Firefox where it is installed. `TEST_BROWSER` picks one of them, or WebKit. */
async function browsers(only = process.env.TEST_BROWSER) {
  if (only && !/^(chromium|firefox|webkit)$/.test(only))
    throw new Error('TEST_BROWSER must be chromium, firefox or webkit.');
  if (only === 'webkit') {
    if (!webKitPrograms()) throw new Error('No WebKit found. Install webkit2gtk-driver and xvfb.');
    return [webKitLauncher()];
  }
  const chromium = only !== 'firefox' && (await browserOptions());
  const firefox = only !== 'chromium' && firefoxOptions();
  if (!chromium && !firefox) throw new Error('No Firefox found. Install it, or set FIREFOX_PATH to it.');
  return [
    ...(chromium ? [chromeLauncher({ launchOptions: chromium })] : []),
    ...(firefox ? [withNewTabs(puppeteerLauncher({ launchOptions: firefox }))] : []),
  ];
}

// Carbon is large, so a run of other files does without it.
if (!process.argv.includes('--files') || process.argv.some((arg) => /carbon|themes\/\*/.test(arg)))
  ensureInstalled(join(import.meta.dirname, 'packages/themes/carbon'));

export default {
  files: ['packages/{element,features,themes,frameworks}/**/*.test.ts', '!**/node_modules/**'],
  hostname: '127.0.0.1',
  nodeResolve: { exportConditions: ['browser', 'development'] },
  middleware: [echo],
  plugins: [
    bundledPackage('@jsonforms/examples'),
    esbuildPlugin({ ts: true, tsconfig: join(import.meta.dirname, 'tsconfig.json') }),
    runnerCommands,
    webKitDevices,
  ],
  browsers: await browsers(),
  reporters: [defaultReporter(), lostTabs],
  concurrentBrowsers: 1,
  // Only the tab in front has the focus and draws frames.
  concurrency: 1,
  browserStartTimeout: 60_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 20_000 } },
  filterBrowserLogs: ({ args }) =>
    !/^(Lit is in dev mode|Multiple versions of Lit|Element (sl|wa|md|cds|wired)-\S+ scheduled an update)/.test(
      args[0],
    ),
};
