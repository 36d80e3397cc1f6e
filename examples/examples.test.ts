// Checks, builds and drives each example against the packed package. `EXAMPLES=vue,svelte` picks some.
import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test, type TestContext } from 'node:test';
import type { Browser, Page } from 'puppeteer-core';
import { webKitPrograms } from '../scripts/browser.js';
import { checkOut } from '../test/examples/checkout.js';
import { shows, type Drive } from '../test/examples/drive.js';
import { chromiumWindow, webKitWindow, type Window } from '../test/examples/window.js';
import {
  createWorkspace,
  installExamples,
  runScript,
  serveFolder,
  startServer,
} from '../test/examples/workspace.js';
import { componentDrives } from '../test/frameworks/components.js';
import * as own from '../test/frameworks/examples.js';
import { launchBrowser } from '../test/support/puppeteer.js';

interface Case {
  /** Serves the built example, and resolves with the address of its page. */
  open(t: TestContext, folder: string): Promise<string>;
  /** What the browser logs of the failures that a drive brings about. */
  expected?: RegExp;
  /** Each gets the page anew. */
  drives: Drive[];
  /** Runs too, where WebKit is installed. */
  inWebKit?(window: Window, address: string): Promise<void>;
}

const workspace = createWorkspace();

const inWorkspace: Case['open'] = async (t, folder) =>
  `${await serveFolder(t, workspace)}${folder.slice(workspace.length)}/index.html`;

const SINGLE_PAGE: Case = {
  open: async (t, folder) => `${await serveFolder(t, join(folder, 'dist'))}/index.html`,
  drives: [signUp],
};

const serverRendered = (...args: string[]): Case => ({
  open: (t, folder) => startServer(t, folder, args),
  drives: [signUp, signUpWithoutScripts],
});

/** By folder. The scripts `check`, `build` and `test` run first, where the example has them. */
const CASES: Record<string, Case> = {
  angular: { ...SINGLE_PAGE, drives: [...SINGLE_PAGE.drives, own.angularStatus] },
  astro: serverRendered('dist/server/entry.mjs'),
  bootstrap: { ...SINGLE_PAGE, drives: [(page) => signUpStyled(page, 'rgb(13, 110, 253)')] },
  checkout: {
    ...serverRendered('server.js'),
    drives: [(page) => checkOut(chromiumWindow(page), page.url())],
    inWebKit: checkOut,
    expected: /ERR_CONTENT_LENGTH_MISMATCH/,
  },
  components: { ...SINGLE_PAGE, drives: componentDrives, expected: /Boom/ },
  editors: { ...SINGLE_PAGE, drives: [writeInEditors] },
  'from-rjsf': { ...SINGLE_PAGE, drives: [own.reviewWithStars] },
  html: { open: inWorkspace, drives: [(page) => signUp(page, '"name":"Ada King"')] },
  lit: SINGLE_PAGE,
  mui: { ...SINGLE_PAGE, drives: [own.bookWithMui] },
  next: { ...serverRendered('next.js', 'start', '--hostname', '127.0.0.1'), drives: own.nextDrives },
  'node-ssr': serverRendered('--import=tsx', 'src/server.ts'),
  pico: { ...SINGLE_PAGE, drives: [(page) => signUpStyled(page, 'rgb(1, 114, 173)')] },
  preact: SINGLE_PAGE,
  react: SINGLE_PAGE,
  solid: SINGLE_PAGE,
  svelte: { ...SINGLE_PAGE, drives: [own.signUpInOwnInput] },
  testing: { ...SINGLE_PAGE, drives: [] },
  vite: SINGLE_PAGE,
  vue: { ...SINGLE_PAGE, drives: [own.signUpInOwnInput, own.tailwindAndDark] },
};

const NAME = 'pierce/input[name=name]';
const SUBMIT = 'pierce/[part~=submit]';

async function signUp(page: Page, answer = 'Welcome, Ada King!') {
  await page.locator('pierce/#sample').click();
  await shows(page, 'pierce/sl-input', 'Ada');
  await page.locator(NAME).click();
  await page.keyboard.press('End');
  await page.keyboard.type(' King');
  await shows(page, 'pierce/#state', '"name":"Ada King"');
  await page.locator(SUBMIT).click();
  await shows(page, 'pierce/output', answer);
}

