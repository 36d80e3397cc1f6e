import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { buildForJest } from './build-for-jest.js';
import { buildSvelte } from './build-svelte.js';
import { joinChunks } from './join-chunks.js';
import { licenceNotices } from './licences.js';
import { minifyTemplates } from './minify-templates.js';

const NOTICES = 'LICENSES.txt';

rmSync('dist', { recursive: true, force: true });

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
if (spawnSync(process.execPath, [tsc], { stdio: 'inherit' }).status !== 0) process.exit(1);

function rewrite(ending, change) {
  for (const file of readdirSync('dist', { recursive: true }).filter((name) => name.endsWith(ending)))
    writeFileSync(`dist/${file}`, change(readFileSync(`dist/${file}`, 'utf8')));
}

// Shoelace's declarations do not compile with today's DOM types, and would fail a user without `skipLibCheck`.
rewrite('.d.ts', (text) => text.replace(/^import '@shoelace-style\/.*\s*/gm, ''));
rewrite('.js', minifyTemplates);
joinChunks('dist');

const TOKENS = 'dist/themes/shoelace/tokens.js';
const { fallbackTokens } = await import(`../${TOKENS}`);
writeFileSync(TOKENS, `export const fallbackTokens = ${JSON.stringify(fallbackTokens)};\n`);

buildSvelte();
await buildForJest();

const bundle = (name, entry, options) =>
  build({
    entryPoints: { [name]: `dist/themes/shoelace/${entry}.js` },
    outdir: 'dist/bundle',
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    metafile: true,
    banner: { js: `/*! lit-schema-form, MIT. Includes other free software: see ${NOTICES}. */` },
    ...options,
  });

// One file that a page can copy alone, and beside it one that loads its chunks on demand.
const { metafile } = await bundle('json-schema-form', 'bundle');
await bundle('json-schema-form.split', 'json-schema-form', {
  splitting: true,
  chunkNames: 'chunks/[name]-[hash]',
});
writeFileSync(`dist/bundle/${NOTICES}`, licenceNotices(Object.keys(metafile.inputs)));

// Each on its own, so that a copy of `dist/bundle` has all the languages.
await build({
  entryPoints: ['dist/locales/*.js'],
  outdir: 'dist/bundle/locales',
  bundle: true,
  minify: true,
  format: 'esm',
  charset: 'utf8',
});
