import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { build, transform } from 'esbuild';
import { licenceNotices } from './licences.js';

const FOLDER = 'dist/jest';

/** The ES module behind each CommonJS file that `exports` names. */
function entryPoints(exports) {
  const pairs = Object.values(exports).flatMap(({ browser }) => {
    if (!browser?.require) return [];
    const name = browser.require.slice(`./${FOLDER}/`.length, -'.cjs'.length);
    if (!name.endsWith('*')) return [[name, browser.module]];
    const stems = readdirSync(dirname(browser.module)).flatMap((file) => /^(.*)\.js$/.exec(file)?.[1] ?? []);
    return stems.map((stem) => [name.replace('*', stem), browser.module.replace('*', stem)]);
  });
  return Object.fromEntries(pairs);
}

/**
 * Jest cannot load an ES module from `node_modules` unless it is configured to, and Lit and Shoelace have nothing
 * else. It asks for the conditions `browser` and `require`, and no bundler does so without `module`.
 */
export async function buildForJest() {
  const { exports, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  // Only ES modules can be split, and the entries must share one copy of the element and of the languages.
  const { outputFiles, metafile } = await build({
    entryPoints: entryPoints(exports),
    external: Object.keys(peerDependencies),
    ...{ bundle: true, splitting: true, format: 'esm', target: 'es2022', write: false, metafile: true },
    ...{ outdir: FOLDER, outExtension: { '.js': '.cjs' }, chunkNames: 'chunks/[name]-[hash]' },
    logOverride: { 'ignored-bare-import': 'silent' },
  });
  for (const { path, text } of outputFiles) {
    const { code } = await transform(text, {
      ...{ format: 'cjs', platform: 'node', minifyWhitespace: true, lineLimit: 200 },
      supported: { 'dynamic-import': false },
    });
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, code);
  }
  writeFileSync(`${FOLDER}/index.d.cts`, `export * from '../themes/shoelace/json-schema-form.js';\n`);
  writeFileSync(`${FOLDER}/LICENSES.txt`, licenceNotices(Object.keys(metafile.inputs)));
}
