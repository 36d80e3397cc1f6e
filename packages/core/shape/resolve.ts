import { cached, hasType, isObject, jsonText, own, type JsonType } from '../json/value.js';
import type { SchemaNode } from '../schema/node.js';
import { inPlace } from '../schema/rules.js';
import { bestMatch } from './best-match.js';
import type { Slot } from './model.js';
import { Shape, type Reason } from './shape.js';
import { declaredTypes, fitsType, impliedType } from './types.js';
import { addsFields, agreesOn, unionsOf, type Alternative, type Union } from './union.js';

/** How a value is edited. `json` is text in JSON syntax, for what has nothing better. */
export type Kind = JsonType | 'enum' | 'json';

export type Choices = ReadonlyMap<string, number>;

/** A decision that is the person's: between the alternatives of a union, or between types. */
export type Choice = { readonly id: string; readonly selected: number } & (
  | { readonly union: Union; readonly kinds?: undefined }
  | { readonly union?: undefined; readonly kinds: readonly Kind[] }
);

export interface Resolved {
  readonly shape: Shape;
  readonly kind: Kind;
  readonly choices: readonly Choice[];
  /** The alternative in force for each union that has one, offered as a choice or not. */
  readonly picks: ReadonlyMap<Union, Alternative>;
  /** Tags declared outside their union: they have a field of their own, which the union follows. */
  readonly sharedTags: ReadonlySet<string>;
}

const ANY_KIND: readonly Kind[] = ['json', 'string', 'number', 'boolean', 'object', 'array', 'null'];
const NO_PROPERTIES = {};
// Shared, since each field of a large form would otherwise keep empty ones of its own.
const NO_TAGS: ReadonlySet<string> = new Set();
const NO_PICKS: Resolved['picks'] = new Map();
const NONE: readonly never[] = [];
const PLAIN_TYPES = /^(string|number|integer|boolean)$/;

const kindOfOptions = ({ isCheckbox }: Shape): Kind => (isCheckbox ? 'boolean' : 'enum');

/** Finds out which parts of a slot apply to one value. */
class Resolver {
  readonly reasons = new Map<SchemaNode, Reason>();
  readonly choices: Choice[] = [];
  readonly picks = new Map<Union, Alternative>();
  readonly sharedTags = new Set<string>();
  readonly alsoRequired: string[] = [];
  dependsOnValue = false;
  readonly #fixed: ReadonlySet<SchemaNode>;
  readonly #dependents = new Set<SchemaNode>();

  constructor(
    readonly slot: Slot,
    readonly value: unknown,
    readonly chosen: Choices | undefined,
  ) {
    this.#fixed = new Set(slot.fixed);
  }

  run(): Shape {
    for (const node of this.slot.nodes) this.#enter(node, 'fixed');
    // The loop also meets the parts that a picked alternative adds.
    for (const part of this.reasons.keys()) {
      for (const union of unionsOf(part)) if (!union.isEnum) this.#decide(part, union);
    }
    const { slot, reasons, sharedTags, alsoRequired } = this;
    const key = [...reasons].map(([{ id }, reason]) => id + reason.charAt(0)).join() + jsonText(alsoRequired);
    const make = (): Shape => new Shape(slot, reasons, sharedTags.size ? sharedTags : NO_TAGS, alsoRequired);
    return cached((slot.shapes ??= new Map<string, Shape>()), key, make);
  }

