// Runs the form driver from Node, in pages that the test runner does not serve.
import { build } from 'esbuild';
import { Frame, launch, type Page } from 'puppeteer-core';
import { browserOptions } from '../../scripts/browser.js';
import type { Devices } from './hands.js';

// Puppeteer looks for a selector again only after a change outside shadow roots, so it would miss a form that
// draws late. Locators wait through this method too, and have no option for it.
const { waitForSelector } = Frame.prototype;
Frame.prototype.waitForSelector = function (selector, options) {
  return waitForSelector.call(this, selector, { polling: 20, ...options });
};

export async function launchBrowser() {
  return launch(await browserOptions());
}

/** Gives the page, as `useDevice`, the keyboard and mouse that `page-devices.ts` calls. */
export async function exposeDevices(page: Page) {
  const devices: Devices = {
    down: (key) => page.keyboard.down(key),
    up: (key) => page.keyboard.up(key),
    type: (text) => page.keyboard.type(text),
    click: (x, y) => page.mouse.click(x, y),
  };
  await page.exposeFunction('useDevice', (name, ...args) => devices[name](...args));
}

/** One classic script that puts the exports of `entry` in a global variable. */
export async function bundleScript(entry: string, globalName: string) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    globalName,
    footer: { js: `globalThis.${globalName} = ${globalName}; undefined;` },
    write: false,
  });
  return outputFiles[0].text;
}
