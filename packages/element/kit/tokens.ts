import { unsafeCSS, type CSSResult } from 'lit';

/**
 * A design system's tokens, each only where the page has not set it. A property cannot fall back on itself,
 * so the host reads the page's value into a private one, and the form sets the token from that.
 */
export function tokenDefaults(
  prefix: string,
  tokens: Readonly<Record<string, string | readonly [light: string, dark: string]>>,
): CSSResult {
  let onHost = '';
  let onForm = '';
  for (const [key, given] of Object.entries(tokens)) {
    const name = prefix + key;
    const value = typeof given === 'string' ? given : `light-dark(${given.join()})`;
    onHost += `--_${name}:var(--${name},${value.replaceAll(`var(--${prefix}`, `var(--_${prefix}`)});`;
    onForm += `--${name}:var(--_${name});`;
  }
  return unsafeCSS(`:host{${onHost}}form{${onForm}}`);
}
