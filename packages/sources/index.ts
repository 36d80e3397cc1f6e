export { SourceError, type FormSource } from './source.js';
export { fromOpenAPI, type OpenAPIOptions } from './openapi/form.js';
export type { OperationName } from './openapi/operation.js';
export { toRequest, type RequestOptions } from './openapi/request.js';
export { fromMongo } from './mongo/schema.js';
export { fromExtendedJson, toExtendedJson } from './mongo/documents.js';
export { fromElicitation, fromMcpTool, toElicitResult, toToolCall, type ElicitResult } from './mcp.js';
export { fromMutator, toMutatorPayload, type MutatorOptions } from './mutator/form.js';
