import light from '@shoelace-style/shoelace/dist/themes/light.styles.js';

const UNUSED = /^color-(?!gray|sky|red|neutral|primary|danger|amber-500)|^(tooltip|overlay)/;

/** Shoelace's own outlines fall short of a contrast of 3 to 1. */
const STRONGER = {
  'input-border-color': '#85858f',
  'input-border-color-hover': 'var(--sl-color-neutral-600)',
  'input-border-color-focus': 'var(--sl-color-primary-600)',
};

/** The other end of a colour scale: 50 for 950, 0 for 1000. */
const opposite = (name: string): string => name.replace(/\d+$/, (step) => String(1000 - Number(step)));

/** Shoelace's light tokens. On a page with a dark `color-scheme`, the colour scales are turned round. */
function readTokens(): Record<string, string | [string, string]> {
  const declared = [...light.cssText.matchAll(/--sl-([\w-]+):([^;]+);/g)];
  const tokens = new Map(
    declared.flatMap(([, name = '', value = '']) =>
      UNUSED.test(name) ? [] : [[name, value.trim()] as const],
    ),
  );
  const values: Record<string, string | [string, string]> = {};
  for (const [name, written] of tokens) {
    // `inherit` as a custom property's value would mean "not set".
    if (written === 'inherit') continue;
    const dark =
      name.startsWith('color-') &&
      written.includes('hsl') &&
      tokens.get(name === 'color-neutral-0' ? 'color-gray-900' : opposite(name));
    values[name] = dark ? [written, dark] : written;
  }
  return { ...values, ...STRONGER };
}

/** The build writes this value in place of the module, so that no page loads all of Shoelace's style sheet. */
export const fallbackTokens = readTokens();
