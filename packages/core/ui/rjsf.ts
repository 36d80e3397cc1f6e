import { appendPointer } from '../json/pointer.js';
import { deepEqual, entriesOf, isArray, isObject, own, type Key } from '../json/value.js';
import type { Compilation } from './context.js';
import { mergeUi } from './merge.js';
import { prefixed, readOptions } from './options.js';
import { declares, follow, itemsOf, mayBe, reachOf, type Reach } from './reach.js';
import { layoutFor } from './rjsf-grid.js';
import type { UiNode } from './types.js';

/** What the UI schema under `key` speaks about, if `key` is a keyword at this place and not a property. */
function underKeyword(reach: Reach, key: string): Reach | undefined {
  if (declares(reach, key)) return undefined;
  if (/^(items|additionalItems)$/.test(key) && mayBe(reach, 'array')) return itemsOf(reach);
  if (/^(one|any)Of$/.test(key) && reach.some(({ rules }) => own(rules, key))) return reach;
  if (key !== 'additionalProperties') return undefined;
  return reachOf(
    reach.flatMap(({ rules }) => [
      rules.additionalProperties,
      rules.unevaluatedProperties,
      ...(rules.patternProperties ?? []).map(([, node]) => node),
    ]),
  );
}

/** RJSF, JSFE and Flutter's json_form: a tree that mirrors the data, with options under `ui:` keys. */
export function compileRjsf(root: unknown, compilation: Compilation): UiNode {
  const { report, model } = compilation;
  const nodes = new WeakMap<object, UiNode>();

  function compile(raw: unknown, at: string, reach: Reach): UiNode | undefined {
    if (!isObject(raw)) {
      const message = 'A UI schema must be an object, so this is ignored. Start an option with "ui:".';
      return void (raw == null || report('invalid-option', at, message));
    }
    if (nodes.has(raw)) return nodes.get(raw);
    const options = readOptions(prefixed(raw), at, compilation);
    const pointerTo = (name: string): string => `${at}/ui:${`ui:${name}` in raw ? '' : 'options/'}${name}`;
    const lookUp = (name: string, pointer: string): Reach =>
      follow(reach, [name], (why) => report('unknown-property', pointer, why))?.reach ?? [];
    // A `WeakMap` answers `undefined` for what is no object.
    const child = (key: Key, parent: unknown = raw): UiNode | undefined =>
      nodes.get(own(parent, key) as object);

    const answers: unknown[] = [];
    /** A function makes a new object on each call, which would rebuild every row on each key. */
    function computedItem(index: number, value: unknown, context: unknown): UiNode | undefined {
      const answer =
        value === undefined
          ? value
          : compilation.ask(`${at}/items`, own(raw, 'items'), value, index, context);
      if (!deepEqual(answer, answers[index])) answers[index] = answer;
      return compile(answers[index], at, []);
    }

    const node: UiNode = {
      options,
      globals: options.globalOptions,
      layout: layoutFor(options, pointerTo('layoutGrid'), reach, compilation),
      property: (name, isEntry) => mergeUi(isEntry ? child('additionalProperties') : undefined, child(name)),
      item: (index, { value, isPosition, context }) =>
        mergeUi(
          (isPosition ? undefined : child('additionalItems')) ??
            child('items') ??
            (isArray(raw.items) ? child(index, raw.items) : computedItem(index, value, context)),
          child(index),
        ),
      branch: (keyword, index) => child(index, raw[keyword] ?? null),
    };
    nodes.set(raw, node);

    options.order?.forEach((name, index) => name === '*' || lookUp(name, `${pointerTo('order')}/${index}`));
    for (const kind of ['steps', 'tabs'] as const) {
      options[kind]?.forEach(({ fields }, panel) =>
        fields?.forEach(
          (name, index) => name === '*' || lookUp(name, `${pointerTo(kind)}/${panel}/fields/${index}`),
        ),
      );
    }
    for (const [key, value] of entriesOf(raw)) {
      if (key.startsWith('ui:') || (key === 'items' && typeof value === 'function')) continue;
      const here = appendPointer(at, key);
      const inner = underKeyword(reach, key) ?? (isObject(value) || isArray(value) ? lookUp(key, here) : []);
      if (isArray(value) && /^(items|oneOf|anyOf)$/.test(key))
        value.forEach((entry, index) => compile(entry, `${here}/${index}`, inner));
      else compile(value, here, inner);
    }
    return node;
  }

  const node = compile(root, 'ui#', reachOf([model.rootNode])) as UiNode;
  const definitions = entriesOf(node.options.definitions).flatMap(([text, raw]) => {
    const at = appendPointer('ui#/ui:definitions', text);
    const { target, missingDocument } = model.rootNode.follow('$ref', text);
    if (!target && !missingDocument)
      report('unknown-scope', at, `"${text}" points nowhere in the schema. Write it as its $ref does.`);
    const definition = compile(raw, at, reachOf([target]));
    return definition ? [[text, definition] as const] : [];
  });
  return definitions.length ? { ...node, definitions: new Map(definitions) } : node;
}
