import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';

const FOLDERS = ['packages/element', 'packages/themes'];

/** The content of custom-elements.json. */
export function makeManifest() {
  const manifest = create({ modules: FOLDERS.flatMap(sourcesIn).sort().map(parse), plugins: litPlugin() });
  manifest.modules = manifest.modules.filter((module) => module.declarations.some(isElement));
  for (const module of manifest.modules) module.declarations.filter(isElement).forEach(dropInnerMembers);
  if (!elementsIn(manifest).length)
    throw new Error('No tag found. Name it with @tag in the comment of its class.');
  return JSON.parse(JSON.stringify(manifest, withPublishedPaths));
}

export const elementsIn = ({ modules }) =>
  modules.flatMap(({ declarations }) => declarations.filter(({ tagName }) => tagName));

function sourcesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : sourcesIn(path);
    return path.endsWith('.ts') && !/\.(test|suite)\.ts$/.test(path) ? [path] : [];
  });
}

function parse(path) {
  // The analyzer reads only options that are written out, and would list these properties as attributes.
  const text = readFileSync(path, 'utf8').replaceAll(': NO_ATTRIBUTE', ': { attribute: false }');
  return ts.createSourceFile(path, text, ts.ScriptTarget.ES2022, true);
}

function isElement(declaration) {
  return declaration.customElement;
}

function dropInnerMembers(element) {
  element.members &&= element.members.filter(
    ({ privacy }) => privacy !== 'private' && privacy !== 'protected',
  );
}

function withPublishedPaths(key, value) {
  if (key !== 'path' && key !== 'module') return value;
  return value.replace(/^\/?packages\//, 'dist/').replace(/\.ts$/, '.js');
}
