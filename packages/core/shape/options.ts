import { cached, displayText, fingerprint, isString, own, textOrNothing } from '../json/value.js';
import type { SchemaNode } from '../schema/node.js';
import { flatten } from '../schema/rules.js';

/** One allowed value of an `enum`, a `const`, or alternatives that are all such. */
export interface SchemaOption {
  readonly value: unknown;
  readonly title?: string;
  readonly description?: string;
  /** The `null` of "X or null": reached by clearing, not offered as an option. */
  readonly implied?: boolean;
}

type Options = readonly SchemaOption[];

/** The first text that one of the parts gives under `keyword`. */
export function annotation(parts: readonly SchemaNode[], keyword: string): string | undefined {
  for (const part of parts) {
    const text = part.keyword(keyword);
    if (isString(text)) return text;
  }
  return undefined;
}

const NAMES = ['enumNames', 'x-enumNames', 'x-enum-varnames'];
const DESCRIPTIONS = [
  'enumDescriptions',
  'markdownEnumDescriptions',
  'x-enum-descriptions',
  'x-enumDescriptions',
];

function enumOptions(node: SchemaNode, values: readonly unknown[]): Options {
  const [names, descriptions] = [NAMES, DESCRIPTIONS].map((keywords) =>
    keywords.map((keyword) => node.keyword(keyword)).find(Boolean),
  );
  const lookUp = (texts: unknown, value: unknown, index: number): string | undefined =>
    texts ? textOrNothing(own(texts, Array.isArray(texts) ? index : displayText(value))) : undefined;
  return values.map((value, index) => ({
    value,
    title: lookUp(names, value, index),
    description: lookUp(descriptions, value, index),
  }));
}

function unionOptions(alternatives: readonly SchemaNode[], depth: number): Options | undefined {
  const all: SchemaOption[] = [];
  for (const alternative of alternatives) {
    const parts = flatten([alternative]);
    const options = optionsOf(parts, depth + 1);
    if (!options) return undefined;
    const [only] = options;
    if (only && options.length === 1) {
      const title = annotation(parts, 'title') ?? only.title;
      const description = annotation(parts, 'description') ?? only.description;
      all.push({ value: only.value, title, description, implied: only.implied && !title });
    } else for (const option of options) all.push(option);
  }
  return all;
}

const NONE: readonly Options[] = [];
const known = new WeakMap<SchemaNode, readonly Options[]>();

function listsOf(node: SchemaNode, depth: number): readonly Options[] {
  const { const: fixed, enum: values, types, oneOf, anyOf } = node.rules;
  if (!(fixed || values || oneOf || anyOf || types?.[0] === 'null')) return NONE;
  let lists = known.get(node);
  if (lists || depth > 20) return lists ?? [];
  // Marked first, so that an alternative that leads back here ends the search.
  known.set(node, []);
  lists = [
    fixed && [{ value: fixed[0] }],
    values && enumOptions(node, values),
    types?.join() === 'null' ? [{ value: null, implied: true }] : undefined,
    oneOf && unionOptions(oneOf, depth),
    anyOf && unionOptions(anyOf, depth),
  ].filter((list) => !!list);
  known.set(node, lists);
  return lists;
}

const distinct = new WeakMap<Options, Options>();

/** The options of a list, each once; of them only those that `earlier` has too. */
function narrowed(list: Options, earlier?: Options): Options {
  const common = earlier && new Map(earlier.map((option) => [fingerprint(option.value), option]));
  const next = new Map<string, SchemaOption>();
  for (const option of list) {
    const key = fingerprint(option.value);
    const twin = common?.get(key);
    if (!next.has(key) && (twin || !common)) next.set(key, twin?.title ? twin : option);
  }
  return [...next.values()];
}

/** The values that all the parts allow, if any of them lists its values. */
export function optionsOf(parts: readonly SchemaNode[], depth = 0): Options | undefined {
  let common: Options | undefined;
  for (const part of parts)
    for (const list of listsOf(part, depth))
      common = common ? narrowed(list, common) : cached(distinct, list, () => narrowed(list));
  return common;
}

export const allConstants = (alternatives: readonly SchemaNode[]): boolean => !!unionOptions(alternatives, 0);