async function signUpWithoutScripts(page: Page) {
  await page.setJavaScriptEnabled(false);
  await page.reload();
  await page.type(NAME, 'A');
  await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
  await shows(page, 'pierce/[part~=error]', 'at least 2');
  await page.focus(NAME);
  await page.keyboard.press('End');
  await page.keyboard.type('da');
  await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
  await shows(page, 'output', 'Welcome, Ada!');
}

/** `primary` is the framework's colour for a submit button. */
async function signUpStyled(page: Page, primary: string) {
  const styleOf = (selector: string, name: string) =>
    page.$eval(selector, (element, property) => getComputedStyle(element)[property], name);
  const submit = await page.waitForSelector(SUBMIT);
  await page.waitForFunction(
    (button, colour) => getComputedStyle(button).backgroundColor === colour,
    {},
    submit,
    primary,
  );
  assert.equal(await styleOf(NAME, 'backgroundImage'), 'none');
  await page.locator(SUBMIT).click();
  await shows(page, 'pierce/[part~=error]', 'required');
  // Both frameworks put an icon in an invalid input.
  assert.match(await styleOf(NAME, 'backgroundImage'), /svg/);
  await page.locator(NAME).click();
  await page.keyboard.type('Ada');
  await page.keyboard.press('Enter');
  await shows(page, 'output', 'Welcome, Ada!');
}

async function writeInEditors(page: Page) {
  const [code, prose] = ['pierce/.cm-content', 'pierce/.ProseMirror'];
  await shows(page, prose, 'Adds two numbers.');
  await page.waitForSelector(code, { visible: true });
  await page.locator(SUBMIT).click();
  await page.waitForSelector('pierce/.cm-focused', { visible: true });
  await page.keyboard.type('a + b');
  await page.locator(prose).click();
  await page.keyboard.press('End');
  await page.keyboard.type(' ');
  await page.locator('>>> .tools ::-p-text(Italic)').click();
  await page.keyboard.type('Fast');
  await shows(page, 'pierce/[part~=debug]', '"notes": "Adds **two** numbers. *Fast*"');
  await shows(page, 'pierce/[part~=debug]', '"source": "a + b"');
  await page.$eval('json-schema-form', (form) => (form.reset(), form.updateComplete));
  const texts = [code, prose].map((editor) => page.$eval(editor, ({ textContent }) => textContent));
  assert.deepEqual(await Promise.all(texts), ['', 'Adds two numbers.']);
}

describe('examples', { concurrency: 2 }, () => {
  const names = process.env.EXAMPLES?.split(',') ?? Object.keys(CASES);
  let browser: Browser;

  before(async () => {
    installExamples(workspace, names);
    browser = await launchBrowser();
  });
  after(async () => {
    await browser?.close();
    rmSync(workspace, { recursive: true, force: true });
  });

  for (const name of names) {
    test(name, async (t) => {
      const folder = join(workspace, 'examples', name);
      for (const script of ['check', 'build', 'test']) await runScript(folder, script);
      const address = await CASES[name].open(t, folder);
      for (const drive of CASES[name].drives) {
        // A window of its own, since only the tab in front draws frames.
        const context = await browser.createBrowserContext();
        t.after(() => context.close());
        const page = await context.newPage();
        const faults: string[] = [];
        page.on('console', (message) => /error|warn/.test(message.type()) && faults.push(message.text()));
        page.on('pageerror', (error) => faults.push(String(error)));
        await page.goto(address);
        const unexpected = () => faults.filter((fault) => !CASES[name].expected?.test(fault));
        // Also where the drive fails: what the page logged may say why.
        await drive(page).finally(() => unexpected().forEach((fault) => t.diagnostic(fault)));
        assert.deepEqual(unexpected(), []);
      }
      const { inWebKit } = CASES[name];
      if (!inWebKit) return;
      await t.test('in WebKit', { skip: !webKitPrograms() && 'WebKit is not installed' }, async () => {
        const window = await webKitWindow();
        await inWebKit(window, address).finally(window.close);
      });
    });
  }
});
