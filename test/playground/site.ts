// The built playground under a sub-path, and a person's ways of using it.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'puppeteer-core';
import { ensureInstalled } from '../../scripts/npm.js';
import { launchBrowser } from '../support/puppeteer.js';
import { serve } from '../support/serve.js';

const ROOT = join(import.meta.dirname, '../..');
const PATH = '/some/where/';

/** Built as in a fresh clone, where Carbon is not installed. */
export async function startSite() {
  ensureInstalled(join(ROOT, 'playground'));
  const folder = mkdtempSync(join(tmpdir(), 'lit-schema-form-playground-'));
  const args = ['build', 'playground', '--mode=no-carbon', `--outDir=${folder}`, '--logLevel=error'];
  execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', ...args], { cwd: ROOT });
  const server = await serve((path) => {
    const file = join(folder, path.slice(PATH.length));
    return path.startsWith(PATH) && existsSync(file) ? readFileSync(file) : undefined;
  });
  const browser = await launchBrowser();
  const url = `${server.origin}${PATH}index.html`;
  return {
    url,
    /** A visitor with storage of their own. */
    async visit(fragment = '', viewport = { width: 1280, height: 720 }) {
      const context = await browser.createBrowserContext();
      await context.overridePermissions(server.origin, ['clipboard-read', 'clipboard-sanitized-write']);
      const page = await context.newPage();
      const person = personAt(page);
      await page.setViewport(viewport);
      await page.goto(`${url}#${fragment}`);
      await person.settled();
      return { ...person, close: () => context.close() };
    },
    async close() {
      await browser.close();
      server.close();
      rmSync(folder, { recursive: true });
    },
  };
}

export const FORM = '.card > div > *';

function personAt(page: Page) {
  const faults: string[] = [];
  const requests: string[] = [];
  page.on('pageerror', (error) => faults.push(String(error)));
  // A request that the page's policy blocks shows here too.
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('request', (request) => requests.push(request.url()));

  const settled = async () => (await page.waitForSelector(FORM)).evaluate((form) => form.updateComplete);

  /** Waits until an element has a text. */
  const sees = (selector: string, text: string) =>
    page
      .waitForFunction(
        (at, part) => document.querySelector(at)?.textContent.includes(part),
        {},
        selector,
        text,
      )
      .catch(async (cause) => {
        const found = await page.evaluate((at) => document.querySelector(at)?.textContent, selector);
        throw new Error(`${selector} never showed "${text}", but "${found}". ${faults}`, { cause });
      });

  async function chord(key: string) {
    const modifier = process.platform === 'darwin' ? 'Meta' : 'Control';
    await page.keyboard.down(modifier);
    await page.keyboard.press(key, { commands: { a: ['SelectAll'], v: ['Paste'] }[key] });
    await page.keyboard.up(modifier);
  }

  const field = (pointer: string) => page.waitForSelector(`${FORM} >>> [data-pointer="${pointer}"]`);

  return {
    ...{ page, faults, requests, settled, sees, chord, field },
    form: (property: string) => page.$eval(FORM, (form, name) => form[name], property),
    /** Follows the gallery's link to a form, and waits for it. */
    async open(id: string) {
      const old = await page.$(FORM);
      await page.click(`nav a[href="#${id}"]`);
      await page.waitForFunction((form) => !form.isConnected, {}, old);
      await settled();
    },
    async focusEditor(pane: string) {
      await page.click(`#editor-${pane}`);
      await page.focus(`[data-pane=${pane}] .cm-content`);
    },
    async replaceText(pane: string, text: string) {
      await this.focusEditor(pane);
      await chord('a');
      await page.keyboard.sendCharacter(text);
    },
    async typeInField(pointer: string, text: string) {
      await page.$eval(FORM, (form, at) => form.focusField(at), pointer);
      await chord('a');
      await page.keyboard.type(text);
    },
    async reload() {
      await page.reload();
      await settled();
    },
    stored: () => page.evaluate(() => ({ ...localStorage })),
  };
}
