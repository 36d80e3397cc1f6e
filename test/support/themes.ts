import { join } from 'node:path';

/** Each is an entry of the package, and defines the tag `jsf-` and its name. */
export const THEMES = ['shoelace', 'system', 'webawesome', 'material', 'carbon', 'wired'];

export const entryOf = (theme: string) =>
  join(import.meta.dirname, '../../packages/themes', theme, 'index.ts');
