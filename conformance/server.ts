// Each valid sample goes through the server's HTML, a browser with scripts off, and back.
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { renderForm } from '../packages/server/index.js';
import { openForm } from '../test/server/site.js';
import { launchBrowser } from '../test/support/puppeteer.js';
import { jsonFiles, readJson, schemaNames } from './files.js';
import { Score } from './score.js';

const MOST_BYTES = 1_500_000;

export async function run(folder: string, grep?: RegExp) {
  const score = new Score('valid samples come back deep-equal and valid from a post with JavaScript off');
  const browser = await launchBrowser();
  try {
    for (const name of schemaNames(folder, grep)) {
      const schema = readJson(join(folder, name, 'schema.json'));
      for (const file of jsonFiles(join(folder, name, 'valid'))) {
        const data = readJson(join(folder, name, 'valid', file));
        score.record(
          `${name}/valid/${file}`,
          await roundTrip(browser, schema, data).catch((error) => [String(error)]),
        );
      }
    }
  } finally {
    await browser.close();
  }
  return [score, await weigh(folder, grep)];
}

async function weigh(folder: string, grep?: RegExp) {
  const score = new Score('samples give under 1.5 MB of HTML, with defaults filled and as hints');
  for (const name of schemaNames(folder, grep)) {
    const schema = readJson(join(folder, name, 'schema.json'));
    for (const kind of ['valid', 'invalid']) {
      for (const file of jsonFiles(join(folder, name, kind))) {
        const data = readJson(join(folder, name, kind, file));
        const faults = [];
        for (const defaults of ['fill', 'hint'] as const) {
          const bytes = Buffer.byteLength(await renderForm({ schema, data, defaults }));
          if (bytes >= MOST_BYTES) faults.push(`${bytes} bytes with defaults="${defaults}"`);
        }
        score.record(`${name}/${kind}/${file}`, faults);
      }
    }
  }
  return score;
}

async function roundTrip(browser, schema: object, data: unknown) {
  const form = await openForm(browser, { schema, data, defaults: 'hint' });
  try {
    const result = await form.submit();
    return [
      ...(isDeepStrictEqual(result.data, data) ? [] : ['the data changed']),
      ...(result.intent === 'submit' ? [] : ['the post counted as an edit']),
      ...result.errors.map(({ pointer, message }) => `${pointer}: ${message}`),
    ];
  } finally {
    await form.close();
  }
}
