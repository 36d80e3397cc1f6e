import type { Diagnostic } from '../schema/types.js';

/** Whether the person is told of a fault. A list without options may only be waiting for them. */
export const isShownFault = ({ severity, code }: Diagnostic): boolean =>
  severity === 'error' && code !== 'empty-enum';
