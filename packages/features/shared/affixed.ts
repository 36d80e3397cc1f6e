import type { Field } from '../../core/internal.js';

/** A value's text between its field's prefix and suffix. A unit stands apart from its number. */
export const affixed = (text: string, { kind, ui: { prefix = '', suffix = '' } }: Field): string =>
  prefix + text + (suffix && kind === 'number' ? ' ' : '') + suffix;
