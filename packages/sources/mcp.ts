import { entriesOf, isArray, isObject, isString, keysOf, own, type JsonObject } from '../core/json/value.js';
import { validate } from '../core/validation/validate.js';
import { compact, nearest, quote, SourceError, wrongKind, type FormSource } from './source.js';

const ACTIONS = ['accept', 'decline', 'cancel'] as const;

type Content = Record<string, string | number | boolean | string[]>;

export type ElicitResult = { action: 'accept'; content: Content } | { action: 'decline' | 'cancel' };

const firstText = (...texts: unknown[]): unknown => texts.find((text) => isString(text) && text);

function objectSchema(holder: unknown, key: string, kind: string): JsonObject {
  const schema = own(holder, key);
  if (!isObject(schema)) throw wrongKind(holder, kind, key);
  if (schema.type !== undefined && schema.type !== 'object')
    throw new SourceError(`The "${key}" of ${kind} must have the type "object", not ${quote(schema.type)}.`);
  return { ...schema, type: 'object' };
}

/** A form for the arguments of one entry of `tools/list`. */
export function fromMcpTool(tool: unknown): FormSource {
  const schema = objectSchema(tool, 'inputSchema', 'an MCP tool');
  const { title, name, description, annotations } = tool as JsonObject;
  // Without this, a tool that takes nothing would offer to add entries.
  const takesNothing = keysOf(schema).every(
    (key) => /^(type|\$schema|title|description)$/.test(key) || /^(\{\}|\[\])$/.test(quote(schema[key])),
  );
  return {
    schema: compact({
      ...schema,
      ...(takesNothing && schema.additionalProperties === undefined && { additionalProperties: false }),
      title: firstText(title, own(annotations, 'title'), name, schema.title),
      description: firstText(description, schema.description),
    }),
  };
}

/** The parameters of `tools/call`. */
export function toToolCall(
  tool: unknown,
  data: unknown = {},
): { name: string; arguments: Record<string, unknown> } {
  const name = own(tool, 'name');
  if (!isString(name)) throw wrongKind(tool, 'an MCP tool', 'name');
  if (!isObject(data)) throw new SourceError(`The arguments of ${quote(name)} must be an object.`);
  return { name, arguments: compact(data) };
}

/** A form for an `elicitation/create` request, or for its `params`. */
export function fromElicitation(request: unknown): FormSource {
  const method = own(request, 'method');
  if (isString(method) && method !== 'elicitation/create')
    throw new SourceError(`This is a ${quote(method)} request, not "elicitation/create".`);
  const params = own(request, 'params') ?? request;
  const mode = own(params, 'mode') ?? 'form';
  if (mode !== 'form') {
    const advice = mode === 'url' ? ' Show its "message", and let the person open its "url".' : '';
    throw new SourceError(`An elicitation of the mode ${quote(mode)} has no form.${advice}`);
  }
  const schema = objectSchema(params, 'requestedSchema', 'an MCP elicitation');
  // A list here is always a multiple choice, though the protocol has no `uniqueItems` to say so.
  const properties = entriesOf(schema.properties).map(([name, field]) => [
    name,
    isObject(field) && field.type === 'array' ? { ...field, uniqueItems: true } : field,
  ]);
  const description = [own(params, 'message'), schema.description].filter(isString).join('\n\n');
  return {
    schema: compact({
      ...schema,
      description: description || undefined,
      properties: Object.fromEntries(properties),
      additionalProperties: false,
    }),
  };
}

/** The answer to an elicitation. Only `accept` carries data, and only what was asked for. */
export function toElicitResult(
  request: unknown,
  action: ElicitResult['action'],
  data?: unknown,
): ElicitResult {
  if (!ACTIONS.includes(action)) {
    const message = `The action ${quote(action)} is unknown: it is accept, decline or cancel.`;
    throw new SourceError(message, nearest(String(action), ACTIONS));
  }
  if (action !== 'accept') return { action };
  const { schema } = fromElicitation(request);
  const asked = entriesOf(data).filter(([name, value]) => value !== null && own(schema.properties, name));
  for (const [name, value] of asked) {
    if (isArray(value) ? !value.every(isString) : typeof value === 'object')
      throw new SourceError(`${quote(name)} must be text, a number, a boolean or a list of texts.`);
  }
  const content = Object.fromEntries(asked) as Content;
  const [error] = validate(schema, content, { formats: true }).errors;
  if (error) throw new SourceError(`The answer is not valid at "${error.pointer}": ${error.message}`);
  return { action, content };
}
