import { fromPointer } from '../../core/json/pointer.js';
import {
  cached,
  entriesOf,
  isArray,
  isObject,
  isString,
  keysOf,
  own,
  type JsonObject,
} from '../../core/json/value.js';
import { LIMITS } from '../../core/limits.js';
import { splitUri } from '../../core/schema/uri.js';
import { compact, listOf, SourceError, without, type Schema } from '../source.js';
import { IN_PLACE, mapSubschemas, withNumericBounds } from '../subschemas.js';
import type { Description } from './description.js';
import { Discriminators, unionKeywordOf } from './discriminators.js';
import { isFileType } from './swagger.js';
import { tagNameOf } from './tag.js';

/** What the schemas around one, which describe the same value, change about it. */
interface Context {
  /** The properties that one of them makes read-only. */
  readonly hidden: readonly string[];
  /** The parents whose choice of a subtype is made already. */
  readonly chosen: readonly JsonObject[];
}

const ALONE: Context = { hidden: [], chosen: [] };

/** An `$id` would move the base of the new references; what is used of `$defs` is carried like a component. */
const DROPPED = [
  '$id',
  '$schema',
  '$anchor',
  '$defs',
  'definitions',
  'nullable',
  'x-nullable',
  'discriminator',
  'example',
  'xml',
  'externalDocs',
];
const ANNOTATIONS = ['title', 'description', 'default', 'deprecated', 'examples'];

/** Objects that a document shares, as by YAML aliases, multiply when written out. Past this they are not. */
const MOST_INLINE = 20_000;

/** These would measure the data URL, not the file. */
const NOT_FOR_FILES = ['pattern', 'minLength', 'maxLength', 'contentEncoding', 'examples'];

export const isBase64 = ({ format, contentEncoding }: JsonObject): boolean =>
  format === 'byte' || format === 'base64' || /^base64(url)?$/.test(String(contentEncoding));

const pick = (schema: JsonObject, keys: readonly string[]): Schema =>
  compact(Object.fromEntries(keys.map((key) => [key, schema[key]])));

/**
 * A value that only responses have. It is never sent, so only its type is kept: no rule or default of the
 * server's own can then stand in the way of a submit.
 */
function readOnlySchema(description: Description, schema: unknown): Schema {
  const types = description.possibleParts([schema]).flatMap(({ type }) => type ?? []);
  return compact({
    title: own(schema, 'title'),
    description: description.keyword(schema, 'description'),
    type: types.length ? [...new Set([...types, 'null'])] : undefined,
    readOnly: true,
    'ui:hideAbsent': true,
  });
}

/** A default, since a constant would refuse bodies that the document allows. */
const withTag = (schema: Schema, name: string, tag: unknown): Schema =>
  tag === undefined
    ? schema
    : { ...schema, allOf: [...listOf(schema.allOf), { properties: { [name]: { default: tag } } }] };

function withNull(schema: Schema): Schema {
  if (['$ref', 'allOf', 'oneOf', 'anyOf', 'const'].some((keyword) => keyword in schema))
    return { ...pick(schema, ANNOTATIONS), anyOf: [without(schema, ANNOTATIONS), { type: 'null' }] };
  const add = (list: unknown, member: unknown): unknown => list && [...new Set([list, [member]].flat())];
  return compact({ ...schema, type: add(schema.type, 'null'), enum: add(schema.enum, null) });
}

/** Turns the schemas of one request into JSON Schema 2020-12, and collects the components that they use. */
export class Converter {
  readonly #discriminators: Discriminators;
  /** A component has one name for each context that changes it. */
  readonly #names = new Map<unknown, Map<string, string>>();
  readonly #wanted = new Map<string, readonly [schema: unknown, context: Context]>();
  readonly #ids = new Map<unknown, number>();
  readonly #open = new Set<unknown>();
  #converted = 0;

  /** `additions` are keywords to add to schemas of the document. */
  constructor(
    readonly description: Description,
    readonly additions: ReadonlyMap<unknown, JsonObject>,
    readonly allowOverlap: boolean,
  ) {
    this.#discriminators = new Discriminators(description);
  }

