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
  let lightOnly = '';
  for (const [key, given] of Object.entries(tokens)) {
    const name = prefix + key;
    const value = typeof given === 'string' ? given : `light-dark(${given.join()})`;
    const read = (fallback: string): string =>
      `--_${name}:var(--${name},${fallback.replaceAll(`var(--${prefix}`, `var(--_${prefix}`)});`;
    const light = typeof given === 'string' ? given.replace(/light-dark\((#\w+),#\w+\)/, '$1') : given[0];
    onHost += read(value);
    if (light !== value) lightOnly += read(light);
    onForm += `--${name}:var(--_${name});`;
  }
  return unsafeCSS(
    `:host{${onHost}}form{${onForm}}@supports not (color:light-dark(red,red)){:host{${lightOnly}}}`,
  );
}
