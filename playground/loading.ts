// What a setting needs is fetched when it is first chosen.
import type { Validator } from '../packages/core/index.js';
import type { Settings } from './settings.js';

/** Set by vite.config.js. */
declare const HAS_CARBON: boolean;

const themes = import.meta.glob('../packages/themes/*/index.ts');
const locales = import.meta.glob(['../packages/locales/*.ts', '!**/*.test.ts']);

export const isInstalled = (theme: string): boolean => theme !== 'carbon' || HAS_CARBON;

let ajv: Validator | undefined;

/** Defines the theme's tag and registers the language. */
export async function load(settings: Settings): Promise<{ tag: string; validator?: Validator }> {
  const theme = isInstalled(settings.theme) ? settings.theme : 'shoelace';
  await Promise.all([
    themes[`../packages/themes/${theme}/index.ts`]!(),
    settings.lang !== 'en' && locales[`../packages/locales/${settings.lang}.ts`]!(),
  ]);
  const tag = `jsf-${theme}`;
  if (settings.validator !== 'ajv') return { tag };
  ajv ??= (await import('../packages/ajv/index.js')).ajvValidator();
  return { tag, validator: ajv };
}
