// The schema editor also takes the documents that `lit-schema-form/sources` reads, told apart by their keys.
import { entriesOf, isArray, isString, keysOf, own, valueAt } from '../packages/core/json/value.js';
import * as sources from '../packages/sources/index.js';
import { pretty } from './pretty.js';

export interface Source {
  readonly name: string;
  /** Any of these paths shows that a document is of this kind. */
  readonly marks: readonly string[];
  readonly choice?: { readonly label: string; list(document: unknown): string[] };
  toForm(document: unknown, operation: string): sources.FormSource;
  readonly outputName: string;
  /** What the other side would get, as text. Nothing is sent. */
  output(document: unknown, operation: string, data: unknown): string | Promise<string>;
}

const routesOf = (document: unknown): string[] =>
  entriesOf(own(document, 'paths')).flatMap(([path, item]) =>
    keysOf(item)
      .filter((key) => /^(get|put|post|delete|options|head|patch|trace|query)$/.test(key))
      .concat(keysOf(own(item, 'additionalOperations')))
      .map((method) => `${method.toUpperCase()} ${path}`),
  );

async function requestText(request: Request): Promise<string> {
  const headers = [...request.headers].map(([name, value]) => `${name}: ${value}\n`).join('');
  const body = await request.text();
  const isJson = body && request.headers.get('content-type') === 'application/json';
  return `${request.method} ${request.url}\n${headers}\n${isJson ? pretty(JSON.parse(body)) : body}`;
}

function toolsOf(document: unknown): readonly unknown[] {
  const tools = own(own(document, 'result') ?? document, 'tools');
  return isArray(tools) ? tools : [document];
}

const toolOf = (document: unknown, name: string): unknown =>
  toolsOf(document).find((tool) => own(tool, 'name') === name) ?? document;

const SOURCES: readonly Source[] = [
  {
    name: 'OpenAPI',
    marks: ['openapi', 'swagger'],
    choice: { label: 'Operation', list: routesOf },
    toForm: (document, operation) => sources.fromOpenAPI(document, operation),
    outputName: 'Request',
    output: (document, operation, data) => requestText(sources.toRequest(document, operation, data)),
  },
  {
    name: 'MongoDB',
    marks: ['$jsonSchema', 'bsonType', 'validator.$jsonSchema', 'options.validator.$jsonSchema'],
    toForm: sources.fromMongo,
    outputName: 'Document',
    output: (document, _, data) => pretty(sources.toExtendedJson(document, data)),
  },
  {
    name: 'MCP tool',
    marks: ['inputSchema', 'tools.0.inputSchema', 'result.tools.0.inputSchema'],
    choice: {
      label: 'Tool',
      list: (document) =>
        toolsOf(document)
          .map((tool) => own(tool, 'name'))
          .filter(isString),
    },
    toForm: (document, name) => sources.fromMcpTool(toolOf(document, name)),
    outputName: 'Call',
    output: (document, name, data) => pretty(sources.toToolCall(toolOf(document, name), data)),
  },
  {
    name: 'MCP question',
    marks: ['requestedSchema', 'params.requestedSchema'],
    toForm: sources.fromElicitation,
    outputName: 'Answer',
    output: (document, _, data) => pretty(sources.toElicitResult(document, 'accept', data)),
  },
  {
    name: 'Mutator',
    marks: ['dbOp'],
    toForm: (document) => sources.fromMutator(document),
    outputName: 'Payload',
    output: (document, _, data) => pretty(sources.toMutatorPayload(document, data)),
  },
];

export const sourceOf = (document: unknown): Source | undefined =>
  SOURCES.find(({ marks }) => marks.some((mark) => valueAt(document, mark.split('.')) !== undefined));
