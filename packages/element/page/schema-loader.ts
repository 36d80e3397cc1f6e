import { stabilizer, toJsonSchema, type JsonSchema, type SchemaDocuments } from '../../core/internal.js';
import { loadFailed, missingIn, type Documents, type SchemaRequest } from './documents.js';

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
    const given = request.schema == null ? undefined : toJsonSchema(request.schema).schema;
    // Telling an equal copy costs a pass over the schema, which only saves something if there is loading.
    const schema = loadSchema ? this.#stableSchema(given) : given;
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
      const arrival = import('./load-documents.js').then(
        ({ loadDocuments }) => loadDocuments({ schema, schemas, src, loadSchema }, signal),
        (cause: unknown) => ({ schema, schemas, diagnostics: [loadFailed(src ?? 'other documents', cause)] }),
      );
      void arrival.then((documents) => {
        if (signal.aborted) return;
        this.documents = documents;
        this.loading = this.#abort = undefined;
        this.onLoaded();
        resolve(undefined);
      });
    });
  }
}
