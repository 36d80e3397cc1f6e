import { cached, typeOf, type JsonType } from '../json/value.js';
import type { SchemaNode } from '../schema/node.js';
import { itemSchema, propertySchemas, type NumericKeyword } from '../schema/rules.js';
import type { Slot } from './model.js';
import { optionsOf, type SchemaOption } from './options.js';
import { declaredTypes, fitsType } from './types.js';
import { unionsOf } from './union.js';

/** Why a part applies: always, as a chosen alternative, or because a condition holds. */
export type Reason = 'fixed' | 'branch' | 'condition';

export interface Members {
  /** The properties that get a field of their own, in the order shown. */
  readonly named: ReadonlySet<string>;
  readonly required: ReadonlySet<string>;
}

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
  /** Nothing, where all parts are the slot's fixed ones. */
  readonly #reasons?: ReadonlyMap<SchemaNode, Reason>;
  readonly #sharedTags: ReadonlySet<string>;
  #slots?: Map<string | number, Slot>;
  #members?: Members;
  #positions?: number;

  /** A shared tag is declared outside the alternatives that it tells apart, and keeps all its options. */
  constructor(
    readonly slot: Slot,
    reasons: ReadonlyMap<SchemaNode, Reason> | undefined,
    sharedTags: ReadonlySet<string>,
    /** Required because another property is present. */
    readonly alsoRequired: readonly string[],
  ) {
    this.#reasons = reasons;
    this.#sharedTags = sharedTags;
    const because = (reason: Reason): SchemaNode[] =>
      [...(reasons?.keys() ?? [])].filter((part) => reasons?.get(part) === reason);
    this.outer = reasons ? because('fixed') : slot.fixed;
    this.steady = reasons ? [...this.outer, ...because('branch')] : slot.fixed;
    this.parts = reasons ? [...this.steady, ...because('condition')] : slot.fixed;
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
    return this.parts.find((part) => part.keyword(name) !== undefined)?.keyword(name);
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
      () => {
        const parts = !isItem && this.#sharedTags.has(key) ? this.#outsideBranches() : this.parts;
        const nodes = parts.flatMap((part) =>
          isItem ? (itemSchema(part, key) ?? []) : propertySchemas(part, key),
        );
        return this.slot.model.slot(nodes.length ? nodes : this.#unevaluated(isItem));
      },
    );
  }

  #outsideBranches(): SchemaNode[] {
    return this.parts.filter((part) => this.#reasons?.get(part) !== 'branch');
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
    const required = new Set([
      ...this.parts.flatMap(({ rules }) => rules.required ?? []),
      ...this.alsoRequired,
    ]);
    const names = new Set<string>();
    const isFixed = (name: string): boolean => this.outer.some(({ rules }) => rules.properties?.has(name));
    // Schema order, but a property that is always there never moves when a condition mentions it.
    for (const [{ rules }, reason] of this.#reasons ?? this.parts.map((part) => [part, 'fixed'] as const)) {
      for (const name of rules.properties?.keys() ?? [])
        if (reason === 'fixed' || !isFixed(name)) names.add(name);
    }
    for (const name of required) names.add(name);
    for (const name of names) if (this.child(name).isForbidden) names.delete(name);
    return { named: names, required };
  }
}
