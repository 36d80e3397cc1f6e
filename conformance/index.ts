import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { THEMES } from '../test/support/themes.js';

const USAGE = `Usage: npm run conformance -- <folder> [--only suite|cases|corpus|enter|server|settings] [--grep <regex>] [--theme ${THEMES.join('|')}]`;

// Loaded on demand, so that the suite needs neither a browser nor the element.
const PARTS = {
  suite: { folder: 'corpus/json-schema-test-suite', load: () => import('./suite.js') },
  cases: { folder: 'cases', load: () => import('./cases.js') },
  corpus: { folder: 'corpus/schemastore', load: () => import('./corpus.js') },
  enter: { folder: 'corpus/schemastore', load: () => import('./enter.js') },
  server: { folder: 'corpus/schemastore', load: () => import('./server.js') },
  settings: { folder: 'corpus/schemastore', load: () => import('./settings.js') },
};

const { root, names, grep, themes } = readArguments();
let checked = 0;
for (const name of names) {
  const start = performance.now();
  const { run } = await PARTS[name].load();
  for (const score of await run(join(root, PARTS[name].folder), grep, themes)) {
    console.log(`${name}: ${score}`);
    checked += score.total;
    if (!grep && score.total === 0) score.miss(name, 'found nothing to check');
    if (score.failed) process.exitCode = 1;
  }
  console.log(`${name}: took ${((performance.now() - start) / 1000).toFixed(1)} s\n`);
}
if (checked === 0) quit('Nothing was checked.');

function readArguments() {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: {
        only: { type: 'string' },
        grep: { type: 'string' },
        theme: { type: 'string', multiple: true },
      },
    });
    if (positionals.length !== 1) throw new Error('Name the one folder that holds cases/ and corpus/.');
    const [root] = positionals;
    const names = values.only ? [values.only] : Object.keys(PARTS);
    for (const name of names) {
      if (!Object.hasOwn(PARTS, name)) throw new Error(`There is no part named "${name}".`);
      if (!existsSync(join(root, PARTS[name].folder)))
        throw new Error(`${root} has no ${PARTS[name].folder}.`);
    }
    const themes = values.theme ?? THEMES;
    for (const theme of themes)
      if (!THEMES.includes(theme)) throw new Error(`There is no theme named "${theme}".`);
    return { root, names, themes, grep: values.grep ? new RegExp(values.grep) : undefined };
  } catch (error) {
    quit(`${error.message}\n${USAGE}`);
  }
}

function quit(message: string): never {
  console.error(message);
  process.exit(2);
}
