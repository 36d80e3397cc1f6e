import { join } from 'node:path';
import { ensureInstalled } from '../../scripts/npm.js';

/** Each is an entry of the package, and defines the tag `jsf-` and its name. */
export const THEMES = ['shoelace', 'system', 'webawesome', 'material', 'carbon', 'wired'];

/** The theme's source, ready to be bundled: Carbon is installed when it is first needed. */
export function entryOf(theme: string) {
  const folder = join(import.meta.dirname, '../../packages/themes', theme);
  if (theme === 'carbon') ensureInstalled(folder);
  return join(folder, 'index.ts');
}
