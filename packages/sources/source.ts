import { describeExcess, findExcess } from '../core/json/measure.js';
import { isArray, isObject, isString, own, type JsonObject } from '../core/json/value.js';

/** A schema while it is being put together. */
export type Schema = Record<string, unknown>;

/** The properties of a form. */
export interface FormSource {
  readonly schema: Schema;
  readonly uiSchema?: Schema;
  /** For a patch, where a default that is sent would overwrite the record. */
  readonly defaults?: 'hint';
  /** For a patch, where only `null` clears a value. */
  readonly empty?: 'null';
}

/** A document or data that a source cannot use. The message names the cause. */
export class SourceError extends Error {
  override readonly name = 'SourceError';

  constructor(
    message: string,
    /** What may have been meant, the closest first. */
    readonly nearMatches: readonly string[] = [],
  ) {
    super(nearMatches.length ? `${message} Did you mean ${nearMatches.map(quote).join(' or ')}?` : message);
  }
}

export const quote = (value: unknown): string => JSON.stringify(value) ?? 'nothing';

export const listOf = (value: unknown): readonly unknown[] => (isArray(value) ? value : []);

/** Without the keys that have no value. */
export const compact = (object: JsonObject): Schema =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));

export const without = (object: JsonObject, keys: Iterable<string>): Schema => {
  const left = new Set(keys);
  return Object.fromEntries(Object.entries(object).filter(([key]) => !left.has(key)));
};

function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(row[j]! + Number(a[i] !== b[j]), row[j + 1]! + 1, next[j]! + 1));
    row = next;
  }
  return row[b.length]!;
}

/** Up to three names that differ from `wanted` by a slip of the pen, or that contain it. */
export function nearest(wanted: string, names: Iterable<string>): string[] {
  const plain = (name: string): string =>
    name
      .slice(0, 200)
      .toLowerCase()
      .replace(/[^\p{L}\d]/gu, '');
  const target = plain(wanted);
  return [...new Set(names)]
    .map((name) => ({ name, text: plain(name), cost: distance(target, plain(name)) }))
    .filter(({ text, cost }) => {
      const overlaps =
        Math.min(text.length, target.length) > 2 && (text.includes(target) || target.includes(text));
      return overlaps || cost <= Math.max(2, target.length / 3);
    })
    .sort((a, b) => a.cost - b.cost)
    .slice(0, 3)
    .map(({ name }) => name);
}

const KINDS: readonly (readonly [keys: string, what: string])[] = [
  ['openapi', 'an OpenAPI document: use fromOpenAPI'],
  ['swagger', 'a Swagger document: use fromOpenAPI'],
  ['asyncapi', 'an AsyncAPI document'],
  ['$jsonSchema validator bsonType', 'a MongoDB validator: use fromMongo'],
  ['inputSchema', 'an MCP tool: use fromMcpTool'],
  ['tools', 'a list of MCP tools: give one of them to fromMcpTool'],
  ['requestedSchema', 'an MCP elicitation: use fromElicitation'],
  ['dbOp', 'a mutator spec: use fromMutator'],
  ['$schema properties', 'a JSON Schema, which the form takes as it is'],
];

function describe(value: unknown): string {
  if (isString(value)) return 'It is text: parse it first.';
  if (value instanceof Promise) return 'It is a promise: await it first.';
  if (isArray(value)) return 'It is a list: give one of its items.';
  if (!isObject(value)) return `It is ${value == null ? String(value) : `a ${typeof value}`}.`;
  const kind = KINDS.find(([keys]) => keys.split(' ').some((key) => own(value, key) !== undefined));
  return kind ? `It looks like ${kind[1]}.` : '';
}

/** The error for a value that lacks `key`, by which a document of this kind is known. */
export function wrongKind(value: unknown, kind: string, key: string): SourceError {
  const keys = isObject(value) ? Object.keys(value).filter((other) => other !== key) : [];
  const [slip] = describe(value) ? [] : nearest(key, keys);
  if (slip) return new SourceError(`This is not ${kind}: it has the key ${quote(slip)}.`, [key]);
  const cause = isObject(value) ? `: it has no usable "${key}"` : '';
  return new SourceError(`This is not ${kind}${cause}. ${describe(value)}`.trim());
}

/** Converters recurse, so what is too deep, or contains itself, is refused first. */
export function assertWithinLimits(what: string, value: unknown): void {
  const excess = findExcess(value);
  if (excess) throw new SourceError(describeExcess(what, excess));
}
