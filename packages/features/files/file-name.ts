import { isString, own } from '../../core/internal.js';
import type { View } from '../../element/kit/index.js';

/** The name in `data:text/plain;name=a.txt;base64,…`, at the end of an address, or of an upload's record. */
export function fileName(file: unknown, view: View): string {
  const given = own(file, 'name') ?? file;
  const name = isString(given)
    ? /^data:[^,]*?;name=([^;,]*)|^(?!data:)(?:[^?#]*\/)?([^?#]*)/.exec(given)?.slice(1).join('')
    : undefined;
  try {
    return name ? decodeURIComponent(name) : view.text('file');
  } catch {
    return name ?? '';
  }
}