  #enter(start: SchemaNode, startReason: Reason): void {
    const pending: [SchemaNode, Reason][] = [[start, startReason]];
    for (let next; (next = pending.pop());) {
      const [node, reason] = next;
      if (this.reasons.has(node)) continue;
      this.reasons.set(node, this.#fixed.has(node) ? 'fixed' : reason);
      for (const part of this.#consequences(node).reverse()) pending.push([part, 'condition']);
      for (const part of inPlace(node).toReversed()) {
        if (this.#dependents.has(node)) this.#dependents.add(part);
        pending.push([part, reason]);
      }
    }
  }

  #consequences({ rules }: SchemaNode): SchemaNode[] {
    const found: SchemaNode[] = [];
    if (rules.if || rules.dependencies) this.dependsOnValue = true;
    if (rules.if) {
      // An absent object shows the fields that it would have when empty.
      const holds = this.slot.model.evaluator.accepts(rules.if, this.value ?? NO_PROPERTIES);
      const consequence = holds ? rules.then : rules.else;
      if (consequence) found.push(consequence);
    }
    for (const { trigger, schema, required = [] } of rules.dependencies ?? []) {
      if (!isObject(this.value) || own(this.value, trigger) === undefined) continue;
      this.alsoRequired.push(...required);
      if (schema) found.push(schema);
      if (schema) this.#dependents.add(schema);
    }
    return found;
  }

  #decide(part: SchemaNode, union: Union): void {
    const { alternatives, sole } = union;
    if (sole !== undefined) return this.#pick(union, alternatives[sole], this.reasons.get(part));
    this.dependsOnValue = true;
    const outer = [...this.reasons.keys()];
    const shared = [...new Set(alternatives.flatMap(({ tags }) => [...tags.keys()]))].filter((name) =>
      outer.some((node) => this.reasons.get(node) !== 'branch' && node.rules.properties?.has(name)),
    );
    for (const name of shared) this.sharedTags.add(name);
    const given = shared.filter((name) => own(this.value, name) !== undefined);
    const agreeing = alternatives.filter((alternative) => agreesOn(given, alternative, this.value));

    const followsTag = this.#dependents.has(part) && given.length > 0 && agreeing.length < 2;
    if (followsTag || !alternatives.some(({ parts }) => addsFields(parts, outer))) {
      return this.#pick(union, given.length && agreeing.length === 1 ? agreeing[0] : undefined, 'branch');
    }
    const candidates = agreeing.length ? agreeing : alternatives;
    const chosen = alternatives[this.chosen?.get(union.id) ?? -1];
    const picked =
      chosen && candidates.includes(chosen)
        ? chosen
        : bestMatch(this.slot.model.evaluator, candidates, this.value);
    if (picked) this.choices.push({ id: union.id, union, selected: alternatives.indexOf(picked) });
    this.#pick(union, picked, 'branch');
  }

  #pick(union: Union, alternative: Alternative | undefined, reason: Reason = 'branch'): void {
    if (!alternative) return;
    this.picks.set(union, alternative);
    this.#enter(alternative.node, reason);
  }

  kindOf(shape: Shape): Kind {
    if (shape.options) return kindOfOptions(shape);
    const { value } = this;
    const real = shape.types?.filter(
      (type) => type !== 'null' && !(type === 'integer' && shape.types?.includes('number')),
    );
    if (real && real.length < 2) return real[0] ?? 'json';

    this.dependsOnValue = true;
    const kinds = shape.types ?? ANY_KIND;
    const id = kinds.join();
    const implied = shape.types ? undefined : (impliedType(shape.parts) ?? this.#constrainedType());
    let selected = this.chosen?.get(id);
    if (selected === undefined) {
      if (implied && (value === undefined || fitsType(value, implied))) return implied;
      selected = [
        kinds.findIndex((kind) => hasType(value, kind as JsonType)),
        kinds.findIndex((kind) => fitsType(value, kind)),
        kinds.findIndex((kind) => kind !== 'null'),
      ].find((index) => index >= 0) as number;
    }
    this.choices.push({ id, kinds, selected });
    return kinds[selected] ?? 'json';
  }

  /** The type that alternatives which only constrain are about, as in `anyOf` of two formats. */
  #constrainedType(): JsonType | undefined {
    const unions = [...this.reasons.keys()].flatMap(unionsOf).filter((union) => !this.picks.has(union));
    const parts = unions.flatMap(({ alternatives }) =>
      alternatives.flatMap((alternative) => alternative.parts),
    );
    return declaredTypes(parts)?.[0] ?? impliedType(parts);
  }
}

/** Most fields are one subschema of one type, with nothing to decide. */
function resolvePlain(slot: Slot): Resolved | undefined {
  const [node, other] = slot.fixed;
  if (!node || other) return undefined;
  const { types = NONE, anyOf, oneOf, if: test, dependencies } = node.rules;
  if (anyOf || oneOf || test || dependencies || !PLAIN_TYPES.test(types.join())) return undefined;
  const shape = new Shape(slot, undefined, NO_TAGS, NONE);
  const kind = shape.options ? kindOfOptions(shape) : (types[0] as Kind);
  return { shape, kind, choices: NONE, picks: NO_PICKS, sharedTags: NO_TAGS };
}

export function resolve(slot: Slot, value: unknown, chosen?: Choices): Resolved {
  const known = slot.resolved ?? (slot.shapes ? undefined : (slot.resolved = resolvePlain(slot)));
  if (known) return known;
  const resolver = new Resolver(slot, value, chosen);
  const shape = resolver.run();
  const kind = resolver.kindOf(shape);
  const { choices, picks, sharedTags } = resolver;
  const resolved = { shape, kind, choices, picks, sharedTags };
  if (!resolver.dependsOnValue) slot.resolved = resolved;
  return resolved;
}
