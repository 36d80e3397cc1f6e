// Writes custom-elements.json from the source. With --check, fails if it is out of date.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';

const OUTPUT = 'custom-elements.json';
const FOLDERS = ['packages/element', 'packages/themes'];

const manifest = create({ modules: FOLDERS.flatMap(sourcesIn).sort().map(parse), plugins: litPlugin() });
manifest.modules = manifest.modules.filter((module) => module.declarations.some(isElement));
for (const module of manifest.modules) module.declarations.filter(isElement).forEach(dropPrivateMembers);
if (!manifest.modules.some((module) => module.declarations.some(({ tagName }) => tagName))) {
  throw new Error('No tag found. Name it with @tag in the comment of its class.');
}

const text = `${JSON.stringify(manifest, withPublishedPaths, 2)}\n`;
if (!process.argv.includes('--check')) {
  writeFileSync(OUTPUT, text);
} else if (readFileSync(OUTPUT, 'utf8') !== text) {
  console.error(`${OUTPUT} is out of date. Run "npm run manifest".`);
  process.exitCode = 1;
}

function sourcesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts') && !/\.(test|suite)\.ts$/.test(file))
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`);
}

function parse(path) {
  return ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.ES2022, true);
}

function isElement(declaration) {
  return declaration.customElement;
}

function dropPrivateMembers(element) {
  element.members &&= element.members.filter(({ privacy }) => privacy !== 'private');
}

function withPublishedPaths(key, value) {
  if (key !== 'path' && key !== 'module') return value;
  return value.replace(/^\/?packages\//, 'dist/').replace(/\.ts$/, '.js');
}
