import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launch } from 'puppeteer-core';
import { browserOptions } from '../scripts/browser.js';
import { serve } from '../test/support/serve.ts';
import { buildPage } from './build.js';
import { chart } from './chart.js';
import { measureInNode } from './in-node.js';
import { LIBRARIES } from './libraries.js';
import { measure, median } from './measure.js';
import { publish, tables } from './report.js';
import { workloads } from './workloads.js';

/** Scrolling takes long, so only the first round does it. */
const SCROLLED = 'fields-2000';

const { values: flags } = parseArgs({
  options: {
    runs: { type: 'string', default: '3' },
    cap: { type: 'string', default: '120' },
    libraries: { type: 'string', default: Object.keys(LIBRARIES).join() },
    workloads: { type: 'string' },
    corpus: { type: 'string', default: join(import.meta.dirname, '../../shared/corpus') },
    publish: { type: 'boolean', default: false },
  },
});

function pick(what, wanted, known) {
  const names = wanted?.split(',') ?? Object.keys(known);
  const stray = names.find((name) => !Object.hasOwn(known, name));
  if (stray !== undefined)
    throw new Error(`--${what} has "${stray}". Choose from: ${Object.keys(known).join(', ')}.`);
  return names;
}

const all = workloads(flags.corpus);
const names = pick('workloads', flags.workloads, all);
const libraries = pick('libraries', flags.libraries, LIBRARIES);
const [runs, cap] = [flags.runs, flags.cap].map(Number);
if (!(runs >= 1 && cap > 0)) throw new Error('--runs and --cap (in seconds) must be positive numbers.');

const pages = {};
for (const library of libraries) {
  const { files, size } = await buildPage(library);
  pages[library] = { size, site: await serve((path) => files.get(path)) };
}

// Each round goes through all libraries in turn, so that a slow minute of the machine hits them alike.
const roundsOf = (name) => runs * (all[name].isSmall ? 3 : 1);
const jobs = Array.from({ length: 3 * runs }, (_, round) =>
  names
    .filter((name) => round < roundsOf(name))
    .flatMap((name) => libraries.filter(all[name].isFor).map((library) => [name, library])),
).flat();
const samples = Object.fromEntries(names.map((name) => [name, {}]));
const browser = await launch({ ...(await browserOptions()), protocolTimeout: 0 });
for (const [index, [name, library]] of jobs.entries()) {
  process.stderr.write(
    `${process.stderr.isTTY ? '\r\x1b[K' : '\n'}${index + 1}/${jobs.length} ${name} ${library}`,
  );
  const earlier = (samples[name][library] ??= []);
  // What has failed or hit the cap before its first key would only do so again.
  if (earlier.every(({ key }) => key))
    earlier.push(await runOnce(name, library, !earlier.length && name === SCROLLED));
}
process.stderr.write('\n');
const version = await browser.version();
await browser.close();
for (const { site } of Object.values(pages)) site.close();

async function runOnce(name, library, scrolls) {
  const context = await browser.createBrowserContext();
  const result = {};
  let timer;
  const capped = new Promise(
    (_, reject) => (timer = setTimeout(() => reject(new Error(`over ${cap} s`)), cap * 1000)),
  );
  const url = `${pages[library].site.origin}/index.html`;
  const run = measure(await context.newPage(), url, all[name], { scrolls }, result);
  await Promise.race([run, capped]).catch(
    ({ message }) => (result.failure = message.split('\n')[0].slice(0, 40)),
  );
  clearTimeout(timer);
  const kept = { ...result };
  await context.close();
  return kept;
}

function summarise(results) {
  const measures = new Set(results.flatMap(Object.keys));
  const of = (measure) => results.flatMap((result) => result[measure] ?? []);
  const spread = (values) => ({
    median: median(values),
    least: Math.min(...values),
    most: Math.max(...values),
  });
  return Object.fromEntries(
    [...measures].map((measure) => [measure, measure === 'failure' ? of(measure)[0] : spread(of(measure))]),
  );
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
const report = {
  ...{ version, libraries },
  sizes: mapValues(pages, ({ size }) => size),
  results: mapValues(samples, (byLibrary) => mapValues(byLibrary, summarise)),
  inNode: flags.workloads ? undefined : await measureInNode(all),
};
mkdirSync(join(import.meta.dirname, 'dist'), { recursive: true });
writeFileSync(join(import.meta.dirname, 'dist/results.json'), JSON.stringify({ ...report, samples }));
const text = await tables(report);
console.log(text);
if (flags.publish) await publish(text, chart(report));
