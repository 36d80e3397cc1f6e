import type { SchemaNode } from '../schema/node.js';
import type { UiOptions } from './types.js';

/** What the subschemas of one field say about its look, the strongest part first. */
export function optionsInSchema(_parts: readonly SchemaNode[], _languageTag: string): UiOptions | undefined {
  return undefined;
}
