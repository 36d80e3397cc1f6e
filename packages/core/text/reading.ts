import type { MessageKey } from './messages.js';

/** What typed text means: a value, nothing (the field is empty), or why it is no value yet. */
export interface Reading {
  readonly value?: unknown;
  readonly problem?: MessageKey;
}
