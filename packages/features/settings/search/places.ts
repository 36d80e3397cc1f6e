import { appendPointer } from '../../../core/json/pointer.js';
import type { SchemaNode } from '../../../core/schema/node.js';
import { flatten } from '../../../core/schema/rules.js';
import type { Model } from '../../../core/shape/model.js';
import { unionsOf, type Union } from '../../../core/shape/union.js';
import { perForm } from '../../shared/memory.js';

/** A subschema that does not always apply, and what it waits for. */
export interface Guard {
  readonly node: SchemaNode;
  readonly union?: Union;
  /** The `if` whose `then` or `else` it is. */
  readonly test?: SchemaNode;
  readonly isElse?: boolean;
  readonly trigger?: string;
}

/** Somewhere that the schema lets a value be, whatever the data is now. */
export interface Place {
  readonly parent?: Place;
  /** Nothing, for any item or entry. */
  readonly key?: string;
  /** Its pointer, with `ANY` for each item or entry. */
  readonly pattern: string;
  readonly parts: readonly SchemaNode[];
  /** What must apply in the parent for it to be there. */
  readonly guards: readonly Guard[];
}

/** No key is escaped to this. */
export const ANY = '/~*';

/** Definitions that use each other have very many places. Past this count, each is listed at one place only. */
const MOST_REPEATED = 10_000;

function guardsIn(part: SchemaNode): Guard[] {
  const { if: test, then, else: otherwise, dependencies = [] } = part.rules;
  return [
    ...unionsOf(part).flatMap((union) =>
      union.isEnum ? [] : union.alternatives.map(({ node }) => ({ node, union })),
    ),
    ...(test && then ? [{ node: then, test }] : []),
    ...(test && otherwise ? [{ node: otherwise, test, isElse: true }] : []),
    ...dependencies.flatMap(({ schema, trigger }) => (schema ? { node: schema, trigger } : [])),
  ];
}

/** Every place, the shallow ones first. A definition is not entered again inside itself. */
export const placesIn = perForm((model: Model): readonly Place[] => {
  const places: Place[] = [{ pattern: '', parts: model.root.fixed, guards: [] }];
  const entered = new Map<Place, Set<SchemaNode>>();
  const everEntered = new Set<SchemaNode>();
  const isAround = (part: SchemaNode, place?: Place): boolean =>
    !!place && (!!entered.get(place)?.has(part) || isAround(part, place.parent));

  for (const parent of places) {
    const here = new Set<SchemaNode>();
    const pending = [{ parts: parent.parts, guards: [] as readonly Guard[] }];
    entered.set(parent, here);
    for (const { parts, guards } of pending) {
      const add = (node: SchemaNode | undefined, key?: string): void => {
        if (!node || node.raw === false) return;
        const pattern = key === undefined ? parent.pattern + ANY : appendPointer(parent.pattern, key);
        places.push({ parent, key, pattern, parts: flatten([node]), guards });
      };
      for (const part of parts) {
        if (isAround(part, parent) || (places.length > MOST_REPEATED && everEntered.has(part))) continue;
        here.add(part);
        everEntered.add(part);
        const {
          properties = [],
          patternProperties = [],
          prefixItems = [],
          items,
          additionalProperties,
        } = part.rules;
        for (const [key, node] of properties) add(node, key);
        for (const node of [
          ...patternProperties.map(([, one]) => one),
          ...prefixItems,
          items,
          additionalProperties,
        ])
          add(node);
        for (const guard of guardsIn(part))
          pending.push({ parts: flatten([guard.node]), guards: [...guards, guard] });
      }
    }
  }
  return places;
});
