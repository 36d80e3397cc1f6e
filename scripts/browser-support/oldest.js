import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Browserslist's names, as MDN and esbuild spell them. */
const NAMES = {
  chrome: { mdn: 'chrome', esbuild: 'chrome' },
  edge: { mdn: 'edge', esbuild: 'edge' },
  firefox: { mdn: 'firefox', esbuild: 'firefox' },
  safari: { mdn: 'safari', esbuild: 'safari' },
  ios_saf: { mdn: 'safari_ios', esbuild: 'ios' },
};

const { browserslist } = JSON.parse(readFileSync(join(import.meta.dirname, '../../package.json'), 'utf8'));

/** The oldest version of each supported browser. */
export const OLDEST = browserslist.map((query) => {
  const [, name, version] = /^(\w+) >= ([\d.]+)$/.exec(query) ?? [];
  if (!NAMES[name]) throw new Error(`Write “${query}” in package.json's browserslist like “safari >= 16.4”.`);
  return { ...NAMES[name], version };
});

export const ESBUILD_TARGET = OLDEST.map(({ esbuild, version }) => esbuild + version);
