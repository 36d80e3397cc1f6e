import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { Browser, Page } from 'puppeteer-core';
import { bundleScript, exposeDevices, launchBrowser } from '../test/support/puppeteer.js';
import { serve } from '../test/support/serve.js';
import { entryOf } from '../test/support/themes.js';

/** Counting widgets mounts every field, and the largest sample has nearly 3,000. */
const HANG_SECONDS = 120;
const MOST_BROWSERS = 4;

/** Works through the jobs in parallel. Each tab has its own browser, as only a front tab has the focus. */
export async function inTabs<Job>(
  jobs: Job[],
  work: (job: Job, tab: Tab) => Promise<void>,
  theme = 'shoelace',
) {
  const page = `<!doctype html><html lang="en" data-tag="jsf-${theme}"><script src="theme.js"></script><script src="checks.js"></script><body></body></html>`;
  const files = new Map([
    ['/index.html', page],
    ['/theme.js', await bundleScript(entryOf(theme), 'theme')],
    ['/checks.js', await bundleScript(join(import.meta.dirname, 'page/index.ts'), 'checks')],
  ]);
  const site = await serve((path) => files.get(path));
  const queue = [...jobs];
  const drain = async () => {
    const tab = new Tab(`${site.origin}/index.html`);
    try {
      while (queue.length > 0) await work(queue.shift(), tab);
    } finally {
      await tab.close();
    }
  };
  try {
    await Promise.all(Array.from({ length: Math.min(availableParallelism(), MOST_BROWSERS) }, drain));
  } finally {
    site.close();
  }
}

/** A page with the checks of `page/index.ts`, which is replaced when it hangs or crashes. */
export class Tab {
  private browser?: Browser;
  private page?: Page;
  private uncaught: string[] = [];

  constructor(private url: string) {}

  /** Resolves with the check's result. Its `faults` gain any uncaught error, crash or hang. */
  async run(check: string, input: unknown, timeZone?: string) {
    const page = (this.page ??= await this.open());
    await page.emulateTimezone(timeZone);
    const result = await withDeadline(
      page.evaluate((name, input) => checks[name](input), check, input),
    ).catch(async (error) => {
      await this.close();
      return { faults: [error.message] };
    });
    return { ...result, faults: [...result.faults, ...new Set(this.uncaught.splice(0))] };
  }

  async resize(size: { width: number; height: number }) {
    await (this.page ??= await this.open()).setViewport(size);
  }

  async close() {
    await this.browser?.close();
    this.browser = this.page = undefined;
  }

  private async open() {
    this.browser = await launchBrowser();
    const page = await this.browser.newPage();
    page.on('pageerror', (error) => this.uncaught.push(`uncaught ${error}`));
    await exposeDevices(page);
    await page.goto(this.url);
    return page;
  }
}

function withDeadline<T>(work: Promise<T>) {
  return new Promise<T>((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`hung for ${HANG_SECONDS} s`)), HANG_SECONDS * 1000);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
