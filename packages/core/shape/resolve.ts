import { cached, isObject, isString, jsonText, own } from '../json/value.js';
import type { SchemaNode } from '../schema/node.js';
import { shownInPlace } from '../schema/rules.js';
import { declares } from '../schema/speakers.js';
import { bestMatch } from './best-match.js';
import type { Choice, Choices, Kind } from './choice.js';
import {
  asksByName,
  deciderOf,
  declaresFreely,
  outcomeOf,
  questionIn,
  testedBy,
  type Question,
} from './conditions.js';
import { isSameTest, selectedBy } from './dependents.js';
import { kindChoice, onlyKindOf } from './kinds.js';
import { ALWAYS, type Slot, type TestedPath } from './model.js';
import { Shape, type Part } from './shape.js';
import { addsFields, agreesOn, tagListing, unionsOf, type Alternative, type Union } from './union.js';

export interface Resolved {
  readonly shape: Shape;
  readonly kind: Kind;
  readonly choices: readonly Choice[];
  /** The way to other types than the one that the schema implies. Until it is taken, it is no choice. */
  readonly otherKinds?: Choice;
  /** The alternative in force for each union that has one, offered as a choice or not. */
  readonly picks: ReadonlyMap<Union, Alternative>;
  /** For each union that follows fields outside it, those whose values fit none of its alternatives. */
  readonly strays?: ReadonlyMap<Union, string>;
}

// Shared, since each field of a large form would otherwise keep empty ones of its own.
const NO_PICKS: Resolved['picks'] = new Map();
const NONE: readonly never[] = [];

/** A part inside a dependency knows the property that brought it in. */
type Entry = Part & { readonly trigger?: string };

const FIXED: Entry = { ...ALWAYS, reason: 'fixed' };

const under = (outer: Entry, reason: Part['reason'], tested: readonly TestedPath[]): Entry => ({
  ...outer,
  reason,
  level: outer.level + 1,
  tested: tested.length ? [...outer.tested, ...tested] : outer.tested,
});

const shapes = new WeakMap<Slot, Map<string, Shape>>();
const questions = new WeakMap<Slot, Map<string, Question | null>>();

/** Finds out which parts of a slot apply to one value. */
class Resolver {
  readonly parts = new Map<SchemaNode, Entry>();
  readonly choices: Choice[] = [];
  readonly picks = new Map<Union, Alternative>();
  readonly strays = new Map<Union, string>();
  readonly alsoRequired: string[] = [];
  dependsOnValue = false;
  /** The properties that the outcome depends on, while it depends on nothing else in an object. */
  asked?: Set<string> = new Set();
  readonly #fixed: ReadonlySet<SchemaNode>;
  /** The parts so far, but for those that wait. */
  readonly #shown: SchemaNode[] = [];
  /** Entered last, so that a part which also applies for good does not wait. */
  readonly #waiting: [SchemaNode, Entry][] = [];

  constructor(
    readonly slot: Slot,
    readonly value: unknown,
    readonly chosen: Choices | undefined,
  ) {
    this.#fixed = new Set(slot.fixed);
  }

