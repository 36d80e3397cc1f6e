import { entriesOf, isObject, isString, keysOf, own, type JsonObject } from '../../core/json/value.js';
import { listOf, nearest, quote, SourceError } from '../source.js';
import type { Description } from './description.js';
import { isInBody, upgradeBody, upgradeParameter, upgradeServer } from './swagger.js';

/** An `operationId`, or a method and a path: `'POST /pets'` or `{ method, path }`. */
export type OperationName = string | { readonly method: string; readonly path: string };

export interface Parameter extends JsonObject {
  readonly name: string;
  readonly in: string;
}

export interface Body {
  readonly mediaType: string;
  /** A `text` or `file` body is one value that is sent as it is; a `sequence` is a list of JSON texts. */
  readonly kind: 'json' | 'sequence' | 'urlencoded' | 'multipart' | 'text' | 'file';
  readonly media: JsonObject;
  readonly isRequired: boolean;
  readonly description?: unknown;
}

export interface Operation {
  /** `POST /pets` */
  readonly route: string;
  readonly method: string;
  readonly path: string;
  readonly definition: JsonObject;
  readonly parameters: readonly Parameter[];
  readonly body?: Body;
  readonly server: unknown;
}

const METHODS = /^(get|put|post|delete|options|head|patch|trace|query)$/;
const LOCATIONS = ['path', 'query', 'querystring', 'header', 'cookie'];
const KINDS = ['json', 'urlencoded', 'multipart', 'sequence', 'text', 'file'];

export const isJsonType = (mediaType: string): boolean => /[/+]json\s*(;|$)/i.test(mediaType);

function routesOf(description: Description) {
  return entriesOf(description.root.paths).flatMap(([path, written]) => {
    // A path item in another file concerns only the person who asks for it.
    const isAbsent = own(written, '$ref') !== undefined && !description.target(own(written, '$ref'));
    const item = isAbsent ? {} : description.follow(written, `the path ${path}`);
    const usual = entriesOf(item).flatMap(([key, one]) =>
      METHODS.test(key) ? [[key.toUpperCase(), one] as const] : [],
    );
    return [...usual, ...entriesOf(item.additionalOperations)].flatMap(([method, definition]) =>
      isObject(definition)
        ? { route: `${method.toUpperCase()} ${path}`, method, path, item, definition }
        : [],
    );
  });
}

function findRoute(description: Description, name: OperationName): ReturnType<typeof routesOf>[number] {
  const routes = routesOf(description);
  const ids = routes.map(({ definition }) => definition.operationId).filter(isString);
  const wanted = isObject(name) ? `${String(name.method)} ${String(name.path)}` : String(name ?? '');
  const [, method, path = ''] = /^\s*([\w-]+)\s+(\/.*)$/i.exec(wanted) ?? [];
  const asRoute = `${method?.toUpperCase()} ${path}`;
  const found = routes.filter(
    ({ route, definition }) => definition.operationId === wanted || route === asRoute,
  );
  const routesIn = (some: typeof routes): string[] => some.map(({ route }) => route);
  if (found.length > 1)
    throw new SourceError(`Several operations have the id ${quote(wanted)}.`, routesIn(found));
  if (found[0]) return found[0];

  description.follow(own(description.root.paths, path), `the path ${path}`);
  const onPath = routesIn(routes.filter((route) => route.path === (path || wanted)));
  const near = onPath.length
    ? onPath
    : nearest(wanted, method ? routesIn(routes) : [...ids, ...routesIn(routes)]);
  const some = routes.slice(0, 5).map(({ route, definition }) => quote(definition.operationId ?? route));
  const others = `It has ${some.join(', ') || 'none under "paths"'}${routes.length > 5 ? ` and ${routes.length - 5} more` : ''}.`;
  throw new SourceError(
    `The document has no operation ${quote(wanted)}.${near.length ? '' : ` ${others}`}`,
    near,
  );
}

/** Since 3.2, an entry of `content` may be a reference. */
const contentOf = (
  description: Description,
  { content }: JsonObject,
  route: string,
): [string, JsonObject][] =>
  entriesOf(content).map(([type, media]) => [
    type,
    description.follow(media, `the media type ${type} of ${route}`),
  ]);

