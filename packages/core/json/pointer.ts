import type { Key, Path } from './value.js';

export function appendPointer(pointer: string, key: Key): string {
  const text = String(key);
  return `${pointer}/${/[~/]/.test(text) ? text.replaceAll('~', '~0').replaceAll('/', '~1') : text}`;
}

/** `['a/b', 0]` → `/a~1b/0` */
export const toPointer = (path: Path): string => path.reduce<string>(appendPointer, '');

/** `/a~1b/0` → `['a/b', '0']` */
export const fromPointer = (pointer: string): string[] =>
  pointer
    .split('/')
    .slice(1)
    .map((segment) => segment.replaceAll('~1', '/').replaceAll('~0', '~'));

/** Whether `pointer` is `ancestor` or lies below it. */
export const isWithin = (pointer: string, ancestor: string): boolean =>
  pointer.startsWith(ancestor) && (pointer.length === ancestor.length || pointer[ancestor.length] === '/');
