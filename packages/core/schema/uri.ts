/** Splits `a.json#/b` into `['a.json', '/b']`, with the fragment's percent escapes decoded. */
export function splitUri(uri: string): [address: string, fragment: string] {
  const hash = uri.indexOf('#');
  if (hash < 0) return [uri, ''];
  const fragment = uri.slice(hash + 1);
  try {
    return [uri.slice(0, hash), decodeURIComponent(fragment)];
  } catch {
    return [uri.slice(0, hash), fragment];
  }
}

/** Resolves an address against a base. The base may be relative or empty, as for a schema with no `$id`. */
export function resolveAddress(address: string, base: string): string {
  if (!address) return base;
  try {
    return new URL(address, /^[a-z][\w+.-]*:/i.test(base) ? base : undefined).href;
  } catch {
    const segments = address.startsWith('/') ? [] : base.split('/').slice(0, -1);
    for (const segment of address.split('/')) {
      if (segment === '..' && segments.at(-1) && segments.at(-1) !== '..') segments.pop();
      else if (segment !== '.') segments.push(segment);
    }
    return segments.join('/');
  }
}
