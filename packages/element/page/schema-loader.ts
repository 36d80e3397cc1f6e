import {
  compileSchema,
  findExcess,
  isArray,
  isObject,
  missingDocuments,
  own,
  reasonOf,
  stabilizer,
  toJsonSchema,
  type Diagnostic,
  type JsonSchema,
  type SchemaDocuments,
} from '../../core/internal.js';

export type LoadSchema = (
  uri: string,
  run: { readonly signal: AbortSignal },
) => JsonSchema | Promise<JsonSchema>;

export interface SchemaRequest {
  readonly schema?: JsonSchema | null;
  readonly schemas?: SchemaDocuments;
  readonly src?: string | null;
  readonly loadSchema?: LoadSchema;
}

export interface Documents {
  readonly schema?: JsonSchema;
  readonly schemas?: SchemaDocuments;
  readonly address?: string;
  readonly diagnostics: readonly Diagnostic[];
}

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

const missingIn = ({ schema, schemas, address }: Omit<Documents, 'diagnostics'>): string[] =>
  schema === undefined || findExcess([schema, schemas], { shared: true })
    ? []
    : missingDocuments(compileSchema(schema, { schemas, address }));

/** Gets the schema and the documents that it refers to. An answer to an earlier request is dropped. */
export class SchemaLoader {
  documents: Documents = { diagnostics: [] };
  /** Settles when the documents are there, or are no longer wanted. */
  loading?: Promise<unknown>;
  #inputs: readonly unknown[] = [];
  #abort?: AbortController;
  readonly #stableSchema = stabilizer<JsonSchema | undefined>({ isJson: true });
  readonly #stableSchemas = stabilizer<SchemaDocuments | undefined>();

  constructor(readonly onLoaded: () => void) {}

  update(request: SchemaRequest): void {
    const { loadSchema } = request;
    const schema = this.#stableSchema(
      request.schema == null ? undefined : toJsonSchema(request.schema).schema,
    );
    const schemas = this.#stableSchemas(request.schemas ?? undefined);
    const src = schema === undefined ? request.src : undefined;
    // A loader written inline is a new function on each render, and no reason to load again.
    const inputs = [schema, schemas, src, !!loadSchema];
    if (inputs.every((input, index) => input === this.#inputs[index])) return;
    this.#inputs = inputs;
    this.#abort?.abort();
    this.loading = undefined;
    this.documents = { schema, schemas, diagnostics: [] };
    if (!src && !(loadSchema && missingIn(this.documents).length)) return;

    const { signal } = (this.#abort = new AbortController());
    this.documents = { diagnostics: [] };
    this.loading = new Promise((resolve) => {
      signal.addEventListener('abort', resolve);
      void load({ schema, schemas, src, loadSchema }, signal).then((documents) => {
        if (signal.aborted) return;
        this.documents = documents;
        this.loading = this.#abort = undefined;
        this.onLoaded();
        resolve(undefined);
      });
    });
  }
}

async function load({ src, loadSchema, ...given }: SchemaRequest, signal: AbortSignal): Promise<Documents> {
  const diagnostics: Diagnostic[] = [];
  async function attempt(uri: string, loader: LoadSchema): Promise<JsonSchema | undefined> {
    try {
      const document = await loader(uri, { signal });
      if (isObject(document) || typeof document === 'boolean') return document;
      throw new Error('What came back is not a schema.');
    } catch (cause) {
      diagnostics.push({
        code: 'load-failed',
        severity: 'error',
        schemaPointer: '',
        message: `Could not load ${uri}: ${reasonOf(cause)}`,
      });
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
