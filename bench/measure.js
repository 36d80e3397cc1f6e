import { setTimeout as sleep } from 'node:timers/promises';
import { installProbes } from './probes.js';

/** Longer than the 300 ms for which peers debounce their work. */
const QUIET_MS = 400;
const FRAMES_MS = 50;
const IDLE_CPU_MS = 3;
/** All of the browser's processes are at rest when they use so little in so long. */
const REST = { cpuMs: 25, ms: 200 };

export const median = (values) => {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
};

/** Measures by the main thread's own clock, so other processes do not count. */
async function cpuMeter(session) {
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const read = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  };
  /** The CPU time of an act and of all that follows from it, until the page is quiet. */
  return async (act) => {
    const start = await read();
    await act();
    // The act's own frame would otherwise cost a second quiet spell each time.
    await sleep(FRAMES_MS);
    for (let before = await read(); ;) {
      await sleep(QUIET_MS);
      const now = await read();
      if (now - before < IDLE_CPU_MS) return now - start;
      before = now;
    }
  };
}

/** A new window loads Chromium's own interface, which for half a second would take the cores from the page. */
async function browserAtRest(browser) {
  const session = await browser.target().createCDPSession();
  const read = async () => {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime * 1000, 0);
  };
  for (let before = -Infinity, now; Math.abs((now = await read()) - before) > REST.cpuMs; before = now)
    await sleep(REST.ms);
  await session.detach();
}

/** Fills `result` step by step, so that a run which hits the time cap keeps what it has. */
export async function measure(page, url, { schema, data, properties, searches }, { scrolls }, result) {
  await page.setViewport({ width: 1280, height: 900 });
  await page.evaluateOnNewDocument(installProbes);
  await page.goto(url);
  await page.evaluate(
    (text) => void (window.workload = JSON.parse(text)),
    JSON.stringify({ schema, data, properties }),
  );
  const session = await page.createCDPSession();
  const cpuOf = await cpuMeter(session);

  async function keyPress(which, text) {
    await cpuOf(() => page.evaluate((which) => window.probes.focus(which), which));
    const costs = [];
    for (const key of text) costs.push(await cpuOf(() => page.keyboard.press(key)));
    if (!(await page.evaluate((text) => window.probes.received(text), text))) throw new Error('text lost');
    return median(costs);
  }

  await browserAtRest(page.browser());
  result.mount = await cpuOf(
    async () => (result.usable = await page.evaluate(() => window.probes.mount(window.workload))),
  );
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, embedderHeapUsedSize } = await session.send('Runtime.getHeapUsage');
  result.heap = usedSize / 1e6;
  result.domHeap = embedderHeapUsedSize / 1e6;
  result.key = await keyPress('first', 'qzxwv');
  if (searches) {
    const costs = [];
    for (const query of searches) {
      await cpuOf(() => page.evaluate(() => window.probes.focusSearch()));
      for (const key of query) costs.push(await cpuOf(() => page.keyboard.press(key)));
      if (!(await page.evaluate(() => window.probes.hasHits()))) throw new Error('no hits');
    }
    result.searchKey = median(costs);
  }
  if (!scrolls) return;
  result.scroll = await cpuOf(() => page.evaluate(() => window.probes.scrollToEnd()));
  result.keyAfterScroll = await keyPress('last', 'jkqzx');
}
