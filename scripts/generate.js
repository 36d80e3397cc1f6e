// Writes the files that follow from the source. With --check, fails if one is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { format } from 'prettier';
import { apiPage } from './api-page.js';
import { elementsIn, makeManifest } from './manifest.js';
import { publicApi } from './public-api.js';

const manifest = makeManifest();
const elements = elementsIn(manifest);
const files = {
  'custom-elements.json': `${JSON.stringify(manifest, null, 2)}\n`,
  'docs/api.md': await format(apiPage(elements.find(({ tagName }) => tagName === 'json-schema-form')), {
    parser: 'markdown',
  }),
  'public-api.txt': publicApi(elements),
};

for (const [file, text] of Object.entries(files)) {
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (readFileSync(file, 'utf8') !== text) {
    console.error(`${file} is out of date. Run "npm run generate", and read the diff for breaks.`);
    process.exitCode = 1;
  }
}