  run(): Shape {
    const { slot, parts, alsoRequired } = this;
    for (const [node, standing] of slot.applied ?? slot.nodes.map((node) => [node, ALWAYS] as const)) {
      if (standing.waits) this.#waiting.push([node, { ...standing, reason: 'condition' }]);
      else this.#enter(node, { ...standing, reason: 'fixed' });
    }
    // The loop also meets the parts that a picked alternative adds.
    for (const [part, entry] of parts) {
      for (const union of unionsOf(part)) if (!union.isEnum) this.#decide(union, entry);
    }
    for (const [node, entry] of this.#waiting) this.#enter(node, entry);
    const key =
      [...parts].map(([{ id }, { reason, waits = '' }]) => id + reason.charAt(0) + waits).join() +
      jsonText(alsoRequired);
    const known = cached(shapes, slot, () => new Map<string, Shape>());
    return cached(known, key, () => new Shape(slot, parts, alsoRequired));
  }

  #enter(start: SchemaNode, startEntry: Entry): void {
    const pending: [SchemaNode, Entry][] = [[start, startEntry]];
    for (let next; (next = pending.pop());) {
      const [node, entry] = next;
      if (this.parts.has(node)) continue;
      const part = this.#fixed.has(node) && entry.reason !== 'fixed' ? FIXED : entry;
      this.parts.set(node, part);
      if (!part.waits) this.#shown.push(node);
      for (const consequence of this.#consequences(node, entry).reverse()) pending.push(consequence);
      for (const inner of shownInPlace(node).toReversed()) pending.push([inner, entry]);
    }
  }

  #consequences(node: SchemaNode, entry: Entry): [SchemaNode, Entry][] {
    const { rules } = node;
    const { value, slot } = this;
    const { evaluator, isLiteral } = slot.model;
    const found: [SchemaNode, Entry][] = [];
    if (rules.if || rules.dependencies) this.dependsOnValue = true;
    if (rules.if) {
      const tested = testedBy(rules.if);
      if (!asksByName(rules.if)) this.asked = undefined;
      for (const [name] of tested) {
        this.asked?.add(String(name));
        const decider = isString(name) && !this.#ask(name) && deciderOf(node, name);
        if (decider) this.#enter(decider, entry);
      }
      const inner = under(entry, 'condition', tested);
      const ask = (name: string): Question | undefined => (isLiteral ? undefined : this.#ask(name));
      const { shown, waiting, waits, isVacuous } = outcomeOf(node, value, evaluator, ask);
      if (shown) found.push([shown, inner]);
      if (waiting) this.#waiting.push([waiting, { ...inner, waits: entry.waits ?? waits, isVacuous }]);
    }
    for (const { trigger, schema, required = [] } of rules.dependencies ?? []) {
      this.asked?.add(trigger);
      if (!isObject(value) || own(value, trigger) === undefined) continue;
      if (!entry.waits) this.alsoRequired.push(...required);
      if (schema) found.push([schema, { ...under(entry, 'condition', [[trigger]]), trigger }]);
    }
    // Nobody chooses in a part that waits, but the values in it need their fields.
    for (const union of entry.waits ? unionsOf(node) : []) {
      const best = union.isEnum ? undefined : bestMatch(evaluator, union.alternatives, value);
      if (best) this.picks.set(union, best);
      if (best) found.push([best.node, entry]);
      this.dependsOnValue = true;
      this.asked = undefined;
    }
    return found;
  }

  /** What the parts so far say of a property. */
  #question(name: string): Question | undefined {
    const { slot } = this;
    const known = cached(questions, slot, () => new Map<string, Question | null>());
    return cached(known, name, () => questionIn(slot.fixed, name) ?? null) ?? questionIn(this.#shown, name);
  }

  #ask(name: string): Question | undefined {
    // A property that another part may bring is waited for too.
    const comesLater = (): boolean => declaresFreely(this.slot.nodes, name);
    return this.#question(name) ?? (comesLater() ? { parts: [], isRequired: false } : undefined);
  }

  #decide(union: Union, entry: Entry): void {
    const { alternatives, sole } = union;
    const { value } = this;
    const { evaluator } = this.slot.model;
    if (sole !== undefined) return this.#pick(union, alternatives.slice(sole, sole + 1), entry);
    this.dependsOnValue = true;
    this.asked = undefined;
    const outer = this.#shown;
    const declared = union.tagNames.filter((name) => declares(outer, name));

    const { trigger } = entry;
    const selected = trigger === undefined ? undefined : selectedBy(trigger, alternatives, value, evaluator);
    if (trigger !== undefined && selected) {
      // The next edit has to find the same alternative, so what it asks of a group stays as it is.
      const asked = selected.flatMap(({ node }) => testedBy(node)).filter(([key]) => key === trigger);
      if (!selected.length) this.strays.set(union, trigger);
      if (selected.length < 2 || union.keyword === 'anyOf')
        return this.#pick(union, selected, under(entry, 'branch', asked));
    }

    const decidingTag = declared.find((name) => union.decisiveTags.includes(name));
    const sharedTags = decidingTag === undefined ? declared : [decidingTag];
    const given = sharedTags.filter((name) => own(value, name) !== undefined);
    const agreeing = (selected ?? alternatives).filter((alternative) => agreesOn(given, alternative, value));
    const stray = given.find((name) => !alternatives.some((one) => agreesOn([name], one, value)));
    if (stray !== undefined) this.strays.set(union, stray);
    const inner = under(
      entry,
      'branch',
      sharedTags.map((name) => [name]),
    );
    const listing = decidingTag === undefined ? undefined : tagListing(union, decidingTag, outer);
    if (listing) this.#enter(listing, entry);

