import { fromPointer } from '../json/pointer.js';
import { cached, displayText, own, textOrNothing } from '../json/value.js';
import type { SchemaNode } from '../schema/node.js';
import { flatten } from '../schema/rules.js';
import { splitUri } from '../schema/uri.js';
import { annotation, optionsOf, type SchemaOption } from '../shape/options.js';
import type { Shape } from '../shape/shape.js';
import { declaredTypes, impliedType } from '../shape/types.js';
import { namesIn, unionsOf, type Union } from '../shape/union.js';
import { humanize } from '../text/humanize.js';
import type { Language } from '../text/language.js';
import type { FieldSetup } from './context.js';

type Parts = readonly SchemaNode[];

export function countEach<Item>(items: readonly Item[]): Map<Item, number> {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

const few = (words: readonly string[]): string =>
  words.slice(0, 3).join(', ') + (words.length > 3 ? '…' : '');

const fewValues = (options?: readonly SchemaOption[]): string | undefined =>
  options &&
  few(options.flatMap(({ title, value, implied }) => (implied ? [] : (title ?? displayText(value)))));

function referenceName(parts: Parts): string | undefined {
  const [address, fragment] = splitUri(parts[0]?.rules.references?.[0]?.text ?? '');
  const name = fromPointer(fragment).at(-1) ?? (fragment || /([^/.]+)[^/]*$/.exec(address)?.[1]);
  return name && !/^(\d+|items)$/.test(name) ? humanize(name) : undefined;
}

/** A type with what it holds: "List (Text)", "Fields (Host, Port)". Inside another, it is only what it holds. */
export function kindName(kind: string, parts: Parts, language: Language, depth = 0): string {
  const name = language.find(`kind.${kind}`) ?? kind;
  if (kind === 'object') {
    const names = few(namesIn(parts).map(humanize));
    return names ? (depth ? names : `${language.text('kind.fields')} (${names})`) : language.text('kind.map');
  }
  const items = flatten(parts.flatMap(({ rules }) => rules.prefixItems?.[0] ?? rules.items ?? []));
  const detail =
    kind === 'array'
      ? !depth && (fewValues(optionsOf(items)) ?? typeName(items, language, 1))
      : kind === 'string' && annotation(parts, 'format');
  return detail ? `${name} (${detail})` : name;
}

function typeName(parts: Parts, language: Language, depth = 0): string {
  const inner = depth > 1 ? [] : parts.flatMap(unionsOf).flatMap(({ alternatives }) => alternatives);
  const types = declaredTypes(parts) ?? [impliedType(parts) ?? []].flat();
  const names = types.length
    ? types.map((type) => kindName(type, parts, language, depth))
    : inner.map((one) => typeName(one.parts, language, depth + 1));
  return [...new Set(names)].filter(Boolean).slice(0, 3).join(' / ');
}

const discriminators = new WeakMap<Shape, string>();

/** For each alternative, the ways to name it, the most telling first. */
export function namesFor(union: Union, setup: FieldSetup): (string | false | undefined)[][] {
  const { language } = setup.settings;
  const { shape } = setup.bound;
  const selector =
    setup.options.optionsSchemaSelector ??
    cached(
      discriminators,
      shape,
      () => textOrNothing(own(shape.keyword('discriminator'), 'propertyName')) ?? '',
    );
  let outerType: string | undefined;
  const uses = countEach(union.alternatives.flatMap(({ parts }) => namesIn(parts)));
  return union.alternatives.map(({ parts, tags, isNull }) => {
    const tag =
      tags.get(selector) ??
      tags.get(union.decisiveTags[0] ?? '') ??
      [...tags.values()].find(({ length }) => length === 1);
    const properties = namesIn(parts);
    const distinct = properties.filter((name) => uses.get(name) === 1);
    const type = typeName(parts, language) || (outerType ??= typeName(shape.outer, language, 2));
    const pattern = annotation(parts, 'pattern');
    return [
      annotation(parts, 'title'),
      !isNull && fewValues(tag ?? optionsOf(parts)),
      // A definition's name is written for programmers, so it yields to a type that says it all.
      (properties.length > 0 || !!pattern) && referenceName(parts),
      uses.size > distinct.length && few((distinct.length ? distinct : properties).map(humanize)),
      type,
      referenceName(parts),
      annotation(parts, 'description')?.replace(/^(.{50})[^]+/, '$1…'),
      pattern && `${type} (${pattern})`,
    ];
  });
}
