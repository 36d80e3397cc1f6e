import { own } from '../json/value.js';
import type { Meta } from './meta.js';

/** The page has put `next` in place of `old`: wherever they differ, the value is no longer the form's to change. */
export function overwritten(meta: Meta, old: unknown, next: unknown): Meta {
  if (old === next) return meta;
  const children =
    meta.children &&
    new Map(
      [...meta.children].map(([key, child]) => [key, overwritten(child, own(old, key), own(next, key))]),
    );
  return { ...meta, children, defaulted: false, placeholder: false, undone: false, standIn: false };
}

/** Only what says where the person is: the open panels, and which row is which. */
export const viewIn = ({ panels, rows, generation, children }: Meta): Meta => ({
  ...{ panels, rows, generation },
  children: children && new Map([...children].map(([key, child]) => [key, viewIn(child)])),
});