    const isDecided = given.length > 0 && agreeing.length === 1;
    if ((trigger !== undefined && isDecided) || !alternatives.some(({ parts }) => addsFields(parts, outer)))
      return this.#pick(union, isDecided ? agreeing : [], inner);
    const candidates = agreeing.length ? agreeing : (selected ?? alternatives);
    const chosen = alternatives[this.chosen?.get(union.id) ?? -1];
    const match = chosen && candidates.includes(chosen) ? chosen : bestMatch(evaluator, candidates, value);
    const picked = match && union.together.includes(match) ? union.together : match ? [match] : [];
    // Where no value of the trigger could tell them apart, the person has to.
    const isOffered = selected
      ? union.tagNames.some((name) => name !== trigger) || isSameTest(selected, trigger)
      : alternatives.filter(({ isNull }) => !isNull).length > union.together.length;
    if (picked[0] && isOffered) {
      const index = alternatives.indexOf(picked[0]);
      this.choices.push({ id: union.id, union, selected: index, sharedTags, decidingTag });
    }
    this.#pick(union, picked, inner);
  }

  #pick(union: Union, picked: readonly Alternative[], entry: Entry): void {
    if (picked[0]) this.picks.set(union, picked[0]);
    for (const { node } of picked) this.#enter(node, entry);
  }

  /** The parts of the alternatives that only constrain. */
  get constraining(): SchemaNode[] {
    return [...this.parts.keys()]
      .flatMap(unionsOf)
      .flatMap((union) => (this.picks.has(union) ? [] : union.alternatives))
      .flatMap(({ parts }) => parts);
  }
}

/** Most fields and groups are one subschema of one type, with nothing to decide. */
function resolvePlain(slot: Slot): Resolved | undefined {
  const node = slot.fixed[0];
  if (!node || slot.fixed.length > 1 || slot.applied) return undefined;
  const { types = NONE, anyOf, oneOf, if: test, dependencies } = node.rules;
  if (anyOf || oneOf || test || dependencies || types.length !== 1 || types[0] === 'null') return undefined;
  const shape = new Shape(slot, undefined, NONE);
  return { shape, kind: onlyKindOf(shape) as Kind, choices: NONE, picks: NO_PICKS };
}

/** For the slots where it does not depend on the value. */
const constant = new WeakMap<Slot, Resolved>();

/** For an object's slot: the last outcome, with the values that it was for. Most keys change none of them. */
const latest = new WeakMap<Slot, { answers: [string, unknown][]; chosen?: Choices; resolved: Resolved }>();

export function resolve(slot: Slot, value: unknown, chosen?: Choices): Resolved {
  const known = constant.get(slot);
  if (known) return known;
  const plain = resolvePlain(slot);
  if (plain) return (constant.set(slot, plain), plain);
  const last = isObject(value) ? latest.get(slot) : undefined;
  if (last && last.chosen === chosen && last.answers.every(([name, answer]) => own(value, name) === answer))
    return last.resolved;

  const resolver = new Resolver(slot, value, chosen);
  const resolved = resolvedBy(resolver);
  if (resolver.asked && isObject(value))
    latest.set(slot, {
      answers: [...resolver.asked].map((name) => [name, own(value, name)]),
      chosen,
      resolved,
    });
  return resolved;
}

function resolvedBy(resolver: Resolver): Resolved {
  const { slot, value, chosen } = resolver;
  const shape = resolver.run();
  const { choices, picks, strays } = resolver;
  const kind = onlyKindOf(shape);
  if (kind) {
    // A branch of one value is all said by choosing it, even if that value is a boolean.
    const isOnlyValue = kind === 'boolean' && choices.length > 0 && shape.options?.length === 1;
    const resolved = { shape, kind: isOnlyValue ? 'enum' : kind, choices, picks, strays } as const;
    if (!resolver.dependsOnValue) constant.set(slot, resolved);
    return resolved;
  }
  const choice = kindChoice(shape, value, chosen, resolver.constraining);
  if (choice.implied) return { shape, kind: choice.implied, choices, otherKinds: choice, picks, strays };
  choices.push(choice);
  return { shape, kind: choice.kinds[choice.selected] ?? 'json', choices, picks, strays };
}
