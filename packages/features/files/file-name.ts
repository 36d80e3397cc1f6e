import { isString } from '../../core/internal.js';
import type { View } from '../../element/kit/index.js';

/** The name in `data:text/plain;name=a.txt;base64,…`. */
export function fileName(dataUrl: unknown, view: View): string {
  const name = isString(dataUrl) ? /^data:[^,]*?;name=([^;,]*)/.exec(dataUrl)?.[1] : undefined;
  try {
    return name ? decodeURIComponent(name) : view.text('file');
  } catch {
    return name ?? '';
  }
}
