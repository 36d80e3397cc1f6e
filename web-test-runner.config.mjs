import { join } from 'node:path';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner-chrome';
import { browserOptions } from './scripts/browser.js';
import { bundledPackage } from './test/support/bundled-package.js';
import { runnerCommands } from './test/support/runner-commands.js';

export default {
  files: ['packages/{element,themes,react}/**/*.test.ts'],
  hostname: '127.0.0.1',
  nodeResolve: true,
  plugins: [
    bundledPackage('@jsonforms/examples'),
    esbuildPlugin({ ts: true, tsconfig: join(import.meta.dirname, 'tsconfig.json') }),
    runnerCommands,
  ],
  browsers: [chromeLauncher({ launchOptions: await browserOptions() })],
  // Only the tab in front has the focus and draws frames.
  concurrency: 1,
  browserStartTimeout: 60_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 20_000 } },
  filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('Lit is in dev mode'),
};
