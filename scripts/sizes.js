import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { launchBrowser } from '../test/support/puppeteer.js';
import { serve } from '../test/support/serve.js';

const KINDS = [{ type: 'string' }, { type: 'number' }, { type: 'boolean' }, { enum: [...'abcde'] }];

/** An entry of the built package as a page's bundler leaves it: the files by path. The page loads `/entry.js`. */
async function bundleOf(entry) {
  const { outputFiles } = await build({
    stdin: {
      contents: `export * from 'lit-schema-form${entry}'`,
      resolveDir: join(import.meta.dirname, '..'),
    },
    ...{ bundle: true, splitting: true, minify: true, format: 'esm', target: 'es2022' },
    ...{ outdir: 'unwritten', entryNames: 'entry', write: false },
  });
  return new Map(outputFiles.map(({ path, text }) => [path.replace(/.*[\\/]/, '/'), text]));
}

const gzipSize = (texts) => [...texts].reduce((sum, text) => sum + gzipSync(text).length, 0);

/** The gzip size in bytes of an entry, with all its chunks and dependencies. */
export const sizeOf = async (entry) => gzipSize((await bundleOf(entry)).values());

/** The gzip size in bytes of the scripts that a browser asks for to show 20 fields: texts, numbers, checkboxes, selects. */
export async function loadedSize(entry) {
  const files = await bundleOf(entry);
  const loaded = new Set();
  const site = await serve((path) => {
    if (!files.has(path)) return '<!doctype html>';
    loaded.add(files.get(path));
    return files.get(path);
  });
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.goto(`${site.origin}/index.html`);
    await page.addScriptTag({ type: 'module', url: '/entry.js' });
    const properties = Object.fromEntries(
      Array.from({ length: 20 }, (_, index) => [`f${index}`, KINDS[index % 4]]),
    );
    const count = await page.evaluate(
      async (tag, schema) => {
        const form = document.body.appendChild(Object.assign(document.createElement(tag), { schema }));
        await form.updateComplete;
        return form.shadowRoot.querySelectorAll('[part~=control]').length;
      },
      entry ? `jsf-${entry.slice(1)}` : 'json-schema-form',
      { properties },
    );
    if (count !== 20) throw new Error(`The page shows ${count} fields, not 20.`);
    await page.waitForNetworkIdle();
    return gzipSize(loaded);
  } finally {
    await browser.close();
    site.close();
  }
}
