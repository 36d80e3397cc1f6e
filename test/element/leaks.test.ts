import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { bundleScript, launchBrowser } from '../support/puppeteer.js';

test('mounting and removing 1,000 forms leaves no listener, observer or element behind', async (t) => {
  const browser = await launchBrowser();
  t.after(() => browser.close());
  const page = await browser.newPage();
  const session = await page.createCDPSession();
  await page.evaluate(await bundleScript(join(import.meta.dirname, 'churn.ts'), 'inPage'));

  async function alive(type: string) {
    const prototype = await page.evaluateHandle((name) => globalThis[name].prototype, type);
    const objects = await page.queryObjects(prototype);
    const count = await objects.evaluate(({ length }) => length);
    await objects.dispose();
    return count;
  }

  async function counted() {
    // One collection frees the wrappers, and the next what they held.
    for (let round = 0; round < 3; round++) await session.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
    return { nodes, jsEventListeners };
  }

  async function leftAfter(count: number) {
    await page.evaluate((forms) => inPage.churn(forms), count);
    // Lets the frames and idle callbacks that were asked for run out. Chromium may give a still page no idle time.
    await page.evaluate(
      () => new Promise((done) => setTimeout(() => requestIdleCallback(done, { timeout: 1000 }), 300)),
    );
    const left = await counted();
    for (const type of ['MutationObserver', 'IntersectionObserver', 'ResizeObserver'])
      left[type] = await alive(type);
    return left;
  }

  // The first forms leave Lit's templates, which all later ones share.
  const { nodes } = await leftAfter(2);
  const nothing = { jsEventListeners: 0, MutationObserver: 0, IntersectionObserver: 0, ResizeObserver: 0 };
  assert.deepEqual(await leftAfter(1000), { nodes, ...nothing });
});
