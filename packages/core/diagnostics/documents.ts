import type { SchemaNode } from '../schema/node.js';
import { walk } from './walk.js';

/** The addresses of the documents that the schema needs and does not have. Unused definitions need none. */
export function missingDocuments(root: SchemaNode): string[] {
  const references = [...walk(root, { unused: false }).keys()].flatMap(({ rules }) => rules.references ?? []);
  return [...new Set(references.flatMap(({ missingDocument }) => missingDocument ?? []))];
}
