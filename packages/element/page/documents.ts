import {
  compileSchema,
  findExcess,
  missingDocuments,
  reasonOf,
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

export const missingIn = ({ schema, schemas, address }: Omit<Documents, 'diagnostics'>): string[] =>
  schema === undefined || findExcess([schema, schemas], { shared: true })
    ? []
    : missingDocuments(compileSchema(schema, { schemas, address }));

export const loadFailed = (uri: string, cause: unknown): Diagnostic => ({
  code: 'load-failed',
  severity: 'error',
  schemaPointer: '',
  message: `Could not load ${uri}: ${reasonOf(cause)}`,
});
