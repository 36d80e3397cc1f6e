import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';

const DIST = join(import.meta.dirname, '../dist');

/** A production build of one library's page: its files by path, and the gzip size of them all. */
export async function buildPage(library, { minify = true } = {}) {
  const { output } = await build({
    root: import.meta.dirname,
    configFile: false,
    logLevel: 'error',
    plugins: [svelte({ configFile: false })],
    resolve: {
      alias: {
        'lit-schema-form/system': join(DIST, 'themes/system/index.js'),
        'lit-schema-form': join(DIST, 'themes/shoelace/json-schema-form.js'),
      },
    },
    build: {
      write: false,
      minify,
      // As in an app, a lazy chunk's imports are fetched beside it.
      modulePreload: { polyfill: false },
      rolldownOptions: { input: join(import.meta.dirname, `pages/${library}.js`) },
    },
  });
  const files = new Map(output.map(({ fileName, code, source }) => [`/${fileName}`, code ?? source]));
  const size = [...files.values()].reduce((sum, content) => sum + gzipSync(content).length, 0);
  const styles = [...files.keys()]
    .filter((path) => path.endsWith('.css'))
    .map((path) => `<link rel="stylesheet" href="${path}">`);
  const entry = output.find(({ isEntry }) => isEntry).fileName;
  files.set(
    '/index.html',
    `<!doctype html><html lang="en">${styles.join('')}<script type="module" src="/${entry}"></script><main></main>`,
  );
  return { files, size };
}
