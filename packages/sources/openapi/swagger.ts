// Swagger 2.0 describes the same requests in other words. These functions give them in those of OpenAPI 3.
import { isString, type JsonObject } from '../../core/json/value.js';
import { compact, listOf, without, type Schema } from '../source.js';

const URL_ENCODED = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data';

/** A parameter has the keywords of its schema among its own. */
const OF_PARAMETER = ['name', 'in', 'required', 'allowEmptyValue', 'collectionFormat', 'x-example'];

const schemaOf = (parameter: JsonObject): Schema =>
  compact({ example: parameter['x-example'], ...without(parameter, OF_PARAMETER) });

/** A list is comma-separated unless `collectionFormat` says otherwise. `items` has the formats of inner lists. */
const styleOf = ({ collectionFormat, items }: JsonObject): Schema => ({
  explode: collectionFormat === 'multi',
  collectionFormat,
  items,
});

export const upgradeParameter = (parameter: JsonObject): Schema => ({
  name: parameter.name,
  in: parameter.in,
  required: parameter.required,
  schema: parameter.schema ?? schemaOf(parameter),
  description: parameter.description,
  ...styleOf(parameter),
});

export const isInBody = (parameter: JsonObject): boolean => /^(body|formData)$/.test(String(parameter.in));

/** The request body that a `body` parameter, or the `formData` ones, stand for. */
export function upgradeBody(parameters: readonly JsonObject[], consumes: unknown): Schema | undefined {
  const offered = listOf(consumes).filter(isString);
  const contentOf = (types: readonly string[], fallback: string, media: Schema): Schema =>
    Object.fromEntries((types.length ? types : [fallback]).map((type) => [type, media]));

  const body = parameters.findLast((parameter) => parameter.in === 'body');
  if (body) {
    const { required, description, schema } = body;
    return { required, description, content: contentOf(offered, 'application/json', { schema }) };
  }
  if (!parameters.length) return undefined;
  const byName = (read: (parameter: JsonObject) => Schema): Schema =>
    Object.fromEntries(parameters.map((parameter) => [parameter.name, read(parameter)]));
  // The operation's parameter replaces the path's of the same name.
  const latest = [...new Map(parameters.map((parameter) => [parameter.name, parameter])).values()];
  const required = latest.filter((parameter) => parameter.required === true).map(({ name }) => name);
  const hasFile = parameters.some((parameter) => [parameter, parameter.items].some(isFileType));
  const fitting = offered.filter(
    (type) => type.startsWith(MULTIPART) || (!hasFile && type.startsWith(URL_ENCODED)),
  );
  return {
    required: required.length > 0,
    content: contentOf(fitting, hasFile ? MULTIPART : URL_ENCODED, {
      schema: { type: 'object', properties: byName(schemaOf), required },
      encoding: byName(styleOf),
    }),
  };
}

export const isFileType = (schema: unknown): boolean => (schema as JsonObject | undefined)?.type === 'file';

export function upgradeServer({ host, basePath = '' }: JsonObject, schemes: unknown): Schema {
  const listed = listOf(schemes);
  const scheme = listed.includes('http') && !listed.includes('https') ? 'http' : 'https';
  return { url: (isString(host) ? `${scheme}://${host}` : '') + String(basePath) };
}
