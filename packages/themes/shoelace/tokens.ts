import light from '@shoelace-style/shoelace/dist/themes/light.styles.js';
import { unsafeCSS, type CSSResult } from 'lit';

const UNUSED = /^color-(?!gray|sky|red|neutral|primary|danger|amber-500)|^(tooltip|overlay)/;

/** The other end of a colour scale: 50 for 950, 0 for 1000. */
const opposite = (name: string): string => name.replace(/\d+$/, (step) => String(1000 - Number(step)));

/**
 * Shoelace's light tokens, each only where the page has not set it. A property cannot fall back on itself,
 * so the host reads the page's value into a private one, and the form sets the token from that. On a page
 * with a dark `color-scheme`, the colour scales are turned round.
 */
export function fallbackTokens(): CSSResult {
  const declared = [...light.cssText.matchAll(/--sl-([\w-]+):([^;]+);/g)];
  const tokens = new Map(
    declared.flatMap(([, name = '', value = '']) => (UNUSED.test(name) ? [] : [[name, value] as const])),
  );
  let onHost = '';
  let onForm = '';
  for (const [name, written] of tokens) {
    // `inherit` as a custom property's value would mean "not set".
    if (written.trim() === 'inherit') continue;
    const dark =
      name.startsWith('color-') &&
      written.includes('hsl') &&
      tokens.get(name === 'color-neutral-0' ? 'color-gray-900' : opposite(name));
    const value = dark ? `light-dark(${written},${dark})` : written.replaceAll('var(--sl-', 'var(--_sl-');
    onHost += `--_sl-${name}:var(--sl-${name},${value});`;
    onForm += `--sl-${name}:var(--_sl-${name});`;
  }
  return unsafeCSS(`:host{${onHost}}form{${onForm}}`);
}
