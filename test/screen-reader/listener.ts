// A person at a real keyboard, who only hears the page.
import { join } from 'node:path';
import { launch } from 'puppeteer-core';
import { browserOptions, firefoxOptions } from '../../scripts/browser.js';
import { bundleScript } from '../support/puppeteer.js';
import { serve } from '../support/serve.js';
import { openDesktop, type Desktop } from './desktop.js';
import { CUT, startOrca } from './orca.js';

async function openBrowser(name: string, { env }: Desktop) {
  const shown = { headless: false, defaultViewport: null, env };
  if (name === 'firefox') {
    const options = firefoxOptions();
    if (!options) throw new Error('No Firefox found. Install it, or set FIREFOX_PATH.');
    return launch({ ...options, ...shown, extraPrefsFirefox: { 'focusmanager.testmode': false } });
  }
  const { executablePath, args } = await browserOptions();
  return launch({
    ...shown,
    executablePath,
    args: [...args, '--force-renderer-accessibility', '--window-size=1280,900'],
  });
}

export async function startListener(browserName: string) {
  const script = await bundleScript(join(import.meta.dirname, 'page.ts'), 'scenes');
  const html =
    '<!doctype html><html lang="en"><title>Scene</title><script src="/page.js"></script><main></main>';
  const site = await serve((path) => (path === '/page.js' ? script : html));
  const desktop = await openDesktop();
  const orca = await startOrca(desktop);
  const browser = await openBrowser(browserName, desktop);
  const [page] = await browser.pages();

  async function hear(did: string, until?: RegExp): Promise<string> {
    const heard = await orca.speechUntil(until);
    // Each key stops the speech before it.
    const spoken = heard
      .slice(heard.findIndex((words) => words !== CUT))
      .join(' ')
      .replace(/✂( ✂)+/g, CUT);
    if (process.env.TRANSCRIPT) console.log(`${did.padEnd(14)} ${spoken}`);
    return spoken;
  }

  return {
    page,
    /** Shows a form of `forms.ts`, with the focus on a link before it. */
    async open(tag: string, form: string) {
      await page.goto(`${site.origin}/${form}.html`);
      await page.evaluate(`scenes.show('${tag}', '${form}')`);
      // Without a window manager, nothing else gives the window the keyboard.
      await desktop.xdotool(
        'search',
        '--sync',
        '--onlyvisible',
        '--name',
        '^Scene',
        'windowfocus',
        'mousemove',
        '--window',
        '%1',
        '4',
        '500',
        'click',
        '1',
      );
      await orca.speechUntil();
      await page.focus('a');
      // The click has left Orca's own caret in the middle of the page.
      await desktop.xdotool('key', 'ctrl+Home');
      await hear(`\n# ${tag} ${form}`, /Start/);
    },
    /** Presses a key by its X name, and gives what is spoken, at least until `until`. */
    async press(key: string, until: RegExp = /\w/) {
      await desktop.xdotool('key', key);
      return hear(key, until);
    },
    async type(text: string, until?: RegExp) {
      await desktop.xdotool('type', '--delay', '90', text);
      return hear(`"${text}"`, until);
    },
    async close() {
      await browser.close();
      desktop.close();
      site.close();
    },
  };
}

export type Listener = Awaited<ReturnType<typeof startListener>>;