  /** The `$defs` for all that was converted. One at a time, so a long chain of references does not recurse. */
  definitions(): Schema | undefined {
    const entries: [string, unknown][] = [];
    for (const [name, [schema, context]] of this.#wanted) entries.push([name, this.convert(schema, context)]);
    return entries.length ? Object.fromEntries(entries) : undefined;
  }

  convert(schema: unknown, context = ALONE): unknown {
    if (!isObject(schema)) return schema;
    if (this.#open.add(schema).size > LIMITS.nesting)
      throw new SourceError(`A schema is nested deeper than the limit of ${LIMITS.nesting} levels.`);
    this.#converted++;
    const converted = this.#convertObject(schema, context);
    this.#open.delete(schema);
    return converted;
  }

  /** In a dereferenced document, components and cycles are links between objects. */
  #child(schema: unknown, context: Context): unknown {
    const isLink =
      isObject(schema) &&
      (this.#open.has(schema) || this.description.names.has(schema) || this.#converted > MOST_INLINE);
    return isLink ? { $ref: this.#refer(schema, context) } : this.convert(schema, context);
  }

  #refer(target: unknown, context: Context, written = ''): string {
    const parts = context === ALONE ? [] : this.description.possibleParts([target]);
    const itsOwn = this.description.readOnlyNames(this.description.parts(target));
    const mentions = (name: string): boolean =>
      parts.some((part) => own(part.properties, name) !== undefined || listOf(part.required).includes(name));
    const hidden = [...new Set(context.hidden)]
      .filter((name) => !itsOwn.includes(name) && mentions(name))
      .sort();
    const chosen = [...new Set(context.chosen)].filter((parent) => parts.includes(parent));
    const ids = chosen.map((parent) => cached(this.#ids, parent, () => this.#ids.size)).sort();
    const variants = cached(this.#names, target, () => new Map<string, string>());
    const name = cached(variants, JSON.stringify([hidden, ids]), () => {
      const given =
        this.description.names.get(target as JsonObject) ?? fromPointer(splitUri(written)[1]).at(-1);
      const stem = (given ?? 'schema').replace(/[^\p{L}\d_.-]/gu, '_');
      let free = stem;
      for (let count = 2; this.#wanted.has(free); count++) free = `${stem}-${count}`;
      this.#wanted.set(free, [target, { hidden, chosen }]);
      return free;
    });
    return `#/$defs/${encodeURIComponent(name)}`;
  }

  #convertObject(written: JsonObject, outer: Context): Schema {
    const { description } = this;
    const isBare = description.isLegacy && isString(written.$ref);
    const source = isBare ? pick(written, ['$ref', 'title', 'description']) : written;
    const parts = description.parts(written);
    const hidden = [...outer.hidden, ...description.readOnlyNames(parts)];
    const parents = parts.filter(
      (part) =>
        part !== written &&
        tagNameOf(part) !== undefined &&
        !outer.chosen.includes(part) &&
        this.#discriminators.subtypesOf(part).includes(written),
    );
    const context = { hidden, chosen: [...outer.chosen, ...parents] };
    const tagName = tagNameOf(source);
    const union = tagName === undefined ? undefined : unionKeywordOf(source);

    const kept = without(source, [...DROPPED, ...(union ? [union] : [])]);
    const declared = kept.properties;
    if (isObject(declared)) kept.properties = without(declared, hidden);
    // `required: true` on a property is a common slip, and means nothing here.
    kept.required = isArray(kept.required)
      ? kept.required.filter((name) => !hidden.includes(name as string))
      : undefined;
    kept.examples = description.examplesOf(source);
    let schema = withNumericBounds(
      mapSubschemas(compact(kept), (subschema, keyword) =>
        this.#child(
          subschema,
          IN_PLACE.test(keyword) && keyword !== 'not' && keyword !== 'if' ? context : ALONE,
        ),
      ),
    );
    if (keysOf(declared).some((name) => hidden.includes(name))) {
      const entries = entriesOf(declared).map(([name, property]) => [
        name,
        hidden.includes(name) ? readOnlySchema(description, property) : own(schema.properties, name),
      ]);
      schema.properties = Object.fromEntries(entries);
    }
    // A reference that leads nowhere stays, and the form shows a diagnostic in its place.
    const target = description.target(source.$ref);
    if (target !== undefined) schema.$ref = this.#refer(target, context, String(source.$ref));

    const choice = tagName !== undefined && !outer.chosen.includes(written) && this.#choice(written, context);
    Object.assign(schema, choice);
    // A subtype that is used directly has no chooser to write its tag.
    for (const parent of parents) {
      const name = tagNameOf(parent) ?? '';
      if (!(choice && name === tagName))
        schema = withTag(schema, name, this.#discriminators.firstTagOf(parent, written));
    }

    Object.assign(schema, this.additions.get(written));
    if (isFileType(schema)) Object.assign(schema, { type: 'string', format: 'binary' });
    if (schema.format === 'binary' || (isBase64(schema) && !schema.enum))
      schema = { type: 'string', ...without(schema, NOT_FOR_FILES), format: 'data-url' };
    return (source.nullable ?? source['x-nullable']) === true ? withNull(schema) : schema;
  }

  /**
   * The alternatives of a schema with a discriminator, and the mapping from which the form writes their tags.
   * Neither changes what is valid: beside the subtypes of a parent that lists none, the parent itself is one.
   */
  #choice(parent: JsonObject, context: Context): Schema | undefined {
    const { description } = this;
    const name = tagNameOf(parent) ?? '';
    const keyword = unionKeywordOf(parent);
    const listed = listOf(parent[keyword ?? '']);
    const found = this.#discriminators.subtypesOf(parent);
    if (!found.length) return undefined;
    const hidden = context.hidden.filter((other) => other !== name);
    const mapping: [string, unknown][] = [];
    const branches = (keyword ? found : [...new Set([...found, parent])]).map((subtype, index) => {
      if (!isObject(subtype)) return subtype;
      const settled = description
        .parts(subtype)
        .filter((part) => tagNameOf(part) === name && !(part === subtype && unionKeywordOf(part)));
      const inner = { hidden, chosen: [...context.chosen, parent, ...settled] };
      const branch = (
        keyword ? this.#child(listed[index], inner) : { $ref: this.#refer(subtype, inner) }
      ) as Schema;
      if (branch.$ref)
        for (const tag of this.#discriminators.tagsOf(parent, subtype))
          mapping.push([String(tag), branch.$ref]);
      const titled = compact({
        ...branch,
        title: branch.title ?? subtype.title ?? description.names.get(subtype),
      });
      return withTag(titled, name, this.#discriminators.firstTagOf(parent, subtype));
    });
    return {
      [keyword && !this.allowOverlap ? keyword : 'anyOf']: branches,
      discriminator: { propertyName: name, mapping: Object.fromEntries(mapping) },
    };
  }
}
