import { cached, typeOf, type JsonType } from '../json/value.js';
import type { NumericKeyword, SchemaNode } from '../schema/node.js';
import { flatten, itemSchema, propertySchemas } from '../schema/rules.js';
import { declares, speakersOn } from '../schema/speakers.js';
import { declaresFreely } from './conditions.js';
import { ALWAYS, type Applied, type Slot, type Standing, type Waiting } from './model.js';
import { optionsOf, type SchemaOption } from './options.js';
import { declaredTypes, fitsType } from './types.js';
import { unionsOf } from './union.js';

export interface Part extends Standing {
  /** Why it applies: always, as a chosen alternative, or because a condition holds. */
  readonly reason: 'fixed' | 'branch' | 'condition';
}

export interface Members {
  /** The properties that get a field of their own, in the order shown. */
  readonly named: ReadonlySet<string>;
  readonly required: ReadonlySet<string>;
  /** Those of the named ones that only an open condition declares. Nothing is filled in for them. */
  readonly waiting: ReadonlyMap<string, Waiting>;
  /** Those of them whose values go when their question loses its answer: nothing then speaks for them. */
  readonly fleeting: ReadonlySet<string>;
}

/** Whether a subschema has fields inside, rather than only saying which values are allowed. */
const bringsFields = (node: SchemaNode, depth = 0): boolean =>
  flatten([node]).some(
    ({ rules }) =>
      rules.properties ??
      rules.patternProperties ??
      rules.additionalProperties ??
      (!depth && rules.items && bringsFields(rules.items, 1)),
  );

const NO_PARTS: readonly SchemaNode[] = [];
const locks = new WeakMap<SchemaNode, SchemaNode>();

/** All that counts of a subschema which restates the value that brought it in: whether it locks it. */
const lockIn = (node: SchemaNode): SchemaNode | undefined =>
  flatten([node]).some((part) => part.keyword('readOnly') === true)
    ? cached(locks, node, () => node.derive({ readOnly: true }))
    : undefined;

/**
 * The parts of a slot that apply to a value now, read as one schema. It only decides what to show:
 * validity is always the evaluator's verdict on the schema as written, so nothing is lost in a merge.
 */
export class Shape {
  /** The strongest first. */
  readonly parts: readonly SchemaNode[];
  /** The parts that speak about the value as a whole, not one of its alternatives: they name the field. */
  readonly outer: readonly SchemaNode[];
  /** The parts that pick the widget. A condition on the value itself must not swap it during typing. */
  readonly steady: readonly SchemaNode[];
  readonly types?: readonly JsonType[];
  readonly options?: readonly SchemaOption[];
  /** In the schema's order, with those that wait. Nothing, where all parts are the slot's fixed ones. */
  readonly #standings?: ReadonlyMap<SchemaNode, Part>;
  readonly #waiting: readonly SchemaNode[];
  readonly #withWaiting: readonly SchemaNode[];
  #slots?: Map<string | number, Slot>;
  /** The slot of the properties that no part speaks of. */
  #unnamed?: Slot;
  #members?: Members;
  #positions?: number;

  constructor(
    readonly slot: Slot,
    standings: ReadonlyMap<SchemaNode, Part> | undefined,
    /** Required because another property is present. */
    readonly alsoRequired: readonly string[],
  ) {
    this.#standings = standings;
    const where = (test: (part: Part) => unknown): SchemaNode[] =>
      [...(standings ?? [])].filter(([, part]) => test(part)).map(([node]) => node);
    const because = (wanted: Part['reason']): SchemaNode[] =>
      where(({ reason, waits }) => reason === wanted && !waits);
    this.outer = standings ? because('fixed') : slot.fixed;
    this.steady = standings ? [...this.outer, ...because('branch')] : slot.fixed;
    this.parts = standings ? [...this.steady, ...because('condition')] : slot.fixed;
    this.#waiting = standings ? where(({ waits }) => waits) : NO_PARTS;
    this.#withWaiting = standings ? [...this.parts, ...this.#waiting] : slot.fixed;
    const types = (this.types = declaredTypes(this.steady));
    const options = optionsOf(this.steady);
    const fitting = options?.filter(({ value }) => !types || types.some((type) => fitsType(value, type)));
    this.options = fitting?.length ? fitting : options;
  }

  /** Whether `null` is allowed in so many words, not merely left unforbidden. */
  get isNullable(): boolean {
    const mentionsNull = (part: SchemaNode): unknown =>
      part.rules.types?.includes('null') ||
      unionsOf(part).some(({ alternatives }) => alternatives.some(({ isNull }) => isNull));
    const mentioned = this.options?.some(({ value }) => value === null) || this.steady.some(mentionsNull);
    return mentioned && this.slot.accepts(null);
  }

  /** The one value that a `const` or `type: null` leaves, wrapped because it may be `null`. */
  get constant(): readonly [unknown] | undefined {
    const only = this.options?.length === 1 ? this.options[0] : undefined;
    const isFixed = only && (only.value === null || this.steady.some(({ rules }) => rules.const));
    return isFixed ? [only.value] : undefined;
  }

  /** A boolean limited to one value is still a checkbox: the person has to tick it. */
  get isCheckbox(): boolean {
    const real = this.options?.filter(({ implied }) => !implied) ?? [];
    const isPlain = real.every(({ value, title }) => typeOf(value) === 'boolean' && !title);
    return isPlain && (real.length === 1 || (real.length > 1 && !!this.types?.includes('boolean')));
  }