function parametersOf(
  description: Description,
  declared: readonly JsonObject[],
  path: string,
  route: string,
): Parameter[] {
  const byKey = new Map<string, Parameter>();
  // Swagger has no other way to ask for `Accept` or for a bearer token.
  const ignored = description.isSwagger ? /^content-type$/i : /^(accept|content-type|authorization)$/i;
  for (const written of declared) {
    const parameter: JsonObject = {
      ...written,
      content: written.content && Object.fromEntries(contentOf(description, written, route)),
    };
    const { name, in: location } = parameter;
    if (!isString(name) || !isString(location) || !LOCATIONS.includes(location)) {
      throw new SourceError(
        `The parameter ${quote(name)} of ${route} needs a "name" and an "in" of ${LOCATIONS.join(', ')}; it has ${quote(location)}.`,
      );
    }
    if (location === 'header' && ignored.test(name)) continue;
    byKey.set(`${location} ${location === 'header' ? name.toLowerCase() : name}`, parameter as Parameter);
  }
  // No request can be made without these, even if the document forgets to declare them.
  for (const [, name = ''] of path.matchAll(/\{([^{}]+)\}/g))
    if (!byKey.has(`path ${name}`)) byKey.set(`path ${name}`, { name, in: 'path' });
  return [...byKey.values()].sort((a, b) => LOCATIONS.indexOf(a.in) - LOCATIONS.indexOf(b.in));
}

function kindOf(
  description: Description,
  mediaType: string,
  { schema, itemSchema }: JsonObject,
): Body['kind'] {
  if (/^application\/x-www-form-urlencoded/i.test(mediaType)) return 'urlencoded';
  if (/^multipart\/form-data/i.test(mediaType)) return 'multipart';
  if (isJsonType(mediaType)) return 'json';
  const isList = itemSchema !== undefined || description.keyword(schema, 'type') === 'array';
  if (isList && description.hasSequences && /[/+](jsonl|(x-)?ndjson|json-seq)\b/i.test(mediaType))
    return 'sequence';
  if (description.keyword(schema, 'format') === 'binary' || description.keyword(schema, 'type') === 'file')
    return 'file';
  // Some generators write `*/*` for JSON.
  if (/^(\*|application)\/\*/.test(mediaType) && keysOf(schema).length) return 'json';
  return /^text\/|[/+](xml|ya?ml|x-ndjson|graphql|sql)\b/i.test(mediaType) ? 'text' : 'file';
}

function bodyOf(
  description: Description,
  written: unknown,
  route: string,
  wanted?: string,
): Body | undefined {
  const body = description.follow(written, `the request body of ${route}`);
  const offered = contentOf(description, body, route).map(([mediaType, given]): Body => {
    const kind = kindOf(description, mediaType, given);
    const { schema, itemSchema: items } = given;
    const media =
      kind === 'sequence' && items
        ? { ...given, schema: { type: 'array', items, allOf: schema && [schema] } }
        : given;
    return { mediaType, media, kind, isRequired: body.required === true, description: body.description };
  });
  if (wanted === undefined) {
    const rank = ({ kind, mediaType }: Body): number =>
      2 * KINDS.indexOf(kind) + Number(mediaType !== 'application/json');
    return offered.sort((a, b) => rank(a) - rank(b))[0];
  }
  const bare = (type: string): string => type.replace(/\s*;.*/, '').toLowerCase();
  for (const key of [bare(wanted), bare(wanted).replace(/\/.*/, '/*'), '*/*']) {
    const found = offered.find(({ mediaType }) => bare(mediaType) === key);
    if (found) return { ...found, mediaType: wanted, kind: kindOf(description, wanted, found.media) };
  }
  throw new SourceError(`${route} takes no body of the type ${quote(wanted)}.`, keysOf(body.content));
}

export function findOperation(description: Description, name: OperationName, mediaType?: string): Operation {
  const { item, ...found } = findRoute(description, name);
  const { definition, path, route } = found;
  const { root, isSwagger } = description;
  const declared = [item.parameters, definition.parameters]
    .flatMap(listOf)
    .map((parameter) => description.follow(parameter, `a parameter of ${route}`));
  const { parameters, requestBody, server } = isSwagger
    ? {
        parameters: declared.filter((parameter) => !isInBody(parameter)).map(upgradeParameter),
        requestBody: upgradeBody(declared.filter(isInBody), definition.consumes ?? root.consumes),
        server: upgradeServer(root, definition.schemes ?? root.schemes),
      }
    : {
        parameters: declared,
        requestBody: definition.requestBody,
        server: [definition, item, root].flatMap(({ servers }) => listOf(servers))[0],
      };
  return {
    ...found,
    parameters: parametersOf(description, parameters, path, route),
    body: bodyOf(description, requestBody, route, mediaType),
    server,
  };
}
