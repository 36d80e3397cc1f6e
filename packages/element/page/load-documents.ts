import {
  isArray,
  isObject,
  own,
  type Diagnostic,
  type JsonSchema,
  type SchemaDocuments,
} from '../../core/internal.js';
import { loadFailed, missingIn, type Documents, type LoadSchema, type SchemaRequest } from './documents.js';

/** Documents that keep naming further ones would never end. */
const MOST_DOCUMENTS = 1000;

async function fetchSchema(uri: string, { signal }: { readonly signal: AbortSignal }): Promise<JsonSchema> {
  const response = await fetch(uri, { signal });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return (await response.json()) as JsonSchema;
}

const byAddress = (schemas: SchemaDocuments | undefined): Record<string, JsonSchema> =>
  isArray(schemas)
    ? Object.fromEntries(schemas.map((schema) => [own(schema, '$id') ?? own(schema, 'id'), schema]))
    : { ...schemas };

export async function loadDocuments(
  { src, loadSchema, ...given }: SchemaRequest,
  signal: AbortSignal,
): Promise<Documents> {
  const diagnostics: Diagnostic[] = [];
  async function attempt(uri: string, loader: LoadSchema): Promise<JsonSchema | undefined> {
    try {
      const document = await loader(uri, { signal });
      if (isObject(document) || typeof document === 'boolean') return document;
      throw new Error('What came back is not a schema.');
    } catch (cause) {
      diagnostics.push(loadFailed(uri, cause));
      return undefined;
    }
  }

  const schema = src ? await attempt(src, fetchSchema) : (given.schema ?? undefined);
  const address =
    src && schema !== undefined ? new URL(src, document.baseURI).href.replace(/#.*/, '') : undefined;
  let schemas = byAddress(given.schemas);
  const tried = new Set<string>();
  while (loadSchema && !signal.aborted && tried.size < MOST_DOCUMENTS) {
    const wanted = missingIn({ schema, schemas, address }).filter((uri) => tried.size < tried.add(uri).size);
    if (!wanted.length) break;
    const answers = await Promise.all(
      wanted.map(async (uri) => [uri, await attempt(uri, loadSchema)] as const),
    );
    schemas = {
      ...schemas,
      ...Object.fromEntries(
        answers.flatMap(([uri, answer]) => (answer === undefined ? [] : [[uri, answer]])),
      ),
    };
  }
  return { schema, schemas, address, diagnostics };
}