  keyword(name: string): unknown {
    for (const part of this.parts) {
      const value = part.keyword(name);
      if (value !== undefined) return value;
    }
    return undefined;
  }

  /** The tightest value that the parts give to a bound or count. */
  limit(keyword: NumericKeyword): number | undefined {
    let tightest: number | undefined;
    for (const { rules } of this.parts) {
      const limit = rules[keyword];
      if (limit !== undefined)
        tightest =
          tightest === undefined ? limit : (/max/i.test(keyword) ? Math.min : Math.max)(tightest, limit);
    }
    return tightest;
  }

  get members(): Members {
    return (this.#members ??= this.#readMembers());
  }

  /** How many tuple positions there are. */
  get positions(): number {
    return (this.#positions ??= this.parts.reduce(
      (most, { rules }) => Math.max(most, rules.prefixItems?.length ?? 0),
      0,
    ));
  }

  child(key: string | number): Slot {
    const isItem = typeof key === 'number';
    return cached(
      (this.#slots ??= new Map<string | number, Slot>()),
      isItem ? Math.min(key, this.positions) : key,
      () => this.#readChild(key),
    );
  }

  #readChild(key: string | number): Slot {
    const isItem = typeof key === 'number';
    const { model } = this.slot;
    const only = !isItem && !this.#standings && this.parts.length === 1 && this.parts[0];
    const ofOnly = only ? propertySchemas(only, key) : NO_PARTS;
    if (ofOnly.length) return model.slot(ofOnly);
    const restating: Applied[] = [];
    let applied: Applied[] = [];
    for (const part of isItem ? this.#withWaiting : speakersOn(key, this.#withWaiting)) {
      for (const node of isItem ? [itemSchema(part, key)] : propertySchemas(part, key)) {
        if (!node) continue;
        const { level, tested, waits } = this.#standings?.get(part) ?? ALWAYS;
        const here = tested.filter(([first]) => first === (isItem ? null : key));
        const below = here.filter((path) => path.length > 1).map((path) => path.slice(1));
        const list = here.length && !bringsFields(node) ? restating : applied;
        list.push([node, { level, tested: below, waits }]);
      }
    }
    const applies = ([, { waits }]: Applied): boolean => !waits;
    if (applied.some(applies)) {
      for (const [node, standing] of restating.filter(applies)) {
        const lock = lockIn(node);
        if (lock) applied.push([lock, standing]);
      }
    } else applied = [...restating, ...applied];
    // Parts that wait may contradict each other, so a value that only they describe follows the first.
    if (applied.every((entry) => !applies(entry) || entry[0].raw === true)) {
      const first = applied.find((entry) => !applies(entry) && entry[0].raw !== false);
      if (first) applied = [[first[0], { ...first[1], waits: undefined }]];
    }
    if (applied.some(applies)) return model.slotOf(applied);
    return isItem
      ? model.slot(this.#unevaluated(true))
      : (this.#unnamed ??= model.slot(this.#unevaluated(false)));
  }

  #unevaluated(isItem: boolean): SchemaNode[] {
    const nodes = this.parts.flatMap(
      ({ rules }) => (isItem ? rules.unevaluatedItems : rules.unevaluatedProperties) ?? [],
    );
    // Items that match `contains` count as evaluated, so it is what a further item has to be.
    const contains = isItem ? this.parts.flatMap(({ rules }) => rules.contains ?? []) : [];
    return contains.length && nodes.some(({ raw }) => raw === false) ? contains.slice(0, 1) : nodes;
  }

  #readMembers(): Members {
    // A property must not keep itself alive through the part that it brings in.
    const isEcho = (part: SchemaNode, name: string): boolean =>
      !!this.#standings?.get(part)?.tested.some(([key]) => key === name) &&
      declaresFreely(this.slot.nodes, name) &&
      !speakersOn(name, this.parts).some(
        (other) =>
          other.rules.properties?.has(name) &&
          !this.#standings?.get(other)?.tested.some(([key]) => key === name),
      );
    const required = new Set([
      ...this.parts.flatMap((part) => part.rules.required?.filter((name) => !isEcho(part, name)) ?? []),
      ...this.alsoRequired,
    ]);
    const fleeting = new Set<string>();
    const names = new Set<string>();
    const waiting = new Map<string, Waiting>();
    // Schema order, but a property that is always there never moves when a condition mentions it.
    for (const { rules } of this.#standings ? [] : this.parts)
      for (const name of rules.properties?.keys() ?? []) names.add(name);
    for (const [part, { reason, waits }] of this.#standings ?? []) {
      for (const name of waits ? [] : (part.rules.properties?.keys() ?? []))
        if ((reason === 'fixed' || !declares(this.outer, name)) && !isEcho(part, name)) names.add(name);
    }
    for (const name of required) names.add(name);
    for (const part of this.#waiting) {
      const { properties, required: demanded = [] } = part.rules;
      const { waits = 'error', isVacuous } = this.#standings?.get(part) ?? {};
      for (const name of [...(properties?.keys() ?? []), ...demanded]) {
        if (names.has(name) || isEcho(part, name)) continue;
        names.add(name);
        waiting.set(name, waits);
        if (isVacuous && (waits === 'answer' || !demanded.includes(name))) fleeting.add(name);
      }
    }
    for (const name of names) if (this.child(name).isForbidden) names.delete(name);
    return { named: names, required, waiting, fleeting };
  }
}
